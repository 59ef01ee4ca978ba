namespace Lcd.RegisterGen.Tests;

public class TraceTests
{
    [Theory]
    [InlineData("CMD A2h, 0XA1,\t0b0010_1111;  // power on", "cmd 0xA2 0xA1 0x2F")]
    [InlineData("cmd AF 0Bh 0B 7 08 # bare, and the same either way", "cmd 0xAF 0x0B 0x0B 0x07 0x08")]
    [InlineData("data 0xFF * 10 0x00*2", "data 0xFF*10 0x00 0x00")]
    [InlineData("\uFEFF\r\n\r\nReset;\rcmd\u00A00x01; data 0x02", "reset\ncmd 0x01\ndata 0x02")]
    [InlineData("Delay 5 ms\ndelay 0.05s\ndelay .5MS\ndelay 40µs", "delay 5ms\ndelay 50ms\ndelay 500us\ndelay 40us")]
    [InlineData("delay 0.01us", "delay 0.1us")]
    [InlineData("data18 0x3FFFF 0x1\ndata9 0x100", "data18 0x3FFFF 0x00001\ndata9 0x100")]
    [InlineData("", "")]
    public void A_trace_is_read_as_people_type_it(string typed, string plain) => Assert.Equal(plain, Rewrite(typed, 8).TrimEnd());

    [Theory]
    [InlineData("reset\ncmd 0x81 40", 2, 10, "reads differently in hex and decimal. Write 0x40 for hex, or 0x28")]
    [InlineData("\r\n\r\n  cmd 0x1AF", 3, 7, "does not fit in 8 bits")]
    [InlineData("cmd 0x10000000000000001", 1, 5, "does not fit")]
    [InlineData("cmd 0xZZ", 1, 5, "is not a number")]
    [InlineData("cmd -1", 1, 5, "is not a number")]
    [InlineData("write 0x01", 1, 1, "is not an event")]
    [InlineData("cmd # nothing", 1, 1, "at least one value")]
    [InlineData("reset 0x01", 1, 7, "one event a line")]
    [InlineData("delay 10", 1, 7, "a number and a unit")]
    [InlineData("delay 0,5s", 1, 7, "a number and a unit")]
    [InlineData("delay 86400.1s", 1, 7, "at most a day")]
    [InlineData("data 0x00*", 1, 11, "A count must follow")]
    [InlineData("data 0x00*0", 1, 11, "from 1 to 16777216")]
    [InlineData("data 0x00*16777217", 1, 11, "from 1 to 16777216")]
    [InlineData("cmd 0x01 /* no */", 1, 10, "A comment starts with")]
    [InlineData("c\0m\0d\0", 1, 2, "UTF-16")]
    public void What_cannot_be_read_is_refused_at_its_line_and_column(string trace, int line, int column, string message)
    {
        var error = Assert.Throws<TraceFormatException>(() => Rewrite(trace, 8));

        Assert.Equal((line, column), (error.Line, error.Column));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_word_that_is_both_hex_and_binary_is_refused() =>
        Assert.Contains("both hex and binary", Assert.Throws<TraceFormatException>(() => Rewrite("data 0B01", 16)).Message);

    [Fact]
    public void Sixteen_bit_words_are_padded_and_an_odd_byte_is_kept() =>
        Assert.Equal("cmd 0x0008\ndata8 0x01 0x02 0x03\n", Rewrite("cmd 8\ndata8 1 2 3", 16));

    [Fact]
    public void A_long_line_arrives_in_pieces_with_nothing_lost()
    {
        var reader = new TraceReader(new StringReader("\ndata 0x01*8191 0x02\ncmd 0x03"), 8);
        var seen = new List<(long Line, uint Value)>();
        while (reader.Read())
        {
            seen.AddRange(reader.Values.ToArray().Select(value => (reader.Line, value)));
        }

        Assert.Equal([.. Enumerable.Repeat((2L, 1u), 8191), (2, 2), (3, 3)], seen);
    }

    [Fact]
    public void Reads_are_replayed_and_recorded_with_the_answer_that_they_get()
    {
        using var text = new StringWriter();

        new TraceReader(new StringReader("status 0x00\nread 0x00*2"), 8).SendAllTo(new TraceRecorder(text, 8, new ScriptedBus(0x20, 1, 2)));

        Assert.Equal("status 0x20\nread 0x01 0x02\n", text.ToString());
    }

    [Fact]
    public void What_the_recorder_writes_reads_back_the_same() => Seeded.Sample(200, random =>
    {
        int wordBits = 8 << random.Next(2);
        using var text = new StringWriter();
        var recorder = new TraceRecorder(text, wordBits);
        byte[] bytes = [.. Enumerable.Range(0, random.Next(1, 60)).Select(_ => (byte)(random.Next(8) == 0 ? random.Next(256) : 0))];
        var delay = TimeSpan.FromTicks(random.NextInt64(TimeSpan.TicksPerDay));
        recorder.WriteData(bytes);
        recorder.Wait(delay);

        var reader = new TraceReader(new StringReader(text.ToString()), wordBits);
        reader.Read();
        var digits = reader.Values.ToArray().Select(value => value.ToString($"X{reader.Bits / 4}", null));
        Assert.Equal(Convert.ToHexString(bytes), string.Concat(digits));
        reader.Read();
        Assert.Equal(delay, reader.Delay);
    });

    private static string Rewrite(string trace, int wordBits)
    {
        using var text = new StringWriter();
        new TraceReader(new StringReader(trace), wordBits).SendAllTo(new TraceRecorder(text, wordBits));
        return text.ToString();
    }
}
