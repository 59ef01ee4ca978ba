using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Cli.Tests.Decode;

public class ListingTests
{
    [Fact]
    public void The_text_lists_each_step_field_and_fault()
    {
        var run = new Target("Dcs").Decode("reset\ncmd 0x2A\ndata 0 9 0 1\ndelay 1.5ms\ncmd 0x2C\ndata 0xFF*20\ncmd 0x01");

        Assert.Equal(1, run.Exit);
        Assert.Equal(
            """
                 1  reset
                 2  SetColumns  0x2A 0x00 0x09 0x00 0x01
                      Start = 9
                      End = 1
                      error rule: SetColumns: The window is empty. It takes Start <= End, and here Start = 9 and End = 1 (Table {1}).
                 4  delay 1500 µs
                 5  WriteMemory  0x2C
                 6  data WriteMemory, 20 words: 0xFF*20
                 7  ? 0x01
                      error unknown-command: The Dcs has no command 0x01.
            Dcs: 2 faults.

            """,
            run.Output);
    }

    [Fact]
    public void The_json_gives_each_field_its_code_and_value()
    {
        var run = new Target("Sensor").Decode("cmd 0x14\ndata 0xFF 0x0F", "json");

        Assert.Equal(0, run.Exit);
        Assert.Equal(
            """{"line":1,"kind":"write","name":"Threshold","address":20,"index":1,"raw":"0x0FFF","fields":["""
            + """{"name":"Level","symbol":null,"code":4095,"value":-1,"unit":null}]}""",
            Assert.Single(run.Json.GetProperty("steps").EnumerateArray()).GetRawText());
    }

    [Theory]
    [InlineData("S1D15605", "cmd 0xF0*100000", 100_000)]
    [InlineData("S1D15605", "cmd16 0xF0F0*16777216", 33_554_432)]
    [InlineData("S6D0144", "cmd 0x01\ndata 0x0194*100000", 100_000)]
    [InlineData("S6D0144", "cmd 0x01\ndata8 0xFF*200000", 200_000)]
    [InlineData("Dcs", "cmd 0x2A*100000", 100_000)]
    public void A_fault_that_one_line_repeats_is_counted(string chip, string trace, long count)
    {
        var run = new Target(chip).Decode(trace, "json");

        Assert.Equal(count, run.Json.GetProperty("findings").EnumerateArray().Sum(f => f.GetProperty("count").GetInt64()));
        Assert.InRange(run.Json.GetProperty("steps").GetArrayLength(), 1, 3);
    }

    [Fact]
    public void A_long_payload_is_one_step() =>
        Assert.Contains("33554432 words", new Target("S6D0144").Decode("cmd 0x22\ndata 0x0000*16777216 0x0001*16777216").Output);

    [Fact]
    public void A_huge_repeat_that_cannot_be_counted_is_refused()
    {
        var run = new Target("S1D15605").Decode("reset\ncmd16 0xAEAF*16777216", "json");

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Matches(@"^stdin\(2,1\): .* at most 4096 times", run.Error);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csharp")]
    public void An_unreadable_trace_prints_no_half_document(string format)
    {
        var run = new Target("S1D15605").Decode("reset\ncmd 0xAF\ncmd 0x81 40", format);

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.StartsWith("stdin(3,10): ", run.Error);
    }

    [Fact]
    public void The_kinds_of_fault_in_a_map_are_those_of_the_runtime() => Assert.Equal(
        Enum.GetValues<FaultKind>().Select(kind => ($"{kind}", (int)kind)),
        Enum.GetValues<ValueFaultKind>().Select(kind => ($"{kind}", (int)kind)));
}
