using Lcd.RegisterGen.Chips.S1D15605;
using static Lcd.RegisterGen.Emulation.Tests.Stn.StnBench;

namespace Lcd.RegisterGen.Emulation.Tests.Stn;

public class S1D15605ControlTests
{
    private const string ChangeEverything = "data 0x01|cmd 0xA1 0xA7 0xA3 0x45 0xC8 0x81 0x10 0xAD 0x03 0xB2 0x12 0xE0|";

    [Theory, InlineData("", 0x60), InlineData("cmd 0xAF", 0x40), InlineData("cmd 0xA1", 0x20), InlineData("cmd 0xA1 0xAF", 0x00)]
    public void The_status_bits_are_the_opposite_of_their_commands(string trace, int status) =>
        Assert.Equal(status, new S1D15605Emulator().After($"reset|{trace}").Status());

    [Theory, InlineData("cmd 0xE2"), InlineData("reset")]
    public void Either_reset_restores_items_11_to_19(string reset)
    {
        var chip = S1D(ChangeEverything + reset);
        var state = chip.Registers;
        Assert.Equal((0, 0, 0, 32), (chip.Page, chip.Column, state.SetStartLine.Line, state.SetContrast.Level));
        Assert.Equal((false, ResistorRatio.Times3_0), (state.SetCommonDirection.Reversed, state.SetResistorRatio.Ratio));
        Assert.False(chip.IsStaticIndicatorLit);
        Assert.Equal(3, chip.After("cmd 0x03").Column);
    }

    [Theory, InlineData("cmd 0xE2", true), InlineData("reset", false)]
    public void Only_the_pin_restores_items_1_to_10(string reset, bool kept)
    {
        var state = S1D(ChangeEverything + reset).Registers;
        bool[] settings =
        [
            state.SetDisplay.On, state.SetInverse.On, state.SetSegmentDirection.Reversed, state.SetPower.Booster,
            state.SetBias.Bias == Bias.OneSeventh,
        ];
        Assert.Equal([kept, kept, kept, kept, kept], settings);
    }

    [Fact]
    public void A_reset_keeps_RAM() => Assert.Equal([(0, 0)], S1D(ChangeEverything + "cmd 0xE2|" + S1DPowerUp).Lit());

    [Fact]
    public void The_reset_command_is_no_substitute_for_the_pin()
    {
        var chip = new S1D15605Emulator().After("cmd 0xE2|cmd 0x2F 0xAF|data 0x01");
        Assert.Equal((FindingKind.NoReset, 1), chip.Findings.Select(f => (f.Kind, f.Line)).Single());
        Assert.Equal([(0, 0)], chip.Lit());
    }

    [Theory]
    [InlineData("cmd 0xF8 0x00", FindingKind.ForbiddenCommand)]
    [InlineData("cmd 0x30", FindingKind.UnknownCommand)]
    [InlineData("cmd 0x81|data 0x00|cmd 0x00", FindingKind.Truncated)]
    public void The_chip_goes_on_after_a_bad_command(string trace, FindingKind kind)
    {
        var chip = S1D($"{trace}|data 0x01");
        Assert.Equal([kind], chip.Kinds());
        Assert.Equal([(0, 0)], chip.Lit());
    }

    [Theory, InlineData("cmd 0x81"), InlineData("cmd 0xAD"), InlineData("cmd 0x81|reset")]
    public void A_command_without_its_second_byte_is_truncated(string trace) => Assert.Equal([FindingKind.Truncated], S1D(trace).Kinds());

    [Theory]
    [InlineData("0x00", "........")]
    [InlineData("0x01", "####....")]
    [InlineData("0x02", "##..##..")]
    [InlineData("0xFF", "########")]
    public void The_static_indicator_blinks_at_intervals_of_a_second_or_half(string mode, string quarterSeconds)
    {
        var chip = S1D($"delay 0.3s|cmd 0xAD {mode}");
        foreach (char expected in quarterSeconds)
        {
            Assert.Equal(expected == '#', chip.IsStaticIndicatorLit);
            chip.After("delay 250ms");
        }

        Assert.False(chip.After("cmd 0xAC").IsStaticIndicatorLit);
    }

    [Theory, InlineData("cmd 0xAE 0xA5"), InlineData("cmd 0xA5 0xAE")]
    public void Sleep_stops_the_supplies_and_leaves_RAM_open(string sleep)
    {
        var chip = S1D($"{sleep}|data 0x01");
        Assert.Equal((PowerSaveMode.Sleep, default, 0), (chip.PowerSave, chip.Levels, chip.FrameRate));
        Assert.Empty(chip.Lit());
        Assert.Equal(PowerSaveMode.None, chip.After("cmd 0xA4").PowerSave);
        Assert.Equal([(0, 0)], chip.After("cmd 0xAF").Lit());
    }

    [Fact]
    public void Standby_runs_the_static_indicator_until_a_reset_command_makes_it_sleep()
    {
        var chip = S1D("cmd 0xAD 0x03 0xAE 0xA5");
        Assert.Equal((PowerSaveMode.Standby, true), (chip.PowerSave, chip.IsStaticIndicatorLit));
        Assert.Equal((PowerSaveMode.Sleep, false), (chip.After("cmd 0xE2").PowerSave, chip.IsStaticIndicatorLit));
    }

    [Fact]
    public void A_blank_display_lists_every_cause()
    {
        string why = new S1D15605Emulator().After("reset|cmd 0x2A 0xA5").WhyBlank();
        Assert.All(["in sleep", "display is off", "booster, follower (Table 8)"], cause => Assert.Contains(cause, why));
    }

    [Fact]
    public void Drawing_below_the_last_common_is_a_blank_display() =>
        Assert.Contains("No dot is lit", S1D("cmd 0xB4|data 0xFF", new() { Variant = S1D15605Variant.S1D15607 }).WhyBlank());

    [Theory]
    [InlineData(Grade.D00B, "cmd 0xAE 0xA5", false)]
    [InlineData(Grade.D00B, "cmd 0xAE 0xA5|reset", true)]
    [InlineData(Grade.D00B, "", true)]
    [InlineData(Grade.D11B, "cmd 0xAE 0xA5", true)]
    [InlineData(Grade.D11B, "cmd 0xAE 0xA5|reset", false)]
    [InlineData(Grade.D11B, "", true)]
    public void Only_grade_D11B_is_reset_between_power_save_and_power_off(Grade grade, string shutDown, bool wrong)
    {
        var chip = S1D(shutDown, new() { Grade = grade });
        chip.CyclePower();
        Assert.Equal(wrong ? [FindingKind.BadSequence] : [], chip.Kinds());
    }

    [Fact]
    public void A_power_cycle_loses_RAM_and_calls_for_a_reset()
    {
        var chip = S1D("data 0xFF|cmd 0xAE 0xA5");
        chip.CyclePower();
        Assert.Empty(chip.After("cmd 0x2F 0xAF").Lit());
        Assert.Equal([FindingKind.NoReset], chip.Kinds());
    }

    [Fact]
    public void A_slave_shows_its_own_RAM_on_the_masters_clock_and_levels()
    {
        var master = S1D("data 0x01|delay 1ms", new() { HasSlave = true });
        var slave = master.Slave.After("reset|cmd 0xAF|data 0x02|delay 2ms");
        Assert.Equal([(0, 0)], master.Lit());
        Assert.Equal([(0, 1)], slave.Lit());
        Assert.Equal((-8.49, 84.6), (Math.Round(slave.Levels.V5, 2), Math.Round(slave.FrameRate, 1)));
        Assert.Equal((3, 3), (master.Now.Milliseconds, slave.Now.Milliseconds));
        Assert.Empty(slave.Findings);
    }

    [Fact]
    public void A_slave_is_blanked_by_its_master_and_has_no_supplies_of_its_own()
    {
        var slave = S1D("cmd 0xAE", new() { HasSlave = true }).Slave.After("reset|cmd 0x2F 0xAF|data 0x02");
        Assert.Empty(slave.Lit());
        Assert.Contains("master is not driving", slave.WhyBlank());
        Assert.Equal([FindingKind.Ignored], slave.Kinds());
    }

    [Theory]
    [InlineData("")]
    [InlineData("data 0xFF|cmd 0x10 0x00|data 0x00")]
    public void A_cleared_screen_is_no_fault(string trace) => Assert.Empty(S1D(trace).Findings);

    [Fact]
    public void A_screen_that_is_filled_while_inverse_is_cleared() =>
        Assert.Empty(S1D("cmd 0xA7|" + string.Concat(Enumerable.Range(0, 9).Select(p => $"cmd 0xB{p} 0x10 0x00|data 0xFF*132|"))).Findings);
}
