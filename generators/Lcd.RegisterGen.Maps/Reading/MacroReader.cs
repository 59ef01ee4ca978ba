using Lcd.RegisterGen.Maps.Checks;
using Lcd.RegisterGen.Maps.CSharp;
using Lcd.RegisterGen.Maps.Json;

namespace Lcd.RegisterGen.Maps.Reading;

internal static class MacroReader
{
    public static List<Located<Macro>> ReadAll(ObjectReader json, ChipMap chip) =>
        json.List("macros").Sum(macro => macro.Find("steps")?.Items.Count ?? 0) <= MapLimits.MacroSteps
            ? json.Objects("macros", "macro", macro => Read(macro, chip))
            : throw json.Errors.Stop(
                MapErrorKind.Limit, json.PlaceOf("macros"), $"Macros have at most {MapLimits.MacroSteps} steps in all.");

    private static Macro? Read(ObjectReader json, ChipMap chip)
    {
        var steps = json.Require("steps").Objects("steps", "step", step => ReadStep(step, chip));
        return json.Name() is { } name ? new Macro(name, json.Prose(), steps.Values()) : null;
    }

    private static MacroStep? ReadStep(ObjectReader json, ChipMap chip)
    {
        if (json.Require("command").String("command") is not { } written)
        {
            return null;
        }

        string name = Identifiers.Pascal(written.Text);
        if (chip.Commands.FirstOrDefault(c => c.Name == name) is not { } command)
        {
            json.Errors.Unknown(MapErrorKind.UnknownName, written.Place, "command", written.Text, chip.Commands.Select(c => c.Name));
            return null;
        }

        var given = FigureReader.ByName(json, json.Members("fields"), [.. command.Fields.Select(f => f.Name)], "field");
        var word = command.Default;
        foreach (var field in command.Fields)
        {
            if (given.TryGetValue(field.Name, out var node) && ReadValue(json, node, command, field) is { } code)
            {
                word = field.Put(word, code);
            }
        }

        // A command whose row could not be read has its own error, and no bits to check.
        foreach (var fault in command.EncodingBits > 0 ? FaultFinder.InWord(chip, command, word) : [])
        {
            json.Report(MapErrorKind.DoesNotFit, "command", fault.Message);
        }

        return new MacroStep(command, word);
    }

    private static BigInteger? ReadValue(ObjectReader json, JsonNode node, Entry command, Field field)
    {
        if (FieldReader.ReadWord(json, node, field, out var code))
        {
            return code;
        }

        if (json.Whole(node) is not { } value)
        {
            return null;
        }

        if (FaultFinder.InValue(command, field, value) is { } fault)
        {
            json.Errors.Add(MapErrorKind.DoesNotFit, node.Place, fault.Message);
            return null;
        }

        // A macro is generated as typed calls, which send a meaning's own code.
        return field.CodeOf(field.MeaningOf(field.CodeOf(value)!.Value));
    }
}
