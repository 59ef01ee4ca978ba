using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Docs.Views;

/// <summary>One line of a bit diagram: a word of a command, or some bits of a register.</summary>
internal sealed record DiagramRow(string? Title, List<Segment> Segments);

/// <summary>Neighbouring bits with one role: field, reserved, fixed or ignored. The short label is for narrow places.</summary>
internal sealed record Segment(string Role, string? Field, string Label, string ShortLabel, List<Bit> Bits);

/// <summary>A bit's place in the whole value, its number as shown, and its level: 0, 1, x, or ? where no reset is stated.</summary>
internal sealed record Bit(int Place, int Number, string Level);

internal static class BitDiagram
{
    private const int LongestSymbol = 24;

    private static readonly int[] RegisterRowBits = [16, 18, 12];

    public static string WordName(ChipMap chip, int number) => $"{(chip.WordBits == 8 ? "byte" : "word")} {number}";

    public static List<DiagramRow> Of(ChipMap chip, Entry entry)
    {
        bool isCommand = entry.Kind == EntryKind.Command;
        int rowBits = isCommand ? chip.WordBits : RowBitsOf(entry);
        var owners = entry.Fields
            .SelectMany(field => field.Runs
                .SelectMany(run => Enumerable.Range(run.Low, run.Width).Reverse())
                .Select((place, n) => new Owner(place, "field", field, field.Width - 1 - n)))
            .ToDictionary(owner => owner.Place);

        return
        [
            .. Enumerable.Range(0, entry.IsPort ? 0 : entry.Width).Reverse()
                .Select(place => owners.GetValueOrDefault(place) ?? new Owner(place, RoleOf(entry, place), null, place))
                .GroupBy(owner => owner.Place / rowBits)
                .Select((row, n) => new DiagramRow(
                    isCommand && entry.Width > rowBits ? TitleOf(chip, entry, n + 1) : null,
                    [.. Stretches(row).Select(stretch => SegmentOf(entry, stretch, isCommand ? rowBits : entry.Width))])),
        ];
    }

    /// <summary>The length of row that cuts the fewest fields in two.</summary>
    private static int RowBitsOf(Entry entry) => RegisterRowBits.Where(bits => bits == RegisterRowBits[0] || entry.Width % bits == 0)
        .MinBy(bits => entry.Fields.SelectMany(field => field.Runs).Count(run => run.High / bits != run.Low / bits));

    private static string RoleOf(Entry entry, int place) =>
        !(entry.OpcodeMask >> place).IsEven ? "fixed" : !(entry.DontCareMask >> place).IsEven ? "ignored" : "reserved";

    private static string TitleOf(ChipMap chip, Entry command, int number) =>
        WordName(chip, number) + (number * chip.WordBits <= command.EncodingBits ? ", command" : ", parameter");

    private static List<List<Owner>> Stretches(IEnumerable<Owner> row)
    {
        var stretches = new List<List<Owner>>();
        foreach (var owner in row)
        {
            if (stretches is not [.., [.., var last]]
                || (last.Role, last.Field?.Name, last.FieldBit - 1) != (owner.Role, owner.Field?.Name, owner.FieldBit))
            {
                stretches.Add([]);
            }

            stretches[^1].Add(owner);
        }

        return stretches;
    }

    private static Segment SegmentOf(Entry entry, List<Owner> stretch, int numbering)
    {
        var (_, role, field, highest) = stretch[0];
        string Level(int place) =>
            role == "ignored" ? "x" : field is { ResetCode: null } ? "?" : (entry.Default >> place).IsEven ? "0" : "1";
        List<Bit> bits = [.. stretch.Select(owner => new Bit(owner.Place, owner.Place % numbering, Level(owner.Place)))];
        if (field is null)
        {
            return role == "ignored" ? new Segment(role, null, "don't care", "d/c", bits) : new Segment(role, null, role, role[..3], bits);
        }

        string label = (field.Prose.Symbol is { Length: > 0 and <= LongestSymbol } symbol ? symbol : field.Name)
            + (stretch.Count == field.Width ? "" : $"[{new BitRun(highest, stretch[^1].FieldBit)}]");
        return new Segment(role, field.Name, label, label, bits);
    }

    private sealed record Owner(int Place, string Role, Field? Field, int FieldBit);
}
