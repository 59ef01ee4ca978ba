using Lcd.RegisterGen.Maps.Rules;

namespace Lcd.RegisterGen.Maps.Reading;

/// <summary>Reads all of a map's rules, once its constants and enums are known.</summary>
internal sealed class RuleReader(ChipMap chip)
{
    private readonly RuleScope _chipScope = RuleScope.Of(chip);
    private int _lengthInMap;

    public EquatableArray<Rule> ReadWithin(ObjectReader json, Entry entry)
    {
        int before = _lengthInMap;
        var rules = Read(json, FieldsOf(entry, json, prefix: ""), entry.Prose.Source);
        return _lengthInMap - before <= MapLimits.RuleLengthInEntry
            ? rules
            : throw TooLong(json.Errors, json.PlaceOf("rules"), "one register or command", MapLimits.RuleLengthInEntry);
    }

    /// <summary>The chip's own rules, which see the fields of whatever its state class keeps one value of.</summary>
    public EquatableArray<Rule> ReadAcross(ObjectReader json, List<Located<Entry>> entries)
    {
        var kept = entries.Where(e => e.Value is { IsKept: true, Count: null });
        return Read(json, kept.SelectMany(e => FieldsOf(e.Value, e.Json, e.Value.Name + ".")), source: null);
    }

    private static ReadingStoppedException TooLong(ErrorList errors, Place place, string owner, int limit) =>
        errors.Stop(MapErrorKind.Limit, place, $"The conditions of {owner} have at most {limit} characters in all.");

    private static IEnumerable<(string Name, FieldValue? Field)> FieldsOf(Entry entry, ObjectReader json, string prefix)
    {
        var sound = entry.Fields.ToLookup(f => f.Name);
        foreach (string name in json.NamesIn("fields"))
        {
            yield return (prefix + name, sound[name].FirstOrDefault() is { } field ? new FieldValue(entry.Name, field) : null);
        }
    }

    private EquatableArray<Rule> Read(ObjectReader json, IEnumerable<(string Name, FieldValue? Field)> fields, string? source)
    {
        if (!json.Has("rules"))
        {
            return [];
        }

        var scope = _chipScope with { Fields = fields.GroupBy(f => f.Name).ToDictionary(g => g.Key, g => g.First().Field) };
        return json.Objects("rules", "rule", rule =>
        {
            rule.Require("require", "message");
            Condition? require = Parse(rule, "require", scope), when = Parse(rule, "when", scope);
            string message = rule.Line("message") ?? "";
            string? ownSource = rule.Line("source");
            return require is null ? null : new Rule(require, when, message, ownSource ?? source);
        }).Values();
    }

    private Condition? Parse(ObjectReader rule, string key, RuleScope scope)
    {
        if (rule.String(key) is not { } node)
        {
            return null;
        }

        return (_lengthInMap += node.Text.Length) <= MapLimits.RuleLengthInMap
            ? RuleParser.Parse(node, scope, rule.Errors)
            : throw TooLong(rule.Errors, node.Place, "a map", MapLimits.RuleLengthInMap);
    }
}
