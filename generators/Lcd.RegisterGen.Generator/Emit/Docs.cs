using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>The inside of each XML summary. The facts stand in the summary itself, because every editor shows that on hover.</summary>
internal static class Docs
{
    public static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public static string Of(Prose prose, string fallback, params string?[] facts) => Summary(prose.Summary ?? fallback, [prose.Symbol, .. facts, prose.Source]);

    public static string Of(Entry entry)
    {
        string? place = entry.Kind switch
        {
            EntryKind.Register => $"{Messages.Address(entry.Address)}, {(entry.CanRead ? entry.CanWrite ? "read and write" : "read-only" : "write-only")}",
            EntryKind.Command => $"Opcode {string.Join(" ", Opcode.Of(entry).Bytes.Select(b => Bits.Hex(b, 8)))}",
            _ => null,
        };
        return Of(
            entry.Prose,
            $"The {entry.Name} {(entry.Kind == EntryKind.Command ? "command" : entry.Kind == EntryKind.Register ? "register" : "word")}.",
            [
                place,
                entry.Count is { } count ? $"Repeats {count} times" : null,
                entry.HasReset ? $"Reset: {Bits.Hex(entry.Default, entry.Width)}" : null,
                entry.IsForbidden ? "Forbidden" : null,
                .. entry.Rules.Select(rule => $"Needs {rule.Require.Text}" + (rule.When is null ? "" : $" when {rule.When.Text}")),
                entry.Wait is { } wait ? $"Wait {Messages.Duration(wait)} after it" : null,
            ]);
    }

    public static string Of(Entry entry, Field field)
    {
        string bits = Bits.Describe(field.Runs);
        return Summary(
            field.Prose.Summary ?? $"The {field.Name} field.",
            [
                field.Prose.Symbol is { } symbol ? $"{symbol}, {bits}" : "B" + bits.Substring(1),
                "Range: " + Messages.Range(field),
                field.ResetCode is { } code ? $"Reset: {Describe(field, code)}" : null,
                field.IsWriteOneToClear ? "Writing 1 clears it" : null,
                field.Access == entry.Access ? null : field.Access == Access.Read ? "Read-only" : "Write-only",
                field.Prose.Source ?? field.Enum?.Prose.Source ?? entry.Prose.Source,
            ]);
    }

    private static string Describe(Field field, BigInteger code) => field.Kind switch
    {
        FieldKind.Flag => code.IsZero ? "false" : "true",
        FieldKind.Enum => field.Enum!.Find(code)?.Name ?? $"code {code}",
        _ => Code.Whole(field.ValueOf(code)),
    };

    private static string Summary(string meaning, string?[] facts) =>
        Escape(meaning) + (facts.Any(fact => fact is not null) ? $" <para>{Escape(string.Join(" ", facts.OfType<string>().Select(fact => fact.TrimEnd('.') + ".")))}</para>" : "");
}
