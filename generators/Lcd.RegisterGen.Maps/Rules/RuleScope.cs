using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Maps.Rules;

/// <summary>The names that a rule can use.</summary>
/// <param name="Fields">The fields by the name a rule gives them. One that could not be read is there as null.</param>
/// <param name="Constants">The chip's whole-number constants.</param>
/// <param name="Enums">The chip's enums.</param>
internal sealed record RuleScope(
    IReadOnlyDictionary<string, FieldValue?> Fields, ILookup<string, BigInteger> Constants, ILookup<string, CodeTable> Enums)
{
    public IEnumerable<string> Names => Fields.Keys.Concat(Constants.Select(c => c.Key));

    /// <summary>What all of a chip's rules see, before any field is added.</summary>
    public static RuleScope Of(ChipMap chip) => new(
        new Dictionary<string, FieldValue?>(),
        chip.Constants
            .Where(c => c.Figure is { PerVariant: false, Kind: FigureKind.Whole })
            .ToLookup(c => c.Name, c => (BigInteger)c.Figure.Values[0].Whole),
        chip.Enums.ToLookup(e => e.Name));

    /// <summary>Looks a name up. A field that could not be read is found, as null, so that its error is not reported twice.</summary>
    /// <param name="written">The name as the rule spells it.</param>
    /// <param name="enums">The enums of the fields in the same condition, whose members need no prefix.</param>
    /// <param name="found">What it stands for.</param>
    public bool TryFind(string written, IEnumerable<CodeTable> enums, out Expression? found)
    {
        string[] parts = [.. written.Split('.').Select(Identifiers.Pascal)];
        if (Fields.TryGetValue(string.Join(".", parts), out var field))
        {
            found = field;
            return true;
        }

        var members = (parts.Length == 2 ? Enums[parts[0]].Take(1) : parts.Length == 1 ? enums : [])
            .Select(e => e.Named(parts[parts.Length - 1])).OfType<Meaning>().Select(v => v.Code);
        var constants = parts.Length == 1 ? Constants[parts[0]].Take(1) : [];
        found = members.Concat(constants).Distinct().ToList() is [var only] ? new Literal(only) : null;
        return found is not null;
    }
}
