using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Cli.Tests.Traces;

public class SavedTraceTests
{
    private static readonly string Saved = Repository.PathOf("tests", "Lcd.RegisterGen.Cli.Tests", "Traces", "Format1.trace");

    [Fact]
    public void A_format_1_trace_reads_as_it_always_has()
    {
        using var file = File.OpenText(Saved);
        var reader = new TraceReader(file, wordBits: 16);
        var events = new List<string>();
        while (reader.Read())
        {
            events.Add($"{reader.Line} {reader.Event}" + reader.Event switch
            {
                TraceEvent.Reset => "",
                TraceEvent.Delay => $" {reader.Delay.TotalMicroseconds}",
                _ => $"/{reader.Bits}" + string.Concat(reader.Values.ToArray().Select(value => $" {value:X}")),
            });
        }

        Assert.Equal(
            [
                "2 Reset", "3 Delay 10000", "4 Delay 1500000", "5 Delay 40",
                "6 Command/16 8", "7 Data/16 305 A2 2F 7 FF", "8 Command/8 0 22", "9 Command/16 22",
                "10 Data/16 F800 F800 F800 0 0", "11 Data/8 FC", "12 Data/9 1FF", "13 Data/16 1234", "14 Data/18 3FFFF",
                "16 Status/16 42", "17 Status/8 42", "18 Status/16 4242",
                "19 Read/16 144", "20 Read/8 1", "21 Read/9 100", "22 Read/16 ABCD", "23 Read/18 20000",
            ],
            events);
    }

    [Theory]
    [InlineData("run")]
    [InlineData("decode")]
    public void The_tool_takes_every_event(string verb)
    {
        var run = Lcdreg.Run(verb, "--chip", "S6D0144", Saved);

        Assert.Equal((1, ""), (run.Exit, run.Error));
        Assert.Contains("error reserved-bits: BlankPeriod", run.Output);
    }

    [Fact]
    public void What_is_recorded_can_be_played_again()
    {
        // snippet: record-and-replay
        using var trace = new StringWriter();
        var recorder = new TraceRecorder(trace, S6D0144Chip.WordBits, next: new S6D0144Emulator());
        new S6D0144Device(recorder).PulseReset().Write(new BlankPeriod { FrontPorch = 3, BackPorch = 5 });

        using var copy = new StringWriter();
        var reader = new TraceReader(new StringReader(trace.ToString()), S6D0144Chip.WordBits);
        reader.SendAllTo(new TraceRecorder(copy, S6D0144Chip.WordBits));   // or to any other IBus
        // end-snippet

        Assert.Equal("reset\ncmd 0x0008\ndata 0x0305\n", copy.ToString());
    }
}
