using Lcd.RegisterGen.Maps.CSharp;
using Lcd.RegisterGen.Maps.Json;
using Lcd.RegisterGen.Maps.Validation;

namespace Lcd.RegisterGen.Maps.Reading;

/// <summary>Reads a map's top level, each part after the parts that it can refer to, and then runs the passes across parts.</summary>
internal static class ChipReader
{
    public static ChipMap? Read(JsonNode root, ErrorList errors)
    {
        // A newer format may have any keys, so nothing else is said about it.
        if (root.Find("formatVersion") is { } version && Numbers.WholeOrPointZero(version.Text) > MapReader.FormatVersion)
        {
            throw errors.Stop(
                MapErrorKind.NewerFormat,
                version.Place,
                $"This map has format {version.Text}, and this version of Lcd.RegisterGen reads up to format {MapReader.FormatVersion}. "
                + "Update the package.");
        }

        if (ObjectReader.Open(root, "map", errors)?.Require("formatVersion") is not { } json)
        {
            return null;
        }

        var chip = ReadFormat(json);
        var variants = json.Objects("variants", "variant", v => v.Name() is { } name ? new Variant(name, v.Prose()) : null);
        chip = chip with { Variants = variants.Values() };

        var constants = json.Objects("constants", "constant", c => FigureReader.ReadConstant(c, chip));
        var tables = json.Objects("tables", "table", FigureReader.ReadTable);
        var enums = json.Objects("enums", "enum", e => EnumReader.Read(e, chip));
        chip = chip with { Constants = constants.Values(), Tables = tables.Values(), Enums = enums.Values() };

        var rules = new RuleReader(chip);
        var entries = ReadEntries(json, chip, rules);
        chip = chip with { Entries = entries.Values() };

        var macros = MacroReader.ReadAll(json, chip);
        chip = chip with { Macros = macros.Values(), Rules = rules.ReadAcross(json, entries) };

        NamePass.Run(chip, variants, [.. constants, .. tables], enums, entries, macros);
        AddressPass.Run(chip, entries, IsConsecutive(json));
        OpcodePass.Run(chip, entries);
        return chip;
    }

    private static bool IsConsecutive(ObjectReader json) => json.Choice("addressing", "consecutive", "single") != "single";

    private static ChipMap ReadFormat(ObjectReader json)
    {
        json.Size("formatVersion", 1, MapReader.FormatVersion);
        json.String("$schema");
        bool littleEndian = json.Choice("byteOrder", "big", "little") == "little";
        int? statedWord = json.Size("wordBits", 8, 16);
        int step = statedWord ?? 8;
        int addressBits = json.Size("addressBits", step, 32) ?? step, registerBits = json.Size("registerBits", step, 64) ?? step;
        var widths = (json["registers"]?.Items ?? []).Append(json["status"]).Select(r => r?.Find("width")?.Text).OfType<string>();
        bool allWide = addressBits % 16 == 0 && registerBits % 16 == 0 && widths.All(w => Numbers.WholeOrPointZero(w) % 16 == 0);
        return new ChipMap
        {
            Device = json.Name("device") ?? "",
            Namespace = ReadNamespace(json),
            Summary = json.Line("summary"),
            Datasheet = json.Line("datasheet"),
            AddressBits = addressBits,
            RegisterBits = registerBits,
            WordBits = statedWord ?? (allWide && !littleEndian && json.List("commands").Count == 0 ? 16 : 8),
            LittleEndian = littleEndian,
            Index = json.Object("index", "index") is { } index ? ReadIndex(index.Require("bits"), addressBits) : null,
            Data = json.Object("data", "data") is { } data ? new FreeData(data.Access() ?? Access.ReadWrite, data.Prose()) : null,
        };
    }

    private static string? ReadNamespace(ObjectReader json)
    {
        string? name = json.String("namespace")?.Text;
        if (name is not null && Identifiers.NamespaceProblem(name) is { } problem)
        {
            json.Report(MapErrorKind.BadName, "namespace", problem);
        }

        return name;
    }

    private static IndexWord? ReadIndex(ObjectReader json, int addressBits)
    {
        var runs = json.Runs("bits");
        if (runs is [{ Low: 0 } run] && run.High < addressBits)
        {
            return new IndexWord(run.Width, json.Prose());
        }

        if (runs is not null)
        {
            json.Report(
                MapErrorKind.BitsPastWidth,
                "bits",
                $"The index is one run of bits that ends at bit 0, within the {addressBits} bits of an address.");
        }

        return null;
    }

    private static List<Located<Entry>> ReadEntries(ObjectReader json, ChipMap chip, RuleReader rules)
    {
        if (json.List("commands").Count > MapLimits.Commands)
        {
            throw json.Errors.Stop(MapErrorKind.Limit, json.PlaceOf("commands"), $"A map has at most {MapLimits.Commands} commands.");
        }

        var fields = new FieldReader(chip);
        var registers = new RegisterReader(chip, fields, rules, IsConsecutive(json));
        var entries = json.Objects("registers", "register", r => registers.Read(r, EntryKind.Register));
        entries.AddRange(json.Objects("commands", "command", c => CommandReader.Read(c, chip, fields, rules)));
        if (json.Object("status", "word") is { } statusJson && registers.Read(statusJson, EntryKind.Status) is { } status)
        {
            entries.Add(new Located<Entry>(status, statusJson));
        }

        entries.AddRange(json.Objects("words", "word", w => registers.Read(w, EntryKind.Word)));
        return entries;
    }
}
