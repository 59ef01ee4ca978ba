using System.Globalization;
using System.Numerics;
using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Cli.Docs.Views;

/// <summary>How the reference spells numbers and short phrases. Everything here is plain text, which a format then escapes.</summary>
internal static class Wording
{
    public static string Of(Access access) => access switch
    {
        Access.Read => "read",
        Access.Write => "write",
        _ => "read, write",
    };

    public static string Of(BigInteger number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Of(double number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Of(Number number) => number.Kind switch
    {
        FigureKind.Whole => Of((BigInteger)number.Whole),
        FigureKind.Real => Of(number.Real),
        _ => Messages.Duration(new TimeSpan(number.Whole)),
    };

    /// <summary>"5.5 V", or "9 (S1D15605); 8 (S1D15606, S1D15608)" where it depends on the variant.</summary>
    public static string Of(ChipMap chip, Figure figure, string? unit)
    {
        var values = figure.Values.Select(number => Join(" ", Of(number), unit)!).ToList();
        return values.Distinct().Count() == 1
            ? values[0]
            : string.Join("; ", values.Zip(chip.VariantNames).GroupBy(v => v.First, v => v.Second)
                .Select(same => $"{same.Key} ({string.Join(", ", same)})"));
    }

    /// <summary>"code × 8 + 1".</summary>
    public static string Linear(string operand, string scale, string offset) =>
        operand + (scale == "1" ? "" : " × " + scale) + (offset == "0" ? "" : offset[0] == '-' ? " − " + offset[1..] : " + " + offset);

    public static string Span(BigInteger first, BigInteger last) => first == last ? Of(first) : $"{Of(first)} to {Of(last)}";

    public static string Binary(BigInteger code, int width) =>
        string.Concat(Enumerable.Range(1, width).Select(n => (code >> (width - n)).IsEven ? '0' : '1'));

    /// <summary>A register as one number, and a command as the bus words that carry it.</summary>
    public static string Hex(ChipMap chip, Entry entry, BigInteger word) => entry.Kind == EntryKind.Command
        ? string.Join(" ", entry.BytesOf(word).Chunk(chip.WordBits / 8).Select(part => Bits.Hex(Bits.FromBytes(part), chip.WordBits)))
        : Bits.Hex(word, entry.Width);

    /// <summary>The parts that say something, joined; null if none does.</summary>
    public static string? Join(string separator, params string?[] parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part))) is { Length: > 0 } text ? text : null;

    public static string? Join(string separator, IEnumerable<string> parts) => Join(separator, parts.ToArray());

    /// <summary>Prose that a template can test for: null if it is empty.</summary>
    public static string? Stated(string? text) => string.IsNullOrEmpty(text) ? null : text;

    /// <summary>"What it does. (Table 31)".</summary>
    public static string? Cited(string? text, string? source) => Join(" ", text, string.IsNullOrEmpty(source) ? null : $"({source})");
}

/// <summary>One line of a list of facts, such as "Reset" and "0x0202".</summary>
internal sealed record Fact(string Label, string Text)
{
    /// <summary>The facts that have something to say.</summary>
    public static List<Fact> List(params (string Label, string? Text)[] facts) =>
        [.. facts.Where(fact => !string.IsNullOrEmpty(fact.Text)).Select(fact => new Fact(fact.Label, fact.Text!))];
}
