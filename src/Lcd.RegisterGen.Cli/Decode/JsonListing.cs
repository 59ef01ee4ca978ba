using System.Numerics;
using System.Text.Json;
using Lcd.RegisterGen.Cli.Emulation;
using Lcd.RegisterGen.Emulation;
using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Decode;

/// <summary>One JSON document, written a step a line so that no trace has to fit in memory.</summary>
internal sealed class JsonListing : IListing
{
    private readonly TextWriter _output;
    private string _separator = "\n  ";

    public JsonListing(ChipMap map, TextWriter output)
    {
        _output = output;
        output.Write($"{{\"device\": {JsonOutput.Line(map.Device)}, \"steps\": [");
    }

    public void Add(Step step)
    {
        var json = new Dictionary<string, object?>
        {
            ["line"] = step.Line,
            ["kind"] = JsonNamingPolicy.CamelCase.ConvertName(step.Kind.ToString()),
            ["times"] = step.Times > 1 ? step.Times : null,
            ["name"] = step.Entry?.Name,
            ["address"] = step.Address,
            ["index"] = step.Index,
            ["microseconds"] = step.Kind == StepKind.Delay ? step.Delay.TotalMicroseconds : null,
            ["words"] = step.Kind is StepKind.Payload or StepKind.Raw ? step.Traffic.Select(TextListing.Spell) : null,
            ["faults"] = step.Faults.Count == 0 ? null : step.Faults.Select(f => new { Kind = Finding.From(f).KindName, f.Message }),
        };
        if (step is { Entry: { } entry, Word: { } word })
        {
            json["raw"] = Bits.Hex(word, entry.Width);
            json["fields"] = entry.Fields.Select(f =>
                new { f.Name, f.Prose.Symbol, Code = (ulong)f.CodeIn(word), Value = ValueOf(f, f.CodeIn(word)), f.Unit });
        }

        _output.Write(_separator + JsonOutput.Line(json.Where(member => member.Value is not null).ToDictionary()));
        _separator = ",\n  ";
    }

    public void Finish(IReadOnlyList<Finding> findings) =>
        _output.Write($"\n], \"findings\": {JsonOutput.Document(FindingsReport.AsJson(findings))}}}\n");

    private static object? ValueOf(Field field, BigInteger code) => field.Kind switch
    {
        FieldKind.Flag => !code.IsZero,
        FieldKind.Enum => field.Enum!.Find(code)?.Name,
        _ => (decimal)field.ValueOf(code),
    };
}
