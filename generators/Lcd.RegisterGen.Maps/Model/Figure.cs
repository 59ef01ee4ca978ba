namespace Lcd.RegisterGen.Maps;

public enum FigureKind
{
    Whole,
    Real,
    Duration,
}

/// <summary>A number from the datasheet. <paramref name="Whole"/> is exact for a whole number, and holds a duration's ticks.</summary>
public readonly record struct Number(FigureKind Kind, long Whole, double Real);

/// <summary>One number, a number for each variant in the map's order, or a table's numbers.</summary>
public sealed record Figure(EquatableArray<Number> Values, bool PerVariant)
{
    public FigureKind Kind => Values.Max(v => v.Kind);
}

/// <summary>A constant or a table.</summary>
public sealed record Constant(string Name, Prose Prose, string? Unit, Figure Figure);
