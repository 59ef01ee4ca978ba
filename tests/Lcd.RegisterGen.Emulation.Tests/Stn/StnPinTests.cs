using static Lcd.RegisterGen.Emulation.Tests.Stn.StnBench;

namespace Lcd.RegisterGen.Emulation.Tests.Stn;

public class StnPinTests
{
    public static TheoryData<string> Chips => ["S1D15605", "S6B0741"];

    [Theory, MemberData(nameof(Chips))]
    public void Serial_bytes_arrive_top_bit_first(string name)
    {
        var chip = Selected(name, StnInterface.Spi);
        chip.Pins.Shift(false, 0xB2, 0x11, 0x03);
        chip.Pins.Shift(true, 0x02);
        Assert.Equal([(19, 17)], chip.Lit());
        Assert.Empty(chip.Findings);
    }

    [Theory, MemberData(nameof(Chips))]
    public void Register_select_counts_on_the_eighth_edge_only(string name)
    {
        var chip = Selected(name, StnInterface.Spi);
        for (int edge = 1; edge <= 8; edge++)
        {
            chip.Pins.ClockSerial(dataIn: edge == 8, registerSelect: edge == 8);
        }

        Assert.Equal([(0, 0)], chip.Lit());
    }

    [Theory, MemberData(nameof(Chips))]
    public void Deselecting_drops_a_partial_byte(string name)
    {
        var chip = Selected(name, StnInterface.Spi);
        chip.Pins.ClockSerial(true, false);
        chip.Pins.ClockSerial(true, false);
        Assert.Equal([FindingKind.Truncated], chip.Kinds());

        chip.Pins.SetSelected(false);
        chip.Pins.SetSelected(true);
        chip.Pins.Shift(false, 0xB3);
        Assert.Equal(3, chip.Page);
        Assert.Contains("2 of its 8 bits", Assert.Single(chip.Faults()).Message);
    }

    [Fact]
    public void A_two_byte_command_may_span_two_selections()
    {
        var chip = (S1D15605Emulator)Selected("S1D15605", StnInterface.Spi);
        chip.Pins.Shift(false, 0x81);
        chip.Pins.SetSelected(false);
        chip.Pins.SetSelected(true);
        chip.Pins.Shift(false, 0x15);
        Assert.Equal(21, chip.Registers.SetContrast.Level);
        Assert.Empty(chip.Faults());
    }

    [Theory, MemberData(nameof(Chips))]
    public void A_deselected_chip_hears_nothing(string name)
    {
        var chip = Selected(name, StnInterface.Parallel);
        chip.Pins.SetSelected(false);
        chip.Pins.WriteParallel(false, 0xB3);
        Assert.Equal(0, chip.Page);
        Assert.Empty(chip.Faults());
    }

    [Theory, MemberData(nameof(Chips))]
    public void The_straps_decide_which_pins_count(string name)
    {
        var chip = Selected(name, StnInterface.Parallel);
        chip.Pins.Shift(false, 0xB3);
        Assert.Equal(0, chip.Page);
        Assert.Equal([FindingKind.Ignored], chip.Kinds());
    }

    [Theory, InlineData("S1D15605", 0x40u), InlineData("S6B0741", 0x42u)]
    public void Parallel_strobes_write_and_read(string name, uint status)
    {
        var pins = Selected(name, StnInterface.Parallel).Pins;
        pins.WriteParallel(true, 0x5A);
        pins.WriteParallel(false, 0x00);
        pins.ReadParallel(true);
        Assert.Equal((0x5Au, status), (pins.ReadParallel(true), pins.ReadParallel(false)));
    }

    [Theory, MemberData(nameof(Chips))]
    public void The_serial_interface_cannot_read(string name)
    {
        var chip = Selected(name, StnInterface.Spi).After("data 0xFF 0xFF|cmd 0x00");
        Assert.False(chip.CanRead);
        Assert.Equal([0, 0], chip.Read(2));
        Assert.Equal((0, 0), (chip.Status(), chip.Column));
        Assert.Equal([FindingKind.Ignored], chip.Kinds());
    }

    [Theory, InlineData(1.8, 15), InlineData(3.0, 10), InlineData(5.0, 5)]
    public void The_S1D15605_needs_a_longer_reset_pulse_at_a_lower_supply(double volts, int ticks)
    {
        Assert.Empty(Pulse(new S1D15605Emulator(new() { SupplyVolts = volts }), ticks).Faults());
        Assert.Equal([FindingKind.TooEarly], Pulse(new S1D15605Emulator(new() { SupplyVolts = volts }), ticks - 1).Kinds());
    }

    [Fact]
    public void The_S6B0741_needs_a_reset_pulse_of_1000_ns()
    {
        Assert.Empty(Pulse(new S6B0741Emulator(), 10).Faults());
        Assert.Equal([FindingKind.TooEarly], Pulse(new S6B0741Emulator(), 9).Kinds());
    }

    [Theory, MemberData(nameof(Chips))]
    public void A_command_must_wait_a_microsecond_after_the_reset_pin_rises(string name)
    {
        Assert.Equal([FindingKind.TooEarly], Pulse(Selected(name, StnInterface.Parallel), 10).After("delay 0.9us|cmd 0xE3").Kinds());
        Assert.Empty(Pulse(Selected(name, StnInterface.Parallel), 10).After("delay 1us|cmd 0xE3").Faults());
    }

    [Theory, InlineData("S1D15605", 0xF0, 0x60), InlineData("S6B0741", 0xA2, 0x02)]
    public void In_reset_the_chip_answers_only_status_reads(string name, int during, int after)
    {
        var chip = Selected(name, StnInterface.Parallel);
        chip.Pins.SetReset(true);
        chip.After("cmd 0xB3|delay 2us");
        Assert.Equal((0, during), (chip.Page, chip.Status()));
        Assert.Contains("reset pin is low", chip.WhyBlank());

        chip.Pins.SetReset(false);
        Assert.Equal([during, after], new[] { chip.Status(), chip.Status() });
        Assert.Equal([FindingKind.Ignored], chip.After("cmd 0xE3").Kinds());
    }

    private static StnEmulator Selected(string name, StnInterface strapped)
    {
        StnEmulator chip = name == "S1D15605" ? S1D(board: new() { Interface = strapped }) : S6B(board: new() { Interface = strapped });
        chip.Pins.SetSelected(true);
        return chip;
    }

    private static StnEmulator Pulse(StnEmulator chip, int ticks)
    {
        chip.Pins.SetReset(true);
        chip.Wait(TimeSpan.FromTicks(ticks));
        chip.Pins.SetReset(false);
        return chip;
    }
}
