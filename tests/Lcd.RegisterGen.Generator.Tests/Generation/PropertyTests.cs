using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Lcd.RegisterGen.Generator.Tests;

public partial class PropertyTests
{
    private static readonly string[] TestMaps =
        [.. Directory.GetFiles(Repository.PathOf("tests", "Maps")).Order().Select(File.ReadAllText)];

    [Fact]
    public void Random_valid_maps_compile_and_what_is_encoded_decodes_to_the_same() => Seeded.Sample(25, random =>
    {
        string json = new RandomMap(random).Make();
        Agreement.Check(Project.Of(json).Build(), MapReader.Read(json).Map, random, words: 24);
    });

    [Fact]
    public void Damaged_text_only_ever_gives_diagnostics_that_point_into_it() => Seeded.Sample(3000, random =>
    {
        string json = TestMaps[random.Next(TestMaps.Length)];
        int at = random.Next(json.Length), length = Math.Min(random.Next(4), json.Length - at);
        string[] scraps = ["", "\"", "{", "]", ",", "-", "9", "x", "\\", "/*", "\n", "\0", "\uD800", "e999", "99999999999999999999"];
        json = random.Next(10) == 0 ? json[..at] : json.Remove(at, length).Insert(at, scraps[random.Next(scraps.Length)]);

        var result = MapReader.Read(json);

        Assert.NotEqual(result.Map is null, result.Errors.Count == 0);
        Assert.All(result.Errors, e => Assert.Equal(json[..e.Place.Offset].Count(c => c == '\n') + 1, e.Place.Line));
    });

    [Fact]
    public void A_map_with_any_value_replaced_gives_diagnostics_or_code_that_compiles()
    {
        string[] values =
        [
            "null", "true", "0", "1", "-1", "7", "64", "2.5", "1e300",
            "\"\"", "\"0x\"", "\"A\"", "\"63:0\"", "\"0xFFFFFFFFFFFFFFFFF\"", "[]", "{}", "[{}]", "[0]",
        ];
        var accepted = new List<string>();
        Seeded.Sample(4000, random =>
        {
            var root = Parse(TestMaps[random.Next(TestMaps.Length)]);
            var nodes = Descendants(root).ToList();
            nodes[random.Next(nodes.Count)].ReplaceWith(JsonNode.Parse(values[random.Next(values.Length)]));
            root["namespace"] = $"Mutant{accepted.Count}";
            if (MapReader.Read(root.ToJsonString()).Map is not null)
            {
                accepted.Add(root.ToJsonString());
            }
        });

        Assert.InRange(accepted.Count, 100, 1500);
        Project.Of([.. accepted.Take(40)]).Build();
    }

    // The names come from generated code itself, so a member that a template gains is tried here with no change to the test.
    [Theory]
    [InlineData(
        """{ "registers": [ { "name": "Holder", "address": 0, "width": 64, "count": 2, "wait": "1ms", "fields": [ @ ] } ] }""",
        """{ "name": "$", "bits": "#" }""")]
    [InlineData(
        """{ "commands": [ @ ] }""",
        """{ "name": "Do#", "encoding": "% aaaa_aaaa", "payload": true, "wait": "1ms", "fields": [ { "name": "$", "letter": "a" } ] }""")]
    [InlineData(
        """{ "status": {}, "registers": [ @ ] }""",
        """{ "name": "$", "address": #, "fields": [ { "name": "Level", "bits": "3:0" } ] }""")]
    [InlineData("""{ "status": {}, "registers": [ @ ] }""", """{ "name": "$", "address": #, "payload": true }""")]
    [InlineData(
        """{ "status": {}, "registers": [ { "name": "Holder", "address": 255 } ], "commands": [ @ ] }""",
        """{ "name": "$", "encoding": "%", "parameters": "aaaa_aaaa", "fields": [ { "name": "Level", "letter": "a" } ] }""")]
    [InlineData("""{ "data": {}, "constants": [ @ ] }""", """{ "name": "$", "value": # }""")]
    [InlineData("""{ "enums": [ { "name": "Holder", "values": [ @ ] } ] }""", """{ "name": "$", "code": # }""")]
    [InlineData(
        """{ "data": {}, "enums": [ @ ] }""",
        """{ "name": "$", "quantities": [ { "name": "$" } ], "values": [ { "name": "$", "code": 0, "numbers": { "$": 1 } } ] }""")]
    public void A_name_that_generated_code_uses_is_refused_or_compiles(string frame, string item)
    {
        var generated = Project.Of(TestMaps).Result.GeneratedSources.SelectMany(source => source.SyntaxTree.GetRoot().DescendantTokens());
        var inherited = typeof(ChipBuilder<>).GetMembers((BindingFlags)(-1)).Select(member => member.Name);
        string[] words = [.. generated.Select(token => token.Text), .. inherited, "Finalize", "ChipChip", "ChipState", "ChipBuilder", "温度"];
        var names = words.Where(name => Word().IsMatch(name)).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        string Item(string name, int i) => item.Replace("$", name).Replace("#", $"{i}").Replace("%", $"{i:B8}");
        string Map(IEnumerable<string> some, int number) =>
            $$"""{ "formatVersion": 1, "device": "Chip", "namespace": "Names{{number}}", """
            + frame[1..].Replace("@", string.Join(",", some.Select(Item)));

        var allowed = names.Where(name => MapReader.Read(Map([name], 0)).Map is not null).ToList();

        Assert.InRange(allowed.Count, names.Count * 2 / 3, names.Count);
        Project.Of([.. allowed.Chunk(64).Select(Map)]).Build();
    }

    private static JsonNode Parse(string json) =>
        JsonNode.Parse(json, documentOptions: new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

    private static IEnumerable<JsonNode> Descendants(JsonNode node)
    {
        var children = node is JsonObject json ? json.Select(member => member.Value) : node as JsonArray ?? [];
        return children.SelectMany(child => Descendants(child).Prepend(child));
    }

    [GeneratedRegex(@"^\p{L}[\p{L}\d]*$")]
    private static partial Regex Word();
}
