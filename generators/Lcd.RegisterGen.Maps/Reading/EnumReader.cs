using Lcd.RegisterGen.Maps.CSharp;
using Lcd.RegisterGen.Maps.Json;
using Lcd.RegisterGen.Maps.Validation;

namespace Lcd.RegisterGen.Maps.Reading;

internal static class EnumReader
{
    public static CodeTable? Read(ObjectReader json, ChipMap chip)
    {
        var quantities = json.Objects("quantities", "enumQuantity", ReadQuantity);
        new NameScope(GeneratedNames.EnumMethods(chip)).ClaimAll(quantities, q => q.Name);

        var codes = new Dictionary<BigInteger, Place>();
        string[] quantityNames = [.. quantities.Select(q => q.Value.Name)];
        var values = json.Require("values").Objects("values", "enumValue", v => ReadValue(v, chip, quantityNames, codes));
        new NameScope([]).ClaimAll(values, v => v.Name, "To give one meaning several codes, use 'aliases'.");
        if (json["values"] is { Kind: JsonKind.Array, Items.Count: 0 })
        {
            json.Report(MapErrorKind.BadValue, "values", "An enum needs at least one value.");
        }

        return json.Name() is { } name ? new CodeTable(name, json.Prose(), quantities.Values(), values.Values()) : null;
    }

    public static Quantity? ReadQuantity(ObjectReader json) => json.Name() is { } name
        ? new Quantity(name, json.Prose(), json.Line("unit"), json.Real(json["scale"]) ?? 1, json.Real(json["offset"]) ?? 0)
        : null;

    private static Meaning? ReadValue(ObjectReader json, ChipMap chip, string[] quantities, Dictionary<BigInteger, Place> codes)
    {
        var code = Claim(json.Require("code")["code"]);
        var aliases = json.List("aliases").Select(Claim).OfType<BigInteger>().ToList();
        var numbers = (FigureReader.InOrder(json, json.Members("numbers"), json.PlaceOf("numbers"), quantities, "quantity") ?? [])
            .Select(node => FigureReader.Read(json, node, chip, allowDuration: false)).OfType<Figure>().ToList();
        return json.Name() is { } name ? new Meaning(name, json.Prose(), code ?? 0, [.. aliases], [.. numbers]) : null;

        BigInteger? Claim(JsonNode? node)
        {
            var claimed = json.Code(node, 64, "code");
            if (claimed is { } number && codes.TryGetValue(number, out var first))
            {
                json.Errors.Add(MapErrorKind.NameCollision, node!.Place, $"The code {number} already has a meaning, at {first}.");
            }
            else if (claimed is { } fresh)
            {
                codes.Add(fresh, node!.Place);
            }

            return claimed;
        }
    }
}
