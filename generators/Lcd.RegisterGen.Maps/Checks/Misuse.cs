namespace Lcd.RegisterGen.Maps.Checks;

/// <summary>What can be wrong with C# that uses a map. The number is that of the LCD1xxx id, and never changes.</summary>
public enum MisuseKind
{
    ReservedBits = 1001,
    ForbiddenValue = 1002,
    Rule = 1003,
    UnknownRegister = 1004,
    UnknownCommand = 1005,
    ForbiddenCommand = 1006,
    Truncated = 1007,
    TooWide = 1008,
    NoSuchIndex = 1009,
    NoSuchCode = 1010,
}

/// <summary>
/// A fault in the operands of one call or initializer, in the words of the exception that it would throw. The checks take an
/// operand as null if it is not known, and report only what is wrong whatever its value.
/// </summary>
public sealed record Misuse(MisuseKind Kind, string Message)
{
    /// <summary>The first and last operand at fault; null if they are so only all together.</summary>
    public (int First, int Last)? Operands { get; init; }

    /// <summary>The position in its entry of the field, rule or group of reserved bits.</summary>
    public int Subject { get; init; }

    /// <summary>The new operands that would put reserved bits right.</summary>
    public EquatableArray<Restored> Restored { get; init; }

    public Misuse At(int operand) => this with { Operands = (operand, operand) };
}

public readonly record struct Restored(int Operand, BigInteger Value, int Width);
