namespace Lcd.RegisterGen.Cli.Tests;

public class CallTests
{
    [Theory]
    [InlineData("", "Commands:")]
    [InlineData("paint", "Run 'lcdreg --help'")]
    [InlineData("check", "Run 'lcdreg check --help'")]
    [InlineData("check .", ".(1,1): This is a folder, not a file.")]
    [InlineData("check --strict", "There is no option '--strict'.")]
    [InlineData("decode -", "Give either --chip or --map.")]
    [InlineData("decode --chip S6C0668 -", "has no command bus")]
    [InlineData("decode --chip S6D0144 - --format xml", "--format takes text, json or csharp, not 'xml'.")]
    [InlineData("decode --chip S6D0144 none.trace", "none.trace(1,1): There is no such file.")]
    [InlineData("run --chip SSD1306 -", "Choose from S1D15605, S1D15606,")]
    [InlineData("run --chip S6C0668 -", "Use gamma --vgma")]
    [InlineData("run --chip S6D0144", "Give a trace file")]
    [InlineData("run --chip S6D0144 --mirrorx", "There is no option '--mirrorx'.")]
    [InlineData("run --chip S6D0144 - --crop 1,2,3", "four whole numbers")]
    [InlineData("run --chip S6D0144 - -o picture.jpg", "-o writes .png files")]
    [InlineData("run --chip S6D0144 - -o -", "cannot write to standard output")]
    [InlineData("run --chip S1D15605 - --board volts=3", "supply-volts")]
    [InlineData("run --chip S1D15605 - --board supply-volts=3,3", "supply-volts takes a number")]
    [InlineData("gamma --chip SSD1306 --vgma 1", "There is no chip 'SSD1306'.")]
    [InlineData("gamma --chip S1D15605 -", "has no gamma circuit")]
    [InlineData("gamma --chip S6D0144 --vgma 1", "Give either a trace")]
    [InlineData("gamma --chip S6C0668 --vgma 1,2", "takes 10 reference voltages")]
    [InlineData("gamma --chip S6C0668 --vgma 6760,5700", "'6760' is not one")]
    public void A_mistaken_call_gets_exit_2_and_says_what_is_wrong(string call, string message)
    {
        var run = Lcdreg.Run(call.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("decode --help", "--format <text|json|csharp>")]
    [InlineData("run --chip S1D15609 --board help", "supply-volts")]
    [InlineData("gamma --chip S6C0668 --board help", "driver-volts")]
    public void Help_goes_to_standard_output(string call, string text)
    {
        var run = Lcdreg.Run(call.Split(' '));

        Assert.Equal((0, ""), (run.Exit, run.Error));
        Assert.Contains(text, run.Output);
    }

    [Theory]
    [InlineData(32, "")]
    [InlineData(28, "lcdreg: The write failed.")]
    public void A_closed_pipe_ends_the_tool_quietly_and_a_full_disk_does_not(int errno, string message)
    {
        using var output = new FailingWriter(errno);
        using var error = new StringWriter();

        int exit = Tool.Run(["decode", "--chip", "S1D15605", "-"], new Terminal(Stream.Null, output, error));

        Assert.Equal((2, message), (exit, error.ToString().TrimEnd()));
    }

    private sealed class FailingWriter(int errno) : StringWriter
    {
        public override void Flush() => throw new IOException("The write failed.", errno);
    }
}
