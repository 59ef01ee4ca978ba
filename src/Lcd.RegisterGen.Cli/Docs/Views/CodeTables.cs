using System.Numerics;
using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Docs.Views;

/// <summary>An enum's codes. <paramref name="Fields"/> names the fields that it is shown for, if any.</summary>
internal sealed record CodeTableView(
    string Name, string? Symbol, string? Meaning, List<string> Fields, List<string> Columns, List<string> Notes, List<CodeRow> Rows);

/// <summary>A member, or a stretch of codes that have none. <paramref name="Mark"/> says why it cannot be used freely.</summary>
internal sealed record CodeRow(
    string Code, string? Binary, string? Name, List<string> Numbers, string? Meaning, string? Mark, bool IsForbidden);

/// <summary>Lays out a map's enums under each register that uses them, because the field decides which codes are forbidden.</summary>
internal sealed class CodeTables
{
    // A longer table that several fields use is shown once, or the page would grow with the product of the two.
    private const int MostRepeatedMembers = 128;

    private readonly ChipMap _chip;
    private readonly HashSet<string> _apart;

    public CodeTables(ChipMap chip)
    {
        var uses = chip.Entries.SelectMany(entry => entry.Fields).ToLookup(field => field.Enum?.Name);
        _chip = chip;
        Apart = [.. chip.Enums.Where(e => !uses.Contains(e.Name) || (e.Values.Count > MostRepeatedMembers && uses[e.Name].Count() > 1))];
        _apart = [.. Apart.Select(table => table.Name)];
    }

    /// <summary>The enums that get a section of their own.</summary>
    public List<CodeTable> Apart { get; }

    /// <summary>"Volts (VREG), in V: What it is. (Table 9)".</summary>
    public static string Describe(Quantity quantity, string formula = "") => Wording.Join(
        ": ",
        Wording.Cited(quantity.Name, quantity.Prose.Symbol) + formula + (quantity.Unit is null ? "" : ", in " + quantity.Unit),
        Wording.Cited(quantity.Prose.Summary, quantity.Prose.Source))!;

    /// <summary>The stretches of codes that a field does not allow, lowest first. There can be 2^64, so only edges are tried.</summary>
    public static List<(BigInteger First, BigInteger Last)> ForbiddenSpans(Field field)
    {
        var end = BigInteger.One << field.Width;
        var edges = (field.Enum?.Values.SelectMany(v => v.Codes) ?? [field.CodeOf(field.Min)!.Value, field.CodeOf(field.Max)!.Value])
            .Concat(field.ForbiddenCodes)
            .Append(field.ResetCode ?? 0)
            .SelectMany(code => new[] { code, code + 1 })
            .Concat([0, end / 2, end])
            .Distinct()
            .Order()
            .ToList();
        var spans = new List<(BigInteger First, BigInteger Last)>();
        foreach (var (first, next) in edges.Zip(edges.Skip(1)).Where(stretch => !field.Allows(stretch.First)))
        {
            if (spans.Count > 0 && spans[^1].Last + 1 == first)
            {
                spans[^1] = (spans[^1].First, next - 1);
            }
            else
            {
                spans.Add((first, next - 1));
            }
        }

        return spans;
    }

    public bool IsInline(Field field) => field.Enum is { } table && !_apart.Contains(table.Name);

    /// <summary>The tables of a register's fields. Fields that allow the same codes of one enum share a table.</summary>
    public List<CodeTableView> Within(Entry entry) =>
    [
        .. entry.Fields.Where(IsInline)
            .GroupBy(f => (f.Enum!.Name, f.Width, f.ForbiddenCodes, f.ResetCode is { } reset && !f.InRange(reset) ? f.ResetCode : null))
            .Select(fields => View(fields.First().Enum!, [.. fields.Select(f => f.Name)], RowsFor(fields.First()))),
    ];

    public CodeTableView Of(CodeTable table) =>
        View(table, [], table.Values.SelectMany(v => v.Codes.Select(code => (code, Row(table, null, v, code, code)))));

    private static CodeTableView View(CodeTable table, List<string> fields, IEnumerable<(BigInteger Code, CodeRow Row)> rows) => new(
        table.Name,
        Wording.Stated(table.Prose.Symbol),
        Wording.Cited(table.Prose.Summary, table.Prose.Source),
        fields,
        [.. table.Quantities.Select(quantity => quantity.Name)],
        [.. table.Quantities.Where(quantity => quantity.Prose != new Prose(null, null, null)).Select(quantity => Describe(quantity))],
        [.. rows.OrderBy(row => row.Code).Select(row => row.Row)]);

    private IEnumerable<(BigInteger Code, CodeRow Row)> RowsFor(Field field)
    {
        var table = field.Enum!;
        var members = table.Values.SelectMany(v => v.Codes.Select(code => (code, Row(table, field, v, code, code))));
        var gaps = ForbiddenSpans(field with { ForbiddenCodes = [] });
        if (field.ResetCode is { } reset && table.Find(reset) is null)
        {
            gaps.Add((reset, reset));
        }

        return members.Concat(gaps.Select(gap => (gap.First, Row(table, field, null, gap.First, gap.Last))));
    }

    private CodeRow Row(CodeTable table, Field? field, Meaning? member, BigInteger first, BigInteger last)
    {
        bool isForbidden = field?.Allows(first) == false;
        return new CodeRow(
            Wording.Span(first, last),
            field is null ? null : Wording.Join(" to ", new[] { first, last }.Distinct().Select(code => Wording.Binary(code, field.Width))),
            member?.Name,
            [.. table.Quantities.Select((quantity, i) => member is null ? "" : Wording.Of(_chip, member.Numbers[i], quantity.Unit))],
            member is null ? null
                : member.Code != first ? $"The same as code {Wording.Of(member.Code)}."
                : Wording.Join(": ", member.Prose.Symbol, Wording.Cited(member.Prose.Summary, member.Prose.Source)),
            isForbidden ? "forbidden" : field?.InRange(first) == false ? "legal only as the reset code" : null,
            isForbidden);
    }
}
