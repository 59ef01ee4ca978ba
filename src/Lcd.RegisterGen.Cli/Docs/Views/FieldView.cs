using System.Numerics;
using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.Checks;
using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Cli.Docs.Views;

/// <summary>A row of a field table. <paramref name="hasCodeTable"/> says that a table below it marks the forbidden codes.</summary>
internal sealed class FieldView(ChipMap chip, Entry entry, Field model, bool hasCodeTable)
{
    public string Name => model.Name;

    public string? Symbol => Wording.Stated(model.Prose.Symbol);

    /// <summary>"11:8". A command's bits are counted within each of its words, as on the bus: "byte 2: 5:0".</summary>
    public string Position => entry.Kind == EntryKind.Command && entry.Width > chip.WordBits
        ? string.Join("; ", RunsByWord())
        : string.Join(", ", model.Runs);

    public string Type => model.Enum?.Name ?? (model.Kind == FieldKind.Flag ? "bool" : Identifiers.NumberType(model)!);

    public string Access => entry.Kind == EntryKind.Word ? "pins"
        : !model.IsWriteOneToClear ? Wording.Of(model.Access)
        : Wording.Of(model.Access) + " 1 to clear";

    public string Reset => model.ResetCode is { } code ? Messages.Value(model, code) : "not stated";

    public string Range => model.Enum is { } table
        ? Wording.Join(", ", table.Name, model.Unit is null ? null : "in " + model.Unit)!
        : Wording.Join(", ", Messages.Range(model), model.Kind == FieldKind.Flag && model.Unit is not null ? "in " + model.Unit : null)!;

    /// <summary>How codes become values, and which ones must not be written.</summary>
    public List<string> RangeNotes => [.. new[] { Coding, hasCodeTable ? null : Forbidden }.OfType<string>()];

    public string? Meaning => Wording.Cited(model.Prose.Summary, model.Prose.Source == entry.Prose.Source ? null : model.Prose.Source);

    public List<string> Quantities => [.. model.Quantities.Select(quantity => CodeTables.Describe(
        quantity, " = " + Wording.Linear("value", Wording.Of(quantity.Scale), Wording.Of(quantity.Offset))))];

    private string? Coding => Wording.Join(
        ", ",
        model.Scale == 1 && model.Offset == 0
            ? null
            : "value = " + Wording.Linear("code", Wording.Of(model.Scale), Wording.Of(model.Offset)),
        model.IsSigned ? "two's complement" : null);

    private string? Forbidden => Wording.Join(
        "; ",
        Wording.Join(", ", CodeTables.ForbiddenSpans(model).Select(s => Wording.Span(s.First, s.Last))) is { } codes
            ? "forbidden codes: " + codes
            : null,
        model.ResetCode is { } reset && !model.InRange(reset) ? $"code {Wording.Of(reset)} is legal only as the reset code" : null);

    private IEnumerable<string> RunsByWord()
    {
        for (int number = 1; number * chip.WordBits <= entry.Width; number++)
        {
            BigInteger mask = (model.Mask >> (entry.Width - (number * chip.WordBits))) & Bits.Ones(chip.WordBits);
            if (!mask.IsZero)
            {
                yield return $"{BitDiagram.WordName(chip, number)}: {string.Join(", ", Bits.RunsOf(mask))}";
            }
        }
    }
}
