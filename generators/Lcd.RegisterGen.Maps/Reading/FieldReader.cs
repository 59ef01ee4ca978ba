using Lcd.RegisterGen.Maps.CSharp;
using Lcd.RegisterGen.Maps.Json;

namespace Lcd.RegisterGen.Maps.Reading;

/// <summary>Reads what a field means, once its register or command has settled where its bits lie.</summary>
internal sealed class FieldReader(ChipMap chip)
{
    private static readonly string[] NumericKeys = ["scale", "offset", "min", "max", "signed", "quantities"];

    private readonly ILookup<string, CodeTable> _enums = chip.Enums.ToLookup(e => e.Name);

    /// <summary>The code that <c>default</c> holds: the reset code, or else the first legal one.</summary>
    public static BigInteger DefaultCode(Field field) => field.ResetCode ?? FirstLegalCode(field) ?? 0;

    /// <summary>Reads a code given as a number, as true or false, or as an enum member's name.</summary>
    public static BigInteger? ReadCode(ObjectReader json, JsonNode? node, Field field) =>
        node is null ? null : ReadWord(json, node, field, out var code) ? code : json.Code(node, field.Width, "code");

    /// <summary>Reads true, false or an enum member's name, if that is what a node holds.</summary>
    public static bool ReadWord(ObjectReader json, JsonNode node, Field field, out BigInteger? code)
    {
        if (node.Kind == JsonKind.Boolean && field.Width == 1)
        {
            code = node.Text == "true" ? 1 : 0;
            return true;
        }

        if (node.Kind != JsonKind.String || field.Enum is null || !Identifiers.IsName(node.Text))
        {
            code = null;
            return false;
        }

        code = field.Enum.Named(Identifiers.Pascal(node.Text))?.Code;
        if (code is null)
        {
            json.Errors.Unknown(MapErrorKind.UnknownName, node.Place, "enum member", node.Text, field.Enum.Values.Select(v => v.Name));
        }

        return true;
    }

    /// <param name="json">The field's object.</param>
    /// <param name="runs">Its bits; null if they could not be read, in which case the rest is still checked as far as it can be.</param>
    public Field? Read(ObjectReader json, EquatableArray<BitRun>? runs)
    {
        string? name = json.Name();
        var table = ReadEnum(json);
        var field = new Field
        {
            Name = name ?? "",
            Prose = json.Prose(),
            Runs = runs ?? [],
            Enum = table,
            Scale = ReadScale(json),
            Offset = json.Whole("offset") ?? 0,
            IsSigned = json.Flag("signed"),
            Unit = json.Line("unit"),
            Quantities = json.Objects("quantities", "fieldQuantity", EnumReader.ReadQuantity).Values(),
        };
        if (runs is null || name is null || (json.Has("enum") && table is null))
        {
            return null;
        }

        bool numeric = field.Width > 1 || field.Scale != 1 || field.Offset != 0 || field.IsSigned
            || json.Has("min") || json.Has("max") || json.Has("forbidden") || json.Has("quantities");
        var forbidden = json.List("forbidden").Select(node => ReadCode(json, node, field)).OfType<BigInteger>().ToList();
        field = ReadRange(json, field with
        {
            Kind = table is not null ? FieldKind.Enum : numeric ? FieldKind.Number : FieldKind.Flag,
            ForbiddenCodes = [.. forbidden.Distinct().OrderBy(code => code)],
        });
        return Fits(json, field) ? field : null;
    }

    private static BigInteger ReadScale(ObjectReader json)
    {
        if (json["scale"] is { } node && Numbers.WholeOrPointZero(node.Text) is null && Numbers.Real(node.Text) is not null)
        {
            json.Report(
                MapErrorKind.BadValue,
                "scale",
                "'scale' is a whole number. For a fractional step, add \"quantities\": [ { \"name\": ..., \"scale\": ... } ].");
            return 1;
        }

        var scale = json.Whole("scale") ?? 1;
        if (scale.IsZero)
        {
            json.Report(MapErrorKind.BadValue, "scale", "'scale' cannot be 0.");
        }

        return scale.IsZero ? 1 : scale;
    }

    private static Field ReadRange(ObjectReader json, Field field)
    {
        var (low, high) = field.Span;
        var step = BigInteger.Abs(field.Scale);
        BigInteger min = Bound("min") ?? low, max = Bound("max") ?? high;
        return field with { Min = min + ((high - min) % step), Max = max - ((max - low) % step) };

        BigInteger? Bound(string key)
        {
            var bound = json.Whole(key);
            if (bound < low || bound > high)
            {
                json.Report(
                    MapErrorKind.DoesNotFit, key, $"The bound {bound} does not fit: the bits of {field.Name} hold {low} to {high}.");
                return null;
            }

            return bound;
        }
    }

    private static bool Fits(ObjectReader json, Field field)
    {
        int before = json.Errors.Count;
        foreach (var code in field.Enum?.HighestCodes.TakeWhile(code => !Bits.Fits(code, field.Width)).Reverse() ?? [])
        {
            json.Report(
                MapErrorKind.DoesNotFit,
                "enum",
                $"The code {code} of {field.Enum!.Name}.{field.Enum.Find(code)!.Name} "
                + $"does not fit in the {field.Width} bits of {field.Name}.");
        }

        if (field.Width > 64 || Identifiers.NumberType(field) is null)
        {
            json.Report(MapErrorKind.DoesNotFit, "name", $"The values of {field.Name} do not fit in 64 bits.");
        }
        else if (field.Enum is not { Values.Count: 0 } && FirstLegalCode(field) is null)
        {
            json.Report(MapErrorKind.DoesNotFit, json.Has("min") ? "min" : "name", $"{field.Name} has no legal value.");
        }

        return json.Errors.Count == before;
    }

    private static BigInteger? FirstLegalCode(Field field)
    {
        if (field.InRange(0))
        {
            return 0;
        }

        var candidates = field.Enum?.OwnCodes.Select(code => (BigInteger?)code)
            ?? Enumerable.Range(0, field.ForbiddenCodes.Count + 1).Select(n => field.CodeOf(field.Min + (n * BigInteger.Abs(field.Scale))));
        return candidates.FirstOrDefault(code => code is { } present && field.InRange(present));
    }

    private CodeTable? ReadEnum(ObjectReader json)
    {
        if (json.String("enum") is not { } name)
        {
            return null;
        }

        json.Refuse("on a field with an enum", NumericKeys);
        var table = _enums[Identifiers.Pascal(name.Text)].FirstOrDefault();
        if (table is null)
        {
            json.Errors.Unknown(MapErrorKind.UnknownName, name.Place, "enum", name.Text, chip.Enums.Select(e => e.Name));
        }

        return table;
    }
}
