using Lcd.RegisterGen.Chips.S6B0741;
using static Lcd.RegisterGen.Emulation.Tests.Stn.StnBench;

namespace Lcd.RegisterGen.Emulation.Tests.Stn;

public class S6B0741ControlTests
{
    private const string ChangeEverything =
        "cmd 0xA1 0xC8 0xA7 0x40 0x05 0x44 0x03 0x48 0x40 0x4C 0x01 0x52 0x81 0x10 0x8E 0x11 0xA3 0x12|";

    private static readonly S6B0741Board ThreePin = new() { Interface = StnInterface.ThreePinSpi };

    [Fact]
    public void The_status_has_the_display_bit_and_the_size_code()
    {
        var chip = S6B();
        Assert.Equal((0x42, 0x02), (chip.Status(), chip.After("cmd 0xAE").Status()));
    }

    [Theory, InlineData("cmd 0xE2"), InlineData("reset")]
    public void Either_reset_restores_the_address_contrast_and_palette(string reset)
    {
        var chip = S6B(ChangeEverything + reset);
        var state = chip.Registers;
        Assert.Equal((0, 0, 0, 32), (chip.Page, chip.Column, state.SetStartLine.Line, state.SetContrast.Level));
        Assert.Equal((ResistorRatio.Times2_3, PwmResolution.Steps9), (state.SetResistorRatio.Ratio, state.SetGrayMode.Resolution));
        Assert.Equal(
            (0, 15, 15),
            (state.SetLightGrayFrames3And4.Frame4, state.SetDarkGrayFrames1And2.Frame1, state.SetBlackFrames1And2.Frame2));
    }

    [Theory, InlineData("cmd 0xE2", true), InlineData("reset", false)]
    public void Only_the_pin_restores_the_scan_and_the_supplies(string reset, bool kept)
    {
        var chip = S6B(ChangeEverything + reset);
        var state = chip.Registers;
        bool[] settings =
        [
            state.SetDisplay.On, state.SetInverse.On, state.SetIcons.On, state.SetSegmentDirection.Reversed,
            state.SetCommonDirection.Reversed, state.SetFirstCommon.Common != 0,
            state.SetDuty.Lines != 128, state.SetLineInversion.Inversion != LineInversion.EveryFrame,
            state.SetBias.Bias != Bias.OneTwelfth, state.SetStepUp.StepUp != StepUp.Times3, state.SetPower.Follower, chip.FrameRate > 0,
        ];
        Assert.Equal(Enumerable.Repeat(kept, 12), settings);
    }

    [Fact]
    public void The_palette_after_a_reset_shows_nothing()
    {
        var chip = new S6B0741Emulator().After("reset|cmd 0xAB 0x2F 0xAF|data 0xFF*256");
        Assert.Empty(chip.Lit());
        Assert.Contains("above the 9 PWM steps", chip.WhyBlank());
        Assert.Empty(chip.After("cmd 0x93").Findings);
    }

    [Fact]
    public void A_blank_display_lists_every_cause()
    {
        string why = new S6B0741Emulator().After("reset|cmd 0xA9").WhyBlank();
        Assert.All(["in sleep", "display is off", "oscillator is off", "booster", "palette"], cause => Assert.Contains(cause, why));
    }

    [Fact]
    public void Nothing_shows_without_the_oscillator() =>
        Assert.Empty(new S6B0741Emulator().After("reset|cmd 0x2F 0x93 0xAF|data 0xFF 0xFF").Lit());

    [Theory, InlineData("0xE1"), InlineData("0xA8")]
    public void Sleep_stops_the_supplies_and_the_oscillator_until_it_is_released(string wake)
    {
        var chip = S6B("cmd 0xA9|data 0x01");
        Assert.Equal((PowerSaveMode.Sleep, default, 0), (chip.PowerSave, chip.Levels, chip.FrameRate));
        Assert.Empty(chip.Lit());
        Assert.Equal([(0, 0)], chip.After($"cmd {wake}").Lit());
    }

    [Theory, InlineData("0x00"), InlineData("0x0F"), InlineData("0x81")]
    public void A_duty_outside_16_to_128_is_no_operation(string lines)
    {
        var chip = S6B($"cmd 0x48 {lines}");
        Assert.Equal(128, chip.Registers.SetDuty.Lines);
        Assert.Equal([FindingKind.ForbiddenValue], chip.Kinds());
    }

    [Fact]
    public void The_duty_is_changed_in_power_save()
    {
        Assert.Empty(S6B("cmd 0xAE 0xA9 0x48 0x20 0xE1 0xAF").Faults());
        Assert.Equal([FindingKind.BadSequence], S6B("cmd 0x48 0x20").Kinds());
    }

    [Theory]
    [InlineData("0x4C 0x0E", true)] // 128 / 16
    [InlineData("0x4C 0x0E 0xA3", false)] // 129 / 16
    [InlineData("0x4C 0x0E 0xE4", false)]
    [InlineData("0x4C 0x0B", false)] // 128 / 13
    [InlineData("0x4C 0x1E 0x48 0x60", false)] // 96 / 32
    [InlineData("0x4C 0x01 0x48 0x60", true)] // 96 / 3
    public void N_line_inversion_leaves_a_DC_bias_when_duty_over_N_is_even(string commands, bool biased) =>
        Assert.Equal(biased, S6B($"cmd 0xAE {commands} 0xAF").Findings.Any(f => f.Message.Contains("DC bias", StringComparison.Ordinal)));

    [Fact]
    public void On_3_pin_SPI_the_length_byte_is_one_less_than_the_data()
    {
        var chip = S6B(board: ThreePin);
        chip.Pins.SetSelected(true);
        chip.Pins.Shift(true, 0xE8, 0x01, 0x01, 0x01, 0xB2);
        chip.Pins.SetSelected(false);
        Assert.Equal([(0, 0)], chip.Lit());
        Assert.Equal(2, chip.Page);
        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void On_3_pin_SPI_FF_announces_256_bytes()
    {
        Assert.Equal([FindingKind.Truncated], S6B("cmd 0xE8 0xFF|data 0x01*255", ThreePin).Kinds());
        Assert.Empty(S6B("cmd 0xE8 0xFF|data 0x01*256", ThreePin).Findings);
    }

    [Fact]
    public void On_3_pin_SPI_deselecting_ends_the_data_early()
    {
        var chip = S6B(board: ThreePin);
        chip.Pins.SetSelected(true);
        chip.Pins.Shift(false, 0xE8, 0x03, 0x01);
        chip.Pins.SetSelected(false);
        chip.Pins.SetSelected(true);
        chip.Pins.Shift(false, 0xB2);
        Assert.Equal(2, chip.Page);
        Assert.Contains("3 bytes short", Assert.Single(chip.Findings).Message);
    }

    [Fact]
    public void On_3_pin_SPI_data_that_is_not_announced_is_commands()
    {
        var chip = S6B("data 0xB2", ThreePin);
        Assert.Equal(2, chip.Page);
        Assert.Equal([FindingKind.BadSequence], chip.Kinds());
    }

    [Fact]
    public void Other_interfaces_ignore_the_data_length()
    {
        var chip = S6B("cmd 0xE8 0x03 0xB2");
        Assert.Equal(2, chip.Page);
        Assert.Equal([FindingKind.Ignored], chip.Kinds());
    }

    [Theory, InlineData("", true), InlineData("cmd 0xA9", false)]
    public void Power_is_removed_in_power_save(string shutDown, bool wrong)
    {
        var chip = S6B(shutDown);
        chip.CyclePower();
        Assert.Equal(wrong ? [FindingKind.BadSequence] : [], chip.Kinds());
    }
}
