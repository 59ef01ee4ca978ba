using System.Text.Json;
using Lcd.RegisterGen.Cli.Input;
using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Tests.Docs;

/// <summary>The shipped maps, one with everything that they lack, and one whose every text tries to be markup.</summary>
internal static class TestMaps
{
    public const string Everything = "Everything";

    public static string EverythingPath { get; } =
        Repository.PathOf("tests", "Lcd.RegisterGen.Cli.Tests", "Docs", "Everything.regmap.json");

    public static ChipMap Load(string device) => device == Everything ? MapFiles.Load(EverythingPath)[0] : MapFiles.Shipped(device);

    public static ChipMap Read(string json)
    {
        var result = MapReader.Read(json);
        Assert.Empty(result.Errors);
        return result.Map;
    }

    /// <summary>A map that has one text in every place that takes any.</summary>
    public static ChipMap Saying(string text) => Read("""
        { "formatVersion": 1, "device": "Chip", "summary": @T, "datasheet": @T,
          "index": { "bits": "6:0", @P }, "data": { "access": "write", @P },
          "variants": [ { "name": "One", @P } ],
          "enums": [
            { "name": "Mode", @P, "quantities": [ { "name": "Volts", "unit": @T, @P } ],
              "values": [ { "name": "Low", "code": 0, "numbers": { "Volts": 1 }, @P } ] },
            { "name": "Unused", @P, "values": [ { "name": "Only", "code": 0, @P } ] } ],
          "registers": [ { "name": "Setup", "address": 1, @P,
            "fields": [
              { "name": "Level", "bits": "3:0", "max": 9, "unit": @T, @P, "quantities": [ { "name": "Amps", "unit": @T, @P } ] },
              { "name": "Kind", "bits": "5:4", "enum": "Mode", @P } ],
            "rules": [ { "require": "Level < 5 || Level > 7", "message": @T, "source": @T } ] } ],
          "commands": [ { "name": "Go", "encoding": "1000_0000", @P } ],
          "macros": [ { "name": "Start", "steps": [ { "command": "Go" } ], @P } ],
          "rules": [ { "require": "Setup.Level != 3", "message": @T, "source": @T } ],
          "constants": [ { "name": "Rows", "value": 1, "unit": @T, @P } ],
          "tables": [ { "name": "Curve", "values": [1], "unit": @T, @P } ] }
        """.Replace("@P", "\"summary\": @T, \"symbol\": @T, \"source\": @T").Replace("@T", JsonSerializer.Serialize(text)));
}

internal sealed class EveryMap : TheoryData<string>
{
    public EveryMap() => AddRange([.. MapFiles.ShippedNames, TestMaps.Everything]);
}
