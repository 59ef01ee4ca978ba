using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Cli.Tests.Decode;

public class CSharpTests
{
    [Theory]
    [InlineData("S6D0144", "cmd 0x08\ndata 0x0305", ".Write(new BlankPeriod { FrontPorch = 3, BackPorch = 5 });")]
    [InlineData("S6D0144", "cmd 0x01\ndata 0x0194", "is reserved and must be 0 (Page 30).\n    .Write(DriverOutput.Unchecked(0x0194));")]
    [InlineData("S6D0144", "cmd 0x99\ndata 0x0001", ".WriteUnchecked(0x99, 0x0001);")]
    [InlineData("S6D0144", "cmd8 0x00\ndelay 1ms\ncmd8 0x08\ndata 0x0305", ".CommandUnchecked(0x00)\n    .Wait(")]
    [InlineData("S6D0144", "cmd 0x22\ndata 0xF800*20480", ".WriteGram()\n    .WriteData(Repeat(20480, 0xF8, 0x00));")]
    [InlineData("S1D15605", "cmd 0xB3 0x81 0x20", ".SetPage(page: 3)\n    .SetContrast(level: 32);")]
    [InlineData("S1D15605", "cmd 0x81 0xE0", ".CommandRaw(0x81, 0xE0);")]
    [InlineData("S1D15605", "cmd 0x81\nreset", ".CommandUnchecked(0x81)\n    .PulseReset();")]
    [InlineData("S1D15605", "cmd 0xB3*1000 0xB4", "for (long i = 0; i < 1000; i++)\n{\n    init.SetPage(page: 3);\n}\ninit\n")]
    [InlineData("S1D15605", "", "var init = new S1D15605Sequence();")]
    [InlineData("Dcs", "cmd 0x3A\ndata 0x57", ".CommandRaw(0x3A, 0x57);")]
    [InlineData("Sensor", "cmd 0x14\ndata 0xFF 0x0F", ".Write(1, new Threshold { Level = -1 });")]
    public async Task A_pasted_sequence_becomes_code_that_sends_the_same(string chip, string trace, string code) =>
        Assert.Contains(code, await RoundTripAsync(new Target(chip), trace));

    [Theory]
    [InlineData("S1D15605")]
    [InlineData("S6B0741")]
    [InlineData("S6D0114")]
    [InlineData("S6D0144")]
    [InlineData("Dcs")]
    [InlineData("Sensor")]
    public async Task Random_traffic_becomes_code_that_sends_the_same(string chip)
    {
        var target = new Target(chip);
        var map = target.Map;
        var traces = new List<string>();
        Seeded.Sample(12, random => traces.Add(new RandomTraffic(map, random).Next(50)));

        string listing = await RoundTripAsync(target, string.Join('\n', traces));

        Assert.Contains("Unchecked(", listing);
        Assert.Matches(@"\.Write\(new |\.Set\w+\(", listing);
    }

    [Fact]
    public Task A_payload_longer_than_one_step_is_sent_whole() => RoundTripAsync(
        new Target("Dcs"), "cmd 0x2C\ndata" + string.Concat(Enumerable.Range(0, 66_000).Select(n => $" 0x{n % 251:X}")));

    [Fact]
    public void The_example_in_the_manual_is_what_the_tool_prints()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs", "lcdreg.md")).ReplaceLineEndings("\n");
        string Block(string language) => manual.Split($"```{language}\n")[1].Split("```")[0];

        // snippet: decoded-init
        var init = new S6D0144Sequence()
            .PulseReset()
            .Write(new DriverOutput { MirrorSources = true, Lines = 160 })
            // Line 4: BlankPeriod.FrontPorch (R08h): FP takes 2 to 14 lines, not 1 (Table 31).
            .Write(BlankPeriod.Unchecked(0x0102))
            .Wait(TimeSpan.FromMilliseconds(10));
        // end-snippet

        Assert.EndsWith(";\n\n" + Block("csharp"), new Target("S6D0144").Decode(Block("trace"), "csharp").Output);
        Assert.Equal(Written(Block("trace"), 16), Written(init.ToTrace(), 16));
    }

    [Fact]
    public async Task Reads_become_comments() => Assert.Contains(
        "// Line 150 reads Status",
        await RoundTripAsync(new Target("S1D15605"), string.Concat(Enumerable.Repeat("status 0x00\n", 150)) + "cmd 0xAF"));

    [Fact]
    public async Task A_register_may_have_a_name_that_the_listing_also_uses()
    {
        using var folder = new TempFolder();
        string map = folder.Write("Odd.regmap.json", """
            { "formatVersion": 1, "device": "Odd", "namespace": "Mine", "registers": [
              { "name": "Repeat", "address": 1 }, { "name": "TimeSpan", "address": 2 }, { "name": "Timer", "address": 3 },
              { "name": "Ram", "address": 4, "payload": true } ] }
            """);
        const string Trace = "cmd 0x01\ndata 0x01\ncmd 0x02\ndata 0x00\ndelay 1ms\ncmd 0x03\ndata 0x00\ncmd 0x04\ndata 0x00*9\n";

        string listing = Lcdreg.WithInput(Trace, "decode", "--map", map, "-", "--format", "csharp").Output;

        Assert.Equal(Trace, await UserProject.TraceOfAsync(listing, map));
    }

    [Theory]
    [InlineData("<Project />", "using My_App.Odd;")]
    [InlineData("<Project><PropertyGroup><RootNamespace>Acme</RootNamespace></PropertyGroup></Project>", "using Acme.Odd;")]
    public void A_map_with_no_namespace_takes_that_of_its_project(string project, string import)
    {
        using var folder = new TempFolder();
        folder.Write("My-App.csproj", project);
        string map = folder.Write("maps/Odd.regmap.json", """{ "formatVersion": 1, "device": "Odd", "data": {} }""");

        Assert.Contains(import, Lcdreg.Run("decode", "--map", map, "-", "--format", "csharp").Output);
    }

    [Fact]
    public void Eighteen_bit_pixels_are_refused_and_nothing_is_printed()
    {
        var run = new Target("S6D0144").Decode("cmd 0x22\ndata18 0x3FFFF", "csharp");

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.StartsWith("stdin(2,1): A sequence carries whole bytes", run.Error);
    }

    private static async Task<string> RoundTripAsync(Target target, string trace)
    {
        var run = target.Decode(trace, "csharp");
        Assert.Equal("", run.Error);
        int wordBits = target.Map.WordBits;
        Assert.Equal(Written(trace, wordBits), Written(await UserProject.TraceOfAsync(run.Output, target.MapPath), wordBits));
        return run.Output;
    }

    /// <summary>Every reset, wait and written byte, however the trace groups them.</summary>
    private static List<string> Written(string trace, int wordBits)
    {
        var reader = new TraceReader(new StringReader(trace), wordBits);
        var events = new List<string>();
        while (reader.Read())
        {
            events.AddRange(reader.Event switch
            {
                TraceEvent.Reset or TraceEvent.Delay => [$"{reader.Event} {reader.Delay}"],
                TraceEvent.Status or TraceEvent.Read => [],
                _ => reader.Values.ToArray().SelectMany(v => Maps.Bits.ToBytes(v, reader.Bits / 8)).Select(b => $"{reader.Event} {b:X2}"),
            });
        }

        return events;
    }
}
