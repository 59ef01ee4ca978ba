using Lcd.RegisterGen.Emulation;
using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Cli.Decode;

/// <summary>A line for each step, and under it a line for each field and each fault.</summary>
internal sealed class TextListing(ChipMap map, TextWriter output) : IListing
{
    private const int ShownPayload = 8;
    private static readonly string Indent = new(' ', 10);

    public static string Spell(Run run) => Bits.Hex(run.Value, run.Bits) + (run.Count > 1 ? $"*{run.Count}" : "");

    public void Add(Step step)
    {
        output.WriteLine($"{step.Line,6}  {Headline(step)}{(step.Times > 1 ? $"  ({step.Times:N0} times)" : "")}");
        if (step is { Entry: { } entry, Word: { } word })
        {
            foreach (var field in entry.Fields)
            {
                string symbol = field.Prose.Symbol is { } text ? $" ({text})" : "";
                string unit = field is { Kind: FieldKind.Number, Unit: not null } ? " " + field.Unit : "";
                output.WriteLine($"{Indent}{field.Name}{symbol} = {Messages.Value(field, field.CodeIn(word))}{unit}");
            }
        }

        foreach (var fault in step.Faults)
        {
            output.WriteLine(Indent + Finding.From(fault));
        }
    }

    public void Finish(IReadOnlyList<Finding> findings)
    {
        long count = findings.Sum(finding => finding.Count);
        output.WriteLine($"{map.Device}: {(count == 0 ? "no" : count)} fault{(count == 1 ? "" : "s")}.");
    }

    private static string Headline(Step step)
    {
        string name = step.Entry?.Name + (step.Index is { } index ? $"[{index}]" : "");
        string place = $"{(step.Address is { } address ? Messages.Address(address) : "")} {name}".Trim();
        string traffic = string.Join(" ", step.Traffic.Take(step.Kind == StepKind.Payload ? ShownPayload : int.MaxValue).Select(Spell));
        return step.Kind switch
        {
            StepKind.Reset => "reset",
            StepKind.Delay => "delay " + Messages.Duration(step.Delay),
            StepKind.Command => $"{name}  {string.Join(" ", step.Entry!.BytesOf(step.Word!.Value).Select(b => Bits.Hex(b, 8)))}",
            StepKind.Write => $"{place} = {Bits.Hex(step.Word!.Value, step.Entry!.Width)}",
            StepKind.Read or StepKind.Status => $"read {place} = {Bits.Hex(step.Word!.Value, step.Entry!.Width)}",
            StepKind.Select => $"select {place}",
            StepKind.Payload => $"{(step.Traffic[0].Channel == TraceEvent.Read ? "read" : "data")} {place}".TrimEnd()
                + $", {step.Length} word{(step.Length == 1 ? "" : "s")}: {traffic}{(step.Traffic.Count > ShownPayload ? " ..." : "")}",
            _ => $"{(step.Faults.Count == 0 ? "..." : "?")} {traffic}".TrimEnd(),
        };
    }
}
