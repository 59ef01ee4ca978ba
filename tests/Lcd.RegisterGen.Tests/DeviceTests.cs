using TestChips.Sensor;

namespace Lcd.RegisterGen.Tests;

public sealed class DeviceTests : IDisposable
{
    private readonly StringWriter _trace = new();

    private string LastLine => _trace.ToString().TrimEnd().Split('\n')[^1];

    public void Dispose() => _trace.Dispose();

    [Fact]
    public void A_little_endian_register_goes_low_byte_first_both_ways()
    {
        var device = On(new ScriptedBus(0xF0, 0xFF));

        device.Write(2, new Threshold { Level = 0x123 });

        Assert.Equal(-1, device.Read<Temperature>().Reading);
        Assert.Equal("cmd 0x18\ndata 0x23 0x01\ncmd 0x00\nread 0xF0 0xFF\n", _trace.ToString());
    }

    [Fact]
    public void Modify_on_a_write_only_register_starts_from_reset_and_then_from_the_last_write()
    {
        var device = On(new ScriptedBus(0));

        device.Modify<Control>(c => c with { LowPower = true }).Modify<Control>(c => c with { Mode = Mode.OneShot });
        device.PulseReset().Modify<Control>(c => c);

        Assert.Equal("cmd 0x02\ndata 0x80 0x81\ncmd 0x02\ndata 0x81 0x81\nreset\ncmd 0x02\ndata 0x00 0x81\n", _trace.ToString());
    }

    [Fact]
    public void Modify_knows_what_a_sequence_or_an_unchecked_write_left_and_keeps_its_magic_bits()
    {
        On(new ScriptedBus()).Send(new SensorSequence().Write(Control.Unchecked(0xC100))).Modify<Control>(c => c with { LowPower = true });

        Assert.Equal("data 0x80 0xC1", LastLine);
    }

    [Fact]
    public void Modify_clears_only_the_flag_that_it_is_told_to()
    {
        var device = On(new ScriptedBus(0x03, 0x13));

        device.Modify<Interrupts>(i => i with { Enable = true });
        Assert.Equal("data 0x10", LastLine);

        device.Modify<Interrupts>(i => i with { Overrun = true });
        Assert.Equal("data 0x12", LastLine);
    }

    [Fact]
    public void Modify_does_not_repeat_a_clear_from_the_last_write()
    {
        On(new ScriptedBus()).Write(new Interrupts { Ready = true }).Modify<Interrupts>(i => i with { Enable = true });

        Assert.Equal("data 0x10", LastLine);
    }

    [Fact]
    public void Modify_refuses_a_change_that_breaks_a_rule()
    {
        var device = On(new ScriptedBus());

        var error = Assert.Throws<DatasheetException>(
            () => device.Modify<Control>(c => c with { LowPower = true, Mode = Mode.Continuous }));

        Assert.Equal((FaultKind.Rule, ""), (error.Fault.Kind, _trace.ToString()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void After_a_failed_write_Modify_does_not_guess_until_the_register_is_written_whole(bool inSequence)
    {
        var bus = new ScriptedBus { Fails = true };
        var device = On(bus);
        Assert.Throws<IOException>(() => inSequence ? device.Send(new SensorSequence().Write(new Control())) : device.Write(new Control()));
        bus.Fails = false;

        Assert.Throws<InvalidOperationException>(() => device.Modify<Control>(c => c));
        device.Write(new Control { Mode = Mode.OneShot }).Modify<Control>(c => c with { LowPower = true });
        Assert.Equal("data 0x81 0x81", LastLine);
    }

    [Fact]
    public void A_read_on_a_bus_that_cannot_read_sends_nothing()
    {
        Assert.Throws<NotSupportedException>(() => On(new ScriptedBus()).Read<Temperature>());
        Assert.Empty(_trace.ToString());
    }

    [Theory]
    [InlineData(0x40, 0, "The Sensor has no register at R40h.")]
    [InlineData(0x30, 0, "Fifo (R30h) cannot be written.")]
    [InlineData(0x04, 0x100, "Interrupts is 8 bits wide, and 256 does not fit.")]
    [InlineData(0x00, 0x5B, "TriggerNow: bit 0 of R00h is reserved and must be 0.")]
    public void A_bad_raw_write_throws_before_any_byte(int address, ulong word, string message)
    {
        Assert.Equal(message, Assert.Throws<DatasheetException>(() => On(new ScriptedBus()).WriteRaw(address, word)).Message);
        Assert.Empty(_trace.ToString());
    }

    [Fact]
    public void An_unchecked_write_reaches_an_address_that_the_map_does_not_know() =>
        Assert.Equal("cmd 0x7F\ndata 0xA5\n", new SensorSequence().WriteUnchecked(0x7F, 0xA5).ToTrace());

    [Fact]
    public void A_repeated_register_has_no_index_past_its_count()
    {
        Assert.Equal(0x14, Threshold.AddressOf(1));
        Assert.Throws<DatasheetException>(() => new SensorSequence().Write(Runtime.Value(3), new Threshold()));
    }

    [Fact]
    public void Encoding_sending_and_decoding_allocate_nothing()
    {
        var device = new SensorDevice(new ScriptedBus());
        var decoder = new SensorDecoder();
        bool Work()
        {
            device.Write(new Control { Rate = Runtime.Value(50) });
            decoder.Command(0x02);
            decoder.Data(0x10);
            return decoder.Data(0x80).Is(out Control control) && control.Rate == 50;
        }

        Work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        bool decoded = Work();

        Assert.Equal((0, true), (GC.GetAllocatedBytesForCurrentThread() - before, decoded));
    }

    private SensorDevice On(IBus bus) => new(new TraceRecorder(_trace, SensorChip.WordBits, bus));
}
