using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>The inside of each XML summary. The facts stand in the summary itself, because every editor shows that on hover.</summary>
internal static class Docs
{
    public static string? Unit(string? unit) => unit is null ? null : $"Unit: {unit}";

    public static string Of(Prose prose, string fallback, params string?[] facts) =>
        Summary(prose.Summary ?? fallback, [prose.Symbol, .. facts, prose.Source]);

    public static string Of(Entry entry)
    {
        string kind = entry.Kind switch { EntryKind.Command => "command", EntryKind.Register => "register", _ => "word" };
        return Of(
            entry.Prose,
            $"The {entry.Name} {kind}.",
            [
                Place(entry),
                entry.Count is { } count ? $"Repeats {count} times" : null,
                Reset(entry),
                entry.IsForbidden ? "Forbidden" : null,
                .. entry.Rules.Select(rule => $"Needs {rule.Text}"),
                entry.Wait is { } wait ? $"Wait {Messages.Duration(wait)} after it" : null,
            ]);
    }

    /// <summary>For a member that stands for a whole register or word, such as its address or <c>Raw</c>.</summary>
    public static string Facts(Entry entry) => Summary("", [entry.Prose.Symbol, Place(entry), Reset(entry), entry.Prose.Source]);

    public static string Of(Entry entry, Field field) => Summary(field.Prose.Summary ?? $"The {field.Name} field.", Facts(entry, field));

    public static string OfMask(Entry entry, Field field) => Summary($"The bits of {field.Name}.", Facts(entry, field));

    public static string Of(Entry entry, Field field, Quantity quantity) => Of(
        quantity.Prose with { Source = quantity.Prose.Source ?? entry.SourceOf(field) },
        $"{field.Name} as a physical number.",
        Unit(quantity.Unit),
        $"From {field.Prose.Symbol ?? field.Name}, {Bits.Describe(field.Runs)}");

    private static string? Reset(Entry entry) => entry.HasReset ? $"Reset: {Bits.Hex(entry.Default, entry.Width)}" : null;

    private static string? Place(Entry entry) => entry.Kind switch
    {
        EntryKind.Register => $"{Messages.Address(entry.Address)}, {Describe(entry.Access)}",
        EntryKind.Command => $"Opcode {string.Join(" ", Opcode.Of(entry).Bytes.Select(b => Bits.Hex(b, 8)))}",
        _ => null,
    };

    private static string?[] Facts(Entry entry, Field field)
    {
        string bits = Bits.Describe(field.Runs);
        return
        [
            field.Prose.Symbol is { } symbol ? $"{symbol}, {bits}" : Capitalize(bits),
            "Range: " + Messages.Range(field),
            field.ResetCode is { } code ? $"Reset: {Messages.Value(field, code)}" : null,
            field.IsWriteOneToClear ? "Writing 1 clears it" : null,
            field.Access == entry.Access ? null : Capitalize(Describe(field.Access)),
            entry.SourceOf(field),
        ];
    }

    private static string Describe(Access access) =>
        access switch { Access.Read => "read-only", Access.Write => "write-only", _ => "read and write" };

    private static string Summary(string meaning, string?[] facts)
    {
        string sentences = string.Join(" ", facts.OfType<string>().Select(fact => fact.TrimEnd('.') + "."));
        return sentences.Length == 0 ? Escape(meaning) : $"{Escape(meaning)} <para>{Escape(sentences)}</para>";
    }

    private static string Capitalize(string text) => char.ToUpperInvariant(text[0]) + text.Substring(1);

    private static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
