namespace Lcd.RegisterGen.Maps;

/// <summary>One of a map's enums.</summary>
public sealed record CodeTable(string Name, Prose Prose, EquatableArray<Quantity> Quantities, EquatableArray<Meaning> Values)
{
    // Thousands of fields and rules may share one large enum, and none of them should have to walk it.
    private readonly ILookup<BigInteger, Meaning> _byCode =
        Values.SelectMany(v => v.Codes, (value, code) => (value, code)).ToLookup(p => p.code, p => p.value);

    private readonly ILookup<string, Meaning> _byName = Values.ToLookup(v => v.Name);

    public EquatableArray<Meaning> Values { get; } = Values;

    /// <summary>Each member's own code, lowest first.</summary>
    internal EquatableArray<BigInteger> OwnCodes { get; } = [.. Values.Select(v => v.Code).OrderBy(code => code)];

    /// <summary>Each member's highest code, highest first.</summary>
    internal EquatableArray<BigInteger> HighestCodes { get; } = [.. Values.Select(v => v.Codes.Max()).OrderByDescending(code => code)];

    public Meaning? Find(BigInteger code) => _byCode[code].FirstOrDefault();

    public bool Equals(CodeTable? other) =>
        other is not null && (Name, Prose, Quantities, Values) == (other.Name, other.Prose, other.Quantities, other.Values);

    public override int GetHashCode() => Name.GetHashCode();

    internal Meaning? Named(string name) => _byName[name].FirstOrDefault();
}

/// <summary>An enum member. <paramref name="Numbers"/> has a figure for each of the enum's quantities, in their order.</summary>
public sealed record Meaning(string Name, Prose Prose, BigInteger Code, EquatableArray<BigInteger> Aliases, EquatableArray<Figure> Numbers)
{
    public IEnumerable<BigInteger> Codes => Aliases.Prepend(Code);
}

/// <summary>A physical number behind a code. On a field it is value * <paramref name="Scale"/> + <paramref name="Offset"/>.</summary>
public sealed record Quantity(string Name, Prose Prose, string? Unit, double Scale, double Offset);
