using System.Text.Json;
using Json.Schema;
using Lcd.RegisterGen.Maps.Reading;

namespace Lcd.RegisterGen.Generator.Tests;

public class SchemaTests
{
    private static readonly string SchemaText = File.ReadAllText(Repository.PathOf("registermaps", "regmap.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(SchemaText);
    private static readonly JsonElement Definitions = Parse(SchemaText).GetProperty("$defs");

    public static TheoryData<string> Maps =>
    [
        .. new[] { "registermaps", "tests/Maps" }
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.regmap.json"))
            .Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    [Fact]
    public void The_schema_has_exactly_the_readers_keys_and_explains_each()
    {
        var objects = Definitions.EnumerateObject().Where(d => d.Value.TryGetProperty("properties", out _)).ToList();

        Assert.Equal(MapKeys.ByObject.Keys.Order(), objects.Select(d => d.Name).Order());
        Assert.All(objects, definition =>
        {
            var properties = definition.Value.GetProperty("properties").EnumerateObject();
            Assert.Equal(MapKeys.ByObject[definition.Name].Order(), properties.Select(p => p.Name).Order());
            Assert.All(properties, p => Assert.True(IsDescribed(p.Value) || IsDescribed(Definitions.GetProperty(p.Name))));
        });
    }

    [Fact]
    public void The_manual_names_every_key()
    {
        string page = File.ReadAllText(Repository.PathOf("docs", "map-format.md"));

        var known = MapKeys.ByObject.Values.SelectMany(keys => keys);
        Assert.DoesNotContain(known, key => !page.Contains($"`{key}`") && !page.Contains($"\"{key}\""));
    }

    [Theory]
    [MemberData(nameof(Maps))]
    public void Every_map_passes_the_schema_and_reads_to_equal_models(string path)
    {
        string json = File.ReadAllText(Repository.PathOf(path));
        var first = MapReader.Read(json);

        Assert.True(Schema.Evaluate(Parse(json)).IsValid);
        Assert.Empty(first.Errors);
        Assert.Equal(first.Map, MapReader.Read("\n\n" + json.ReplaceLineEndings("\r\n")).Map);
        Assert.Equal(Shapes(first.Map), Shapes(MapReader.Read(first.CompactJson).Map));
    }

    [Theory]
    [InlineData("""{ "formatVersion": 1 }""")]
    [InlineData("""{ "formatVersion": 2, "device": "A" }""")]
    [InlineData("""{ "formatVersion": 1, "device": "A", "register": [] }""")]
    [InlineData("""{ "formatVersion": 1, "device": "A", "words": [ {} ] }""")]
    [InlineData("""{ "formatVersion": 1, "device": "A", "registers": [ { "name": "R", "address": "0xZZ" } ] }""")]
    [InlineData("""{ "formatVersion": 1, "device": "A", "registers": [ { "name": "R", "address": 0, "wait": "soon" } ] }""")]
    public void The_schema_and_the_reader_both_refuse(string json)
    {
        Assert.False(Schema.Evaluate(Parse(json)).IsValid);
        Assert.NotEmpty(MapReader.Read(json).Errors);
    }

    private static JsonElement Parse(string json) =>
        JsonDocument.Parse(json, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }).RootElement;

    private static bool IsDescribed(JsonElement schema) => schema.TryGetProperty("description", out _);

    private static IEnumerable<(string, BigInteger, BigInteger)> Shapes(ChipMap map) =>
        map.Entries.Select(e => (e.Name, e.Default, e.FieldMask));
}
