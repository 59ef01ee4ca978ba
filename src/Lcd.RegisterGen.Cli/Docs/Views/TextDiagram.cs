using System.Globalization;

namespace Lcd.RegisterGen.Cli.Docs.Views;

/// <summary>Draws a bit diagram in box characters, which read the same in a terminal, a diff and on GitHub.</summary>
internal static class TextDiagram
{
    private const int NarrowestBit = 4;

    public static string Draw(List<DiagramRow> rows) => string.Join("\n", rows.SelectMany(Draw).Select(line => line.TrimEnd()));

    private static IEnumerable<string> Draw(DiagramRow row)
    {
        string Line(string left, char between, string right, Func<Segment, string> cell) =>
            left + string.Join(between, row.Segments.Select(cell)) + right;

        yield return Line(" ", ' ', "", s => EachBit(s, bit => bit.Number.ToString(CultureInfo.InvariantCulture)));
        yield return Line("┌", '┬', "┐", s => new string('─', Width(s)));
        yield return Line("│", '│', "│ " + row.Title, s => Centre(s.Label.Length <= Width(s) ? s.Label : s.ShortLabel, Width(s)));
        yield return Line("│", '│', "│", s => EachBit(s, bit => bit.Level));
        yield return Line("└", '┴', "┘", s => new string('─', Width(s)));
    }

    private static int Pitch(Segment segment) => Math.Max(NarrowestBit, (segment.ShortLabel.Length / segment.Bits.Count) + 1);

    private static int Width(Segment segment) => (Pitch(segment) * segment.Bits.Count) - 1;

    private static string EachBit(Segment segment, Func<Bit, string> text) =>
        string.Join(' ', segment.Bits.Select(bit => Centre(text(bit), Pitch(segment) - 1)));

    private static string Centre(string text, int width) => text.PadLeft((width + text.Length) / 2).PadRight(width);
}
