using System.Numerics;
using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Cli.Docs.Views;

/// <summary>A register, a command, the status word or a pin word.</summary>
internal sealed class EntryView(ChipMap chip, Entry entry, Heading heading, CodeTables codeTables, IEnumerable<RuleView> rulesAcross)
{
    public Entry Model => entry;

    public Heading Heading => heading;

    /// <summary>Where it is found: an address, or the first word of an opcode. Null for what has neither.</summary>
    public string? Key => entry.Kind switch
    {
        EntryKind.Register => Messages.Address(entry.Address),
        EntryKind.Command => Bits.Hex((entry.Default & entry.OpcodeMask) >> (entry.Width - chip.WordBits), chip.WordBits),
        _ => null,
    };

    /// <summary>The datasheet's name, unless that is only the address again.</summary>
    public string? Symbol => entry.Prose.Symbol == Key ? null : Wording.Stated(entry.Prose.Symbol);

    public string? Summary => Wording.Stated(entry.Prose.Summary);

    public string Access => entry.IsForbidden ? "forbidden" : entry.Kind == EntryKind.Word ? "pins" : Wording.Of(entry.Access);

    public string? Reset => entry.HasReset ? Bits.Hex(entry.Default, entry.Width) : null;

    public bool IsForbidden => entry.IsForbidden;

    public int? LastIndex => entry.Count - 1;

    public List<Fact> Facts => Fact.List(
        ("Repeats", entry.Count is { } count ? Repeats(count) : null),
        ("Access", Access),
        ("Width", entry.IsPort ? null : entry.Width == 1 ? "1 bit" : $"{entry.Width} bits"),
        ("Reset", entry.Kind == EntryKind.Command || entry.IsPort ? null : Reset ?? "not stated"),
        ("Payload", entry.HasPayload ? "any number of data words follow" : null),
        ("Wait", entry.Wait is { } wait ? Messages.Duration(wait) + " after a write" : null),
        ("Source", entry.Prose.Source));

    /// <summary>The word that the C# shows and that the calculator starts from.</summary>
    public BigInteger Example { get; } = Statements.Example(chip, entry);

    public string Hex => Wording.Hex(chip, entry, Example);

    /// <summary>Empty for a port, which has no bits of its own.</summary>
    public List<DiagramRow> Diagram { get; } = BitDiagram.Of(chip, entry);

    public string DiagramText => TextDiagram.Draw(Diagram);

    public List<FieldView> Fields => [.. entry.Fields.Select(f => new FieldView(chip, entry, f, codeTables.IsInline(f)))];

    public List<CodeTableView> CodeTables => codeTables.Within(entry);

    public List<RuleView> Rules => [.. entry.Rules.Select((rule, position) => new RuleView(rule, position))];

    public List<RuleView> RulesAcross => [.. rulesAcross];

    public string? Writing => Statements.Writing(chip, entry, Example);

    public string? Reading => Statements.Reading(entry);

    private string Repeats(int count) =>
        $"index {Wording.Span(0, count - 1)}, from {Key} to {Messages.Address(entry.Address + ((count - 1) * entry.Stride))}"
        + $" in steps of {entry.Stride}";
}
