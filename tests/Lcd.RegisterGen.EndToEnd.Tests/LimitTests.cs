namespace Lcd.RegisterGen.EndToEnd.Tests;

/// <summary>The real tool, just past each stated limit. The caps are there to catch a runaway, not to measure speed.</summary>
public sealed class LimitTests : IDisposable
{
    private const long MostHeap = 256 << 20;
    private static readonly TimeSpan MostTime = TimeSpan.FromSeconds(60);

    private readonly TempFolder _folder = new();

    public static TheoryData<string> MapLimits => [.. LimitMaps.All.Keys];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(MapLimits))]
    public async Task A_map_just_past_a_limit_is_refused_with_its_place(string limit)
    {
        var (edge, make) = LimitMaps.All[limit];

        var run = await Dotnet.Run(MostTime, MostHeap, Dotnet.Program("lcdreg"), "check", _folder.Write("big.regmap.json", make(edge + 1)));

        Assert.Equal(2, run.Exit);
        Assert.Matches(@"big\.regmap\.json\(1,\d+\): error LCD0002: .* at most ", run.Error);
    }

    [Theory]
    [InlineData("data 0x00*16777216", "data 0x00*16777217", "from 1 to 16777216")]
    [InlineData("delay 86400s", "delay 86400.000001s", "at most a day")]
    [InlineData(
        "data 0x00000000000000000000000000000000000000000000000000000000000001",
        "data 0x000000000000000000000000000000000000000000000000000000000000001",
        "at most 64 characters")]
    public async Task A_trace_is_read_up_to_a_limit_and_refused_just_past_it(string atEdge, string past, string message)
    {
        string trace = _folder.Write("big.trace", $"reset\n{atEdge}\n{past}\n"), picture = _folder.PathOf("out.png");

        var run = await Dotnet.Run(MostTime, MostHeap, Dotnet.Program("lcdreg"), "run", "--chip", "S6B0741", trace, "-o", picture);

        Assert.Equal((2, false), (run.Exit, File.Exists(picture)));
        Assert.Matches($@"big\.trace\(3,\d+\): .*{message}", run.Error);
    }
}
