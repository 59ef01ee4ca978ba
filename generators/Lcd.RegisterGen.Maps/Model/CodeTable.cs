namespace Lcd.RegisterGen.Maps;

/// <summary>One of a map's enums.</summary>
public sealed record CodeTable(string Name, Prose Prose, EquatableArray<Quantity> Quantities, EquatableArray<Meaning> Values)
{
    public Meaning? Find(BigInteger code) => Values.FirstOrDefault(v => v.Code == code || v.Aliases.Contains(code));
}

/// <summary>An enum member. <paramref name="Numbers"/> has a figure for each of the enum's quantities, in their order.</summary>
public sealed record Meaning(string Name, Prose Prose, BigInteger Code, EquatableArray<BigInteger> Aliases, EquatableArray<Figure> Numbers)
{
    public IEnumerable<BigInteger> Codes => Aliases.Prepend(Code);
}

/// <summary>A physical number behind a code. On a field it is value * <paramref name="Scale"/> + <paramref name="Offset"/>.</summary>
public sealed record Quantity(string Name, Prose Prose, string? Unit, double Scale, double Offset);
