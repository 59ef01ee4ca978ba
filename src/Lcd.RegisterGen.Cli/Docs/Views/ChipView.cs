using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Cli.Docs.Views;

/// <summary>A chip's whole reference, as plain text in the order of the page. A section with nothing in it is null.</summary>
internal sealed class ChipView
{
    private readonly ChipMap _chip;
    private readonly Anchors _anchors = new();

    public ChipView(ChipMap chip)
    {
        _chip = chip;
        Heading = _anchors.Next(chip.Device);
        var across = chip.Rules.Select((rule, position) => new RuleView(rule, position)).ToList();
        var acrossByOwner = across.SelectMany(rule => rule.Owners.Select(owner => (owner, rule))).ToLookup(r => r.owner, r => r.rule);
        var codeTables = new CodeTables(chip);

        Section<EntryView>? Entries(string title, EntryKind kind) => SectionOf(
            title,
            chip.Entries.Where(entry => entry.Kind == kind),
            entry => new EntryView(chip, entry, _anchors.Next(entry.Name), codeTables, entry.IsKept ? acrossByOwner[entry.Name] : []));

        EntrySections =
        [
            .. new[]
            {
                Entries("Registers", EntryKind.Register),
                Entries("Commands", EntryKind.Command),
                Entries("Status word", EntryKind.Status),
                Entries("Pin words", EntryKind.Word),
            }.OfType<Section<EntryView>>(),
        ];
        Bus = SectionOf("Index and data", BusItems(), item => item);
        Macros = SectionOf("Macros", chip.Macros, macro => new MacroView(
            _anchors.Next(macro.Name),
            macro.Prose.Symbol,
            Wording.Cited(macro.Prose.Summary, macro.Prose.Source),
            [.. macro.Steps.Select(step => new MacroView.Step(
                Wording.Hex(chip, step.Command, step.Word), new TypedForm(chip).Call(step.Command, step.Word)))],
            Statements.Calling(macro)));
        Rules = SectionOf("Rules across " + (chip.Registers.Any() ? "registers" : "commands"), across, rule => rule);
        CodeTables = SectionOf("Other code tables", codeTables.Apart, table => new Listed(_anchors.Next(table.Name), codeTables.Of(table)));
        Variants = SectionOf("Variants", chip.Variants, variant => Item.Of(variant.Name, variant.Prose, null));
        Constants = SectionOf("Constants", chip.Constants, c => Item.Of(c.Name, c.Prose, Wording.Of(chip, c.Figure, c.Unit)));
        Tables = SectionOf("Tables", chip.Tables, table => new TableView(_anchors.Next(table.Name), table));
    }

    public Heading Heading { get; }

    public string? Summary => Wording.Stated(_chip.Summary);

    public List<Fact> Facts => Fact.List(
        ("Datasheet", _chip.Datasheet),
        ("Namespace", Identifiers.Namespace(_chip, "") is var name && _chip.Namespace is null ? "<RootNamespace>." + name : name),
        ("Bus word", _chip.HasBus ? $"{_chip.WordBits} bits" : null),
        ("Address", _chip.Registers.Any() ? $"{_chip.AddressBits} bits" : null),
        ("Byte order", !_chip.Registers.Any() ? null : _chip.LittleEndian ? "little-endian" : "big-endian"));

    /// <summary>What the first column of the summary table holds.</summary>
    public string KeyTitle => !_chip.Commands.Any() ? "Address" : _chip.Registers.Any() ? "Address or opcode" : "Opcode";

    public bool HasBus => _chip.HasBus;

    /// <summary>The heading of every section, for a table of contents.</summary>
    public List<Heading> Contents { get; } = [];

    public List<Section<EntryView>> EntrySections { get; }

    public Section<Item>? Bus { get; }

    public Section<MacroView>? Macros { get; }

    public Section<RuleView>? Rules { get; }

    public Section<Listed>? CodeTables { get; }

    public Section<Item>? Variants { get; }

    public Section<Item>? Constants { get; }

    public Section<TableView>? Tables { get; }

    private IEnumerable<Item> BusItems()
    {
        if (_chip.Index is { } index)
        {
            yield return Item.Of("Index", index.Prose, $"only {Bits.Describe([new BitRun(index.Bits - 1, 0)])} of an address");
        }

        if (_chip.Data is { } data)
        {
            yield return Item.Of("Data", data.Prose, Wording.Of(data.Access) + ", at any time");
        }
    }

    private Section<TView>? SectionOf<T, TView>(string title, IEnumerable<T> items, Func<T, TView> view)
    {
        if (items.ToList() is not { Count: > 0 } list)
        {
            return null;
        }

        Contents.Add(_anchors.Next(title));
        return new Section<TView>(Contents[^1], [.. list.Select(view)]);
    }

    internal sealed record Listed(Heading Heading, CodeTableView Table);
}

internal sealed record Section<T>(Heading Heading, List<T> Items);

/// <summary>A row in a table of constants, variants and the like.</summary>
internal sealed record Item(string Name, string? Symbol, string? Value, string? Meaning)
{
    public static Item Of(string name, Prose prose, string? value) =>
        new(name, prose.Symbol, value, Wording.Cited(prose.Summary, prose.Source));
}

internal sealed record MacroView(Heading Heading, string? Symbol, string? Meaning, List<MacroView.Step> Steps, string CSharp)
{
    internal sealed record Step(string Hex, string? Call);
}

/// <summary>A rule, and its position among the rules of its register or of the chip.</summary>
internal sealed class RuleView(Rule rule, int position)
{
    public int Position => position;

    public string Require => rule.Require.Text;

    public string? When => rule.When?.Text;

    public string? Meaning => Wording.Cited(rule.Message, rule.Source);

    public IEnumerable<string> Owners => rule.Fields.Select(value => value.Owner).Distinct();
}

/// <summary>A table of numbers, folded into rows that each start with the index of their first number.</summary>
internal sealed class TableView(Heading heading, Constant table)
{
    private const int RowLength = 8;

    public Heading Heading => heading;

    public string? Summary => Wording.Stated(table.Prose.Summary);

    public string? Symbol => Wording.Stated(table.Prose.Symbol);

    public List<Fact> Facts => Fact.List(("Unit", table.Unit), ("Source", table.Prose.Source));

    public List<int> Columns => [.. Enumerable.Range(0, Math.Min(RowLength, table.Figure.Values.Count))];

    public List<Row> Rows => [.. table.Figure.Values.Chunk(RowLength).Select((numbers, row) =>
        new Row(row * RowLength, [.. Columns.Select(column => column < numbers.Length ? Wording.Of(numbers[column]) : "")]))];

    internal sealed record Row(int Index, List<string> Cells);
}
