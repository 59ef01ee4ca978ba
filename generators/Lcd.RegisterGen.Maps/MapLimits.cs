namespace Lcd.RegisterGen.Maps;

/// <summary>The bounds that docs/map-format.md states. They keep the work on any input small enough for an editor.</summary>
public static class MapLimits
{
    public const int FileSize = 16 * 1024 * 1024;
    public const int Nesting = 32;
    public const int ListItems = 10_000;
    public const int Values = 500_000;
    public const int Commands = 2048;
    public const int Repeats = 4096;
    public const int Addresses = 262_144;
    public const int RowBytes = 256;
    public const int CommandFields = 256;
    public const int MacroSteps = 1024;
    public const int NameLength = 128;
    public const int RuleLength = 1000;
    public const int RuleLengthInEntry = 10_000;
    public const int RuleLengthInMap = 250_000;
    public const int TextLength = 10_000;
    public const int Errors = 1000;

    public static MapError FileTooLarge { get; } = new(MapErrorKind.Limit, Place.Start, "A map is at most 16 MiB.");
}
