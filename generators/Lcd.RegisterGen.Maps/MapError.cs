namespace Lcd.RegisterGen.Maps;

/// <summary>What can be wrong with a map. The number is that of the LCD0xxx id, and never changes.</summary>
public enum MapErrorKind
{
    Syntax = 1,
    Limit = 2,
    UnknownKey = 3,
    RepeatedKey = 4,
    MissingKey = 5,
    BadValue = 6,
    NewerFormat = 7,
    BadName = 8,
    NameCollision = 9,
    UnknownName = 10,
    BitsOverlap = 11,
    AddressesOverlap = 12,
    BitsPastWidth = 13,
    DoesNotFit = 14,
    AmbiguousOpcode = 15,
    BadRow = 16,
    LetterMismatch = 17,
    BadRule = 18,
    KeysConflict = 19,
}

/// <summary>A stretch of one line of a map. Lines and columns count from 1, offsets from 0.</summary>
public readonly record struct Place(int Offset, int Length, int Line, int Column)
{
    public static Place Start => new(0, 0, 1, 1);

    public override string ToString() => $"line {Line}, column {Column}";
}

public sealed record MapError(MapErrorKind Kind, Place Place, string Message)
{
    public string Id => IdOf(Kind);

    public static string IdOf(MapErrorKind kind) => $"LCD{(int)kind:D4}";

    /// <summary>The error as a compiler prints it.</summary>
    public string Describe(string path) => $"{path}({Place.Line},{Place.Column}): error {Id}: {Message}";
}
