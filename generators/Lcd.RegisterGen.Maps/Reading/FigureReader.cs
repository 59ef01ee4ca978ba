using Lcd.RegisterGen.Maps.CSharp;
using Lcd.RegisterGen.Maps.Json;

namespace Lcd.RegisterGen.Maps.Reading;

/// <summary>Reads constants, tables, and numbers that differ between a family's members.</summary>
internal static class FigureReader
{
    public static Constant? ReadConstant(ObjectReader json, ChipMap chip) =>
        Make(json, json.Require("value")["value"] is { } value ? Read(json, value, chip, allowDuration: true) : null);

    public static Constant? ReadTable(ObjectReader json)
    {
        var values = json.Require("values").List("values");
        if (json["values"] is { Kind: JsonKind.Array, Items.Count: 0 })
        {
            json.Report(MapErrorKind.BadValue, "values", "A table needs at least one value.");
        }

        return Make(json, Gather(json, values, perVariant: false, allowDuration: false));
    }

    public static Figure? Read(ObjectReader json, JsonNode node, ChipMap chip, bool allowDuration)
    {
        if (node.Kind != JsonKind.Object)
        {
            return Gather(json, [node], perVariant: false, allowDuration);
        }

        if (chip.Variants.Count == 0)
        {
            json.Errors.Add(
                MapErrorKind.BadValue,
                node.Place,
                "Expected a number. An object gives one for each variant, and this map has no 'variants'.");
            return null;
        }

        return InOrder(json, node.Items, node.Place, chip.VariantNames, "variant") is { } values
            ? Gather(json, values, perVariant: true, allowDuration)
            : null;
    }

    /// <summary>The members of an object that must have exactly the keys <paramref name="names"/>, in the order of those.</summary>
    public static List<JsonNode>? InOrder(
        ObjectReader json, IReadOnlyList<JsonNode> members, Place place, IReadOnlyList<string> names, string what)
    {
        var byName = ByName(json, members, names, what);
        if (names.FirstOrDefault(name => !byName.ContainsKey(name)) is { } missing)
        {
            json.Errors.Add(MapErrorKind.MissingKey, place, $"The number for the {what} '{missing}' is missing.");
            return null;
        }

        return [.. names.Select(name => byName[name])];
    }

    /// <summary>The members of an object whose keys must be among <paramref name="names"/>.</summary>
    public static Dictionary<string, JsonNode> ByName(
        ObjectReader json, IReadOnlyList<JsonNode> members, IReadOnlyList<string> names, string what)
    {
        var known = new HashSet<string>(names);
        var byName = new Dictionary<string, JsonNode>();
        foreach (var member in members)
        {
            string name = Identifiers.Pascal(member.Key!.Text);
            if (!known.Contains(name))
            {
                json.Errors.Unknown(MapErrorKind.UnknownName, member.Key.Place, what, member.Key.Text, names);
            }
            else if (byName.TryGetValue(name, out var first))
            {
                json.Errors.Add(MapErrorKind.RepeatedKey, member.Key.Place, $"The {what} '{name}' already stands at {first.Key!.Place}.");
            }
            else
            {
                byName.Add(name, member);
            }
        }

        return byName;
    }

    private static Constant? Make(ObjectReader json, Figure? figure) =>
        json.Name() is { } name && figure is not null ? new Constant(name, json.Prose(), json.Line("unit"), figure) : null;

    private static Figure? Gather(ObjectReader json, IReadOnlyList<JsonNode> nodes, bool perVariant, bool allowDuration)
    {
        var numbers = nodes.Select(node => ReadNumber(json, node, allowDuration)).OfType<Number>().ToList();
        if (numbers.Select(n => n.Kind == FigureKind.Duration).Distinct().Count() > 1)
        {
            json.Errors.Add(MapErrorKind.BadValue, nodes[0].Place, "Either every variant has a duration, or none has.");
        }

        return numbers.Count == nodes.Count && numbers.Count > 0 ? new Figure([.. numbers], perVariant) : null;
    }

    private static Number? ReadNumber(ObjectReader json, JsonNode node, bool allowDuration)
    {
        if (allowDuration && Numbers.Duration(node.Text) is { } duration)
        {
            return new Number(FigureKind.Duration, duration.Ticks, duration.TotalSeconds);
        }

        if (json.Real(node) is not { } real)
        {
            return null;
        }

        if (Numbers.Whole(node.Text) is not { } whole)
        {
            return new Number(FigureKind.Real, 0, real);
        }

        if (whole < long.MinValue || whole > long.MaxValue)
        {
            json.Errors.Add(MapErrorKind.DoesNotFit, node.Place, $"{node.Text} does not fit in a long.");
            return null;
        }

        return new Number(FigureKind.Whole, (long)whole, real);
    }
}
