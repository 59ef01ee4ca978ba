using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Maps.Rules;

/// <summary>The names that a rule can use.</summary>
/// <param name="fields">The fields by the name a rule gives them. One that could not be read is there as null.</param>
/// <param name="chip">The map so far, for its constants and enums.</param>
internal sealed class RuleScope(IReadOnlyDictionary<string, FieldValue?> fields, ChipMap chip)
{
    public IEnumerable<string> Names => fields.Keys.Concat(WholeConstants.Select(c => c.Name));

    private IEnumerable<Constant> WholeConstants => chip.Constants.Where(c => c.Figure is { PerVariant: false, Kind: FigureKind.Whole });

    /// <summary>Looks a name up. A field that could not be read is found, as null, so that its error is not reported twice.</summary>
    /// <param name="written">The name as the rule spells it.</param>
    /// <param name="enums">The enums of the fields in the same condition, whose members need no prefix.</param>
    /// <param name="found">What it stands for.</param>
    public bool TryFind(string written, IEnumerable<CodeTable> enums, out Expression? found)
    {
        string[] parts = [.. written.Split('.').Select(Identifiers.Pascal)];
        if (fields.TryGetValue(string.Join(".", parts), out var field))
        {
            found = field;
            return true;
        }

        var members = (parts.Length == 2 ? chip.Enums.Where(e => e.Name == parts[0]) : parts.Length == 1 ? enums : [])
            .SelectMany(e => e.Values).Where(v => v.Name == parts[parts.Length - 1]).Select(v => v.Code);
        var constants = WholeConstants.Where(c => parts.Length == 1 && c.Name == parts[0]).Select(c => (BigInteger)c.Figure.Values[0].Whole);
        found = members.Concat(constants).Distinct().ToList() is [var only] ? new Literal(only) : null;
        return found is not null;
    }
}
