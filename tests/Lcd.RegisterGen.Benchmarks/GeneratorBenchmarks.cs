using Lcd.RegisterGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>From a map's text to its C#, with nothing cached. Each register has four fields and a rule.</summary>
public class GeneratorBenchmarks
{
    private readonly CSharpCompilation _compilation = CSharpCompilation.Create("Empty");
    private readonly Map _small = new(registers: 200);
    private readonly Map _large = new(registers: 2000);

    /// <summary>Gives the JIT time to optimize all of it. Otherwise the small map, which goes first, would flatter the ratio.</summary>
    [GlobalSetup]
    public void WarmUp()
    {
        for (int i = 0; i < 200; i++)
        {
            Generate(_small);
        }
    }

    [Benchmark(Baseline = true)]
    public void Registers200() => Generate(_small);

    [Benchmark]
    public void Registers2000() => Generate(_large);

    private void Generate(Map map)
    {
        var driver = CSharpGeneratorDriver.Create([new RegisterMapGenerator().AsSourceGenerator()], [map]);
        var result = driver.RunGenerators(_compilation).GetRunResult().Results[0];
        Require.That(result.Diagnostics.IsEmpty && !result.GeneratedSources.IsEmpty, "The generator refused the map.");
    }

    private sealed class Map(int registers) : AdditionalText
    {
        private readonly SourceText _text = SourceText.From($$"""
            { "formatVersion": 1, "device": "Large", "namespace": "Bench", "addressBits": 16, "registerBits": 16,
              "enums": [ { "name": "Speed", "values": [ { "name": "Slow", "code": 0 }, { "name": "Fast", "code": 2 } ] } ],
              "registers": [ {{string.Join(",\n", Enumerable.Range(0, registers).Select(Register))}} ] }
            """);

        public override string Path => "Large.regmap.json";

        public override SourceText GetText(CancellationToken cancellationToken = default) => _text;

        private static string Register(int address) => $$"""
            { "name": "Channel{{address:D4}}", "address": {{address}}, "access": "readWrite", "reset": "0x0202", "summary": "A channel.",
              "fields": [
                { "name": "Enabled", "bits": "15", "summary": "Turns it on." },
                { "name": "Speed", "bits": "13:12", "enum": "Speed", "summary": "How fast it runs." },
                { "name": "Lead", "bits": "11:8", "min": 2, "max": 14, "unit": "lines", "summary": "Idle lines before." },
                { "name": "Lag", "bits": "3:0", "min": 2, "max": 14, "unit": "lines", "summary": "Idle lines after." } ],
              "rules": [ { "require": "Lead + Lag <= 16", "message": "They share 16 lines." } ] }
            """;
    }
}
