namespace Lcd.RegisterGen;

/// <summary>One way in which a value or a run of bus words breaks the datasheet.</summary>
/// <param name="Kind">What sort of fault it is.</param>
/// <param name="Message">The same text that the analyzer gives for a constant.</param>
public readonly record struct Fault(FaultKind Kind, string Message)
{
    /// <inheritdoc/>
    public override string ToString() => Message;
}

/// <summary>The sorts of <see cref="Fault"/>.</summary>
public enum FaultKind
{
    /// <summary>The map has no register to read or write at this address.</summary>
    UnknownRegister,

    /// <summary>The map has no such opcode.</summary>
    UnknownCommand,

    /// <summary>A reserved bit is not at its stated value.</summary>
    ReservedBits,

    /// <summary>A field is outside its range or table, or a word is too wide.</summary>
    ForbiddenValue,

    /// <summary>The datasheet forbids this command.</summary>
    ForbiddenCommand,

    /// <summary>Fields that are legal one by one break a rule together.</summary>
    Rule,

    /// <summary>A command or a register's word was left unfinished.</summary>
    Truncated,
}
