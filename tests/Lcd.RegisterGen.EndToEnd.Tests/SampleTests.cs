using BigGustave;

namespace Lcd.RegisterGen.EndToEnd.Tests;

public class SampleTests
{
    [Fact]
    public async Task FirstLight_draws_the_pictures_in_the_README_and_its_traces_replay_to_them_with_no_finding()
    {
        using var folder = new TempFolder();

        var run = (await Dotnet.Run(Dotnet.Program("FirstLight"), folder.Root)).Succeeded();

        foreach (string chip in new[] { "S1D15605", "S6B0741", "S6D0144", "S6D0114", "S6C0668" })
        {
            Assert.Contains(folder.PathOf(chip + ".png"), run.Output);
            Assert.Equal(Pixels(Repository.PathOf("docs", "pictures", chip + ".png")), Pixels(folder.PathOf(chip + ".png")));
            if (chip != "S6C0668")
            {
                string replayed = folder.PathOf("replayed.png");
                string trace = folder.PathOf(chip + ".trace");
                var replay = await Dotnet.Run(Dotnet.Program("lcdreg"), "run", "--chip", chip, trace, "-o", replayed);
                Assert.Contains(" 0 errors, 0 warnings", replay.Succeeded().Output);
                Assert.Equal(Pixels(folder.PathOf(chip + ".png")), Pixels(replayed));
            }
        }
    }

    [Fact]
    public async Task OwnChip_prints_the_trace_that_the_manual_shows()
    {
        var run = (await Dotnet.Run(Dotnet.Program("OwnChip"))).Succeeded();

        Assert.Contains($"```\n{run.Output}```", File.ReadAllText(Repository.PathOf("docs", "your-own-chip.md")));
    }

    private static List<Pixel> Pixels(string path)
    {
        var png = Png.Open(path);
        return [.. Enumerable.Range(0, png.Width * png.Height).Select(at => png.GetPixel(at % png.Width, at / png.Width))];
    }
}
