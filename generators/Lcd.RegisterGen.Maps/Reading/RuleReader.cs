using Lcd.RegisterGen.Maps.Rules;

namespace Lcd.RegisterGen.Maps.Reading;

internal static class RuleReader
{
    public static EquatableArray<Rule> ReadWithin(ObjectReader json, ChipMap chip, Entry entry) =>
        Read(json, chip, FieldsOf(entry, json, prefix: ""), entry.Prose.Source);

    /// <summary>The chip's own rules, which see the fields of whatever its state class keeps one value of.</summary>
    public static EquatableArray<Rule> ReadAcross(ObjectReader json, ChipMap chip, List<Located<Entry>> entries) =>
        Read(json, chip, entries.Where(e => e.Value is { IsKept: true, Count: null }).SelectMany(e => FieldsOf(e.Value, e.Json, e.Value.Name + ".")), null);

    private static IEnumerable<(string Name, FieldValue? Field)> FieldsOf(Entry entry, ObjectReader json, string prefix) =>
        json.NamesIn("fields").Select(name =>
            (prefix + name, entry.Fields.FirstOrDefault(f => f.Name == name) is { } field ? new FieldValue(entry.Name, field) : null));

    private static EquatableArray<Rule> Read(ObjectReader json, ChipMap chip, IEnumerable<(string Name, FieldValue? Field)> fields, string? source)
    {
        if (!json.Has("rules"))
        {
            return [];
        }

        var scope = new RuleScope(fields.GroupBy(f => f.Name).ToDictionary(g => g.Key, g => g.First().Field), chip);
        return json.Objects("rules", "rule", rule =>
        {
            rule.Require("require", "message");
            Condition? require = Parse(rule, "require"), when = Parse(rule, "when");
            string message = rule.Line("message") ?? "";
            string? ownSource = rule.Line("source");
            return require is null ? null : new Rule(require, when, message, ownSource ?? source);
        }).Values();

        Condition? Parse(ObjectReader rule, string key) => rule.String(key) is { } node ? RuleParser.Parse(node, scope, json.Errors) : null;
    }
}
