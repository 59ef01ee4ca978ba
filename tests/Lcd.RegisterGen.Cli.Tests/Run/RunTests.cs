namespace Lcd.RegisterGen.Cli.Tests.Run;

public sealed class RunTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("s1d15605", "", 132, 65)]
    [InlineData("S1D15607", "", 132, 33)]
    [InlineData("S6B0741", "", 128, 129)]
    [InlineData("s6D0114", "", 132, 176)]
    [InlineData("S6D0144", "--crop 2,1,10,20 --mirror-x --scale 3", 30, 60)]
    public void The_picture_has_the_size_of_the_chip_or_of_the_crop(string chip, string flags, int width, int height)
    {
        string path = _folder.PathOf("new/picture.png");
        string[] mounting = flags.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(0, Lcdreg.WithInput("reset", ["run", "--chip", chip, "-", "-o", path, .. mounting]).Exit);

        // A PNG states its width and height at bytes 16 and 20, high byte first.
        byte[] png = File.ReadAllBytes(path);
        Assert.Equal((width, height), ((png[18] << 8) | png[19], (png[22] << 8) | png[23]));
    }

    [Fact]
    public void An_error_gives_exit_1_with_its_line_and_the_picture_is_still_written()
    {
        string path = _folder.PathOf("picture.png");

        var run = Lcdreg.WithInput("reset\ncmd 0xF0", "run", "--chip", "S1D15605", "-", "-o", path);

        Assert.Equal(1, run.Exit);
        Assert.StartsWith("stdin(2): error forbidden-command: ", run.Output);
        Assert.True(File.Exists(path));
    }

    [Fact]
    public void An_unreadable_trace_leaves_the_old_picture()
    {
        string path = _folder.Write("picture.png", "old");

        var run = Lcdreg.WithInput("reset\n  wait 1ms", "run", "--chip", "S1D15605", "-", "-o", path, "--format", "json");

        Assert.Equal((2, "", "old"), (run.Exit, run.Output, File.ReadAllText(path)));
        Assert.StartsWith("stdin(2,3): ", run.Error);
    }

    [Fact]
    public void The_picture_never_replaces_the_trace()
    {
        string trace = _folder.Write("init.trace", "reset");

        Assert.Equal((2, "reset"), (Lcdreg.Run("run", "--chip", "S1D15605", trace, "-o", trace).Exit, File.ReadAllText(trace)));
    }

    [Fact]
    public void A_picture_that_cannot_be_written_is_named()
    {
        string path = Path.Combine(_folder.Write("file", ""), "picture.png");

        var run = Lcdreg.Run("run", "--chip", "S1D15605", "-", "-o", path);

        Assert.Equal(2, run.Exit);
        Assert.StartsWith($"{path}(1,1): The file cannot be written.", run.Error);
    }

    [Fact]
    public void A_finding_on_100000_lines_is_counted()
    {
        string trace = "reset\n" + string.Concat(Enumerable.Repeat("cmd 0xF0\n", 100_000));

        var findings = Lcdreg.WithInput(trace, "run", "--chip", "S1D15605", "-", "--format", "JSON").Json.GetProperty("findings");

        Assert.Equal(
            [(2, 1), (3, 1), (4, 1), (5, 1), (6, 99_996)],
            findings.EnumerateArray().Where(f => f.GetProperty("kind").GetString() == "forbidden-command")
                .Select(f => (f.GetProperty("line").GetInt32(), f.GetProperty("count").GetInt32())));
    }

    [Fact]
    public void A_board_setting_reaches_the_emulator()
    {
        static string Findings(params string[] board) =>
            Lcdreg.WithInput("reset\nstatus 0x00", ["run", "--chip", "S1D15605", "-", .. board]).Output;

        Assert.DoesNotContain("warning ignored", Findings());
        Assert.Contains("warning ignored", Findings("--board", "Interface=SPI"));
    }
}
