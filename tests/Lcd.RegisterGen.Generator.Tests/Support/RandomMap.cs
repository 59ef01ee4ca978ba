using System.Text.Json.Nodes;

namespace Lcd.RegisterGen.Generator.Tests;

/// <summary>Makes a valid map that mixes the format's features at random.</summary>
internal sealed class RandomMap(Random random)
{
    private const string Letters = "abcdefgh";

    private readonly JsonArray _enums = [];

    public string Make()
    {
        var registers = Enumerable.Range(0, 5).Select(i => Register(i, 8 * random.Next(1, 9), withAddress: true)).ToArray();
        var map = new JsonObject
        {
            ["formatVersion"] = 1,
            ["device"] = "Chip",
            ["byteOrder"] = Pick("big", "little"),
            ["registers"] = new JsonArray(registers),
            ["commands"] = new JsonArray([.. Enumerable.Range(0, 3).Select(Command)]),
            ["words"] = new JsonArray(Register(5, random.Next(1, 65), withAddress: false)),
            ["enums"] = _enums,
        };
        var operands = registers.Where(r => r["count"] is null).SelectMany(r => Operands(r["fields"].AsArray(), $"{r["name"]}.")).ToList();
        map["rules"] = Rules(operands);
        return map.ToJsonString();
    }

    private static List<string> Operands(JsonArray fields, string prefix) => [.. fields.Select(f => prefix + f["name"])];

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private bool OneIn(int count) => random.Next(count) == 0;

    /// <summary>Gives each bit, highest first, to a field's letter, to x, or to a fixed value.</summary>
    private string Row(int width)
    {
        string row = "";
        while (row.Length < width)
        {
            char symbol = Pick([.. Letters, '0', '1', 'x']);
            int room = Math.Min(width - row.Length, 64 - row.Count(c => c == symbol));
            row += new string(symbol, Math.Min(room, Pick(1, 1, 2, 3, 5, 8, 16, 31, 32, 33, 64)));
        }

        return row;
    }

    private JsonObject Register(int number, int width, bool withAddress)
    {
        string row = Row(width);
        BigInteger MaskOf(char symbol) => row.Aggregate(BigInteger.Zero, (mask, c) => (mask << 1) | (c == symbol ? 1 : 0));
        string BitsOf(char symbol) => string.Join(", ", Bits.RunsOf(MaskOf(symbol)));
        var fields = Fields(row, (field, letter) => field["bits"] = BitsOf(letter));
        var rules = Rules(Operands(fields, ""));
        var register = new JsonObject { ["name"] = $"Reg{number}", ["width"] = width, ["fields"] = fields, ["rules"] = rules };
        Set(register, "address", withAddress, 0x80 + (16 * number));
        Set(register, "count", withAddress && OneIn(4), 2);
        Set(register, "reset", !OneIn(4), Bits.Hex(Agreement.RandomBits(random, width), width));
        Set(register, "dontCare", row.Contains('x'), BitsOf('x'));
        return register;
    }

    private JsonNode Command(int number)
    {
        string row = Row(8 * Pick(0, 1, 2, 3, 7, 8, 12, 20));
        int operandBits = row.Length > 0 && OneIn(2) ? 8 : 0;
        var fields = Fields(row, (field, letter) =>
        {
            field["letter"] = $"{letter}";
            Set(field, "reset", OneIn(2), Bits.Hex(Agreement.RandomBits(random, row.Count(c => c == letter)), 1));
        });
        return new JsonObject
        {
            ["name"] = $"Do{number}",
            ["encoding"] = $"{number:B8} {row[..operandBits]}",
            ["parameters"] = row[operandBits..],
            ["payload"] = OneIn(4),
            ["fields"] = fields,
            ["rules"] = Rules(Operands(fields, "")),
        };
    }

    private JsonArray Fields(string row, Action<JsonObject, char> place) => new([.. Letters.Where(row.Contains).Select(letter =>
    {
        var field = new JsonObject { ["name"] = $"Field{char.ToUpperInvariant(letter)}" };
        place(field, letter);
        Describe(field, row.Count(c => c == letter));
        return field;
    })]);

    private void Describe(JsonObject field, int width)
    {
        var codes = Enumerable.Range(0, 5).Select(_ => Agreement.RandomBits(random, width)).Distinct().ToList();
        if (OneIn(4))
        {
            var values = codes.Chunk(Pick(1, 2)).Select((group, i) => new JsonObject
            {
                ["name"] = $"Member{i}",
                ["code"] = $"{group[0]}",
                ["aliases"] = new JsonArray([.. group.Skip(1).Select(c => $"{c}")]),
            });
            field["enum"] = $"Enum{_enums.Count}";
            _enums.Add(new JsonObject { ["name"] = $"Enum{_enums.Count}", ["values"] = new JsonArray([.. values]) });
            Set(field, "forbidden", codes.Count > 2 && OneIn(3), new JsonArray($"{codes[^1]}"));
            return;
        }

        bool signed = OneIn(3), plain = width > 40 || OneIn(2);
        int scale = plain ? 1 : Pick(1, 2, 8, -1, -3, 100_000), offset = plain ? 0 : Pick(0, 1, -7, int.MaxValue, int.MinValue);
        BigInteger Extend(BigInteger code) => signed && code >> (width - 1) != 0 ? code - (BigInteger.One << width) : code;
        var bounds = codes.Take(2).Select(code => (Extend(code) * scale) + offset).ToList();
        Set(field, "signed", signed, true);
        Set(field, "scale", scale != 1, scale);
        Set(field, "offset", offset != 0, offset);
        Set(field, "min", OneIn(3), $"{bounds.Min()}");
        Set(field, "max", OneIn(3), $"{bounds.Max()}");
        Set(field, "forbidden", codes.Count > 2 && OneIn(3), new JsonArray($"{codes[^1]}"));
    }

    private JsonArray Rules(List<string> names) => new([.. Enumerable.Range(0, names.Count == 0 ? 0 : random.Next(3)).Select(_ =>
    {
        string Term() => Pick($"{Pick([.. names])}", $"-{Pick([.. names])}", $"{random.Next(300)}", $"{Pick([.. names])} * 3");
        string Test() => $"{Pick([.. names])} {Pick("+", "-", "/", "%")} {Term()} {Pick("<", "<=", "==", "!=", ">", ">=")} {Term()}";
        string require = Pick(Test(), $"!({Test()})", $"{Test()} || {Test()} && {Test()}");
        var rule = new JsonObject { ["require"] = require, ["message"] = "Broken {0}" };
        Set(rule, "when", OneIn(3), Test());
        return rule;
    })]);

    private static void Set(JsonObject json, string key, bool wanted, JsonNode value)
    {
        if (wanted)
        {
            json[key] = value;
        }
    }
}
