namespace Lcd.RegisterGen.Emulation;

/// <summary>The sorts of <see cref="Finding"/>.</summary>
public enum FindingKind
{
    /// <summary>Error: the map has no such address.</summary>
    UnknownRegister,

    /// <summary>Error: the map has no such opcode.</summary>
    UnknownCommand,

    /// <summary>Error: a reserved bit is not at its stated value.</summary>
    ReservedBits,

    /// <summary>Error: one field's code is outside its range or table.</summary>
    ForbiddenValue,

    /// <summary>Error: a test command.</summary>
    ForbiddenCommand,

    /// <summary>Error: fields that are legal one by one break a rule together.</summary>
    Rule,

    /// <summary>Error: RAM is accessed where there is none.</summary>
    AddressOutOfRange,

    /// <summary>Error: a wait that the datasheet states was not kept.</summary>
    TooEarly,

    /// <summary>Error: a command, word or burst was left unfinished.</summary>
    Truncated,

    /// <summary>Warning: the chip drops this access in its present mode.</summary>
    Ignored,

    /// <summary>Warning: legal commands in an order that the datasheet advises against.</summary>
    BadSequence,

    /// <summary>Warning: the chip is used before any reset. It then behaves as if it had had one.</summary>
    NoReset,

    /// <summary>Warning: a computed level is outside its limits on the assumed board.</summary>
    Voltage,

    /// <summary>Warning: nothing can be seen. The message lists every cause.</summary>
    BlankDisplay,
}
