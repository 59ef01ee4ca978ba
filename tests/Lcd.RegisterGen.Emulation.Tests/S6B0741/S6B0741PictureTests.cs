using Lcd.RegisterGen.Chips.S6B0741;
using static Lcd.RegisterGen.Emulation.Tests.Stn.StnBench;

namespace Lcd.RegisterGen.Emulation.Tests.Stn;

public class S6B0741PictureTests
{
    // White, light gray, dark gray and black, from the top of a column.
    private const string FourGrays = "data 0b1100 0b1010|";

    [Fact]
    public void Typed_commands_draw_a_dot()
    {
        // snippet: S6B0741Emulator
        var chip = new S6B0741Emulator();
        new S6B0741Device(chip).PulseReset().StartOscillator().SetPower(true, true, true)
            .SetGrayMode(FrameCycle.FourFrames, PwmResolution.Steps15).SetDisplay(true).WriteData(0x01, 0x01);
        Assert.Equal(0x000000, chip.Render()[0, 0]);
        Assert.Empty(chip.Findings);
        // end-snippet
    }

    [Theory]
    [InlineData("", new[] { 255, 170, 85, 0 })]
    [InlineData("cmd 0xA7", new[] { 0, 85, 170, 255 })]
    [InlineData("cmd 0xA7 0xA5", new[] { 0, 0, 0, 0 })]
    [InlineData("cmd 0xA5 0xAE", new[] { 255, 255, 255, 255 })]
    public void The_first_byte_has_the_high_gray_bit(string trace, int[] grays) => Assert.Equal(grays, S6B(FourGrays + trace).Grays(0, 4));

    [Fact]
    public void Reverse_and_entire_display_on_go_through_the_palette()
    {
        Assert.Equal([51, 85, 170, 255], S6B(FourGrays + "cmd 0x8E 0xCC 0x8F 0xCC 0xA7").Grays(0, 4));
        Assert.Equal([51, 51, 51, 51], S6B(FourGrays + "cmd 0x8E 0xCC 0x8F 0xCC 0xA5").Grays(0, 4));
    }

    // Light gray's widths are 3, 6, 9 and 12.
    [Theory]
    [InlineData("0x90", 18, 36)]
    [InlineData("0x91", 18, 36)]
    [InlineData("0x92", 30, 48)]
    [InlineData("0x93", 30, 60)]
    [InlineData("0x94", 18, 27)]
    [InlineData("0x96", 18, 36)]
    [InlineData("0x97", 18, 45)]
    public void A_gray_is_its_mean_pulse_width_and_too_wide_a_pulse_is_none(string mode, int driven, int steps) =>
        Assert.Equal(255 - (255.0 * driven / steps), S6B($"data 0x00 0x01|cmd 0x8A 0x63 0x8B 0xC9 {mode}").Grays(0, 1)[0], 0.5);

    [Fact]
    public void White_has_a_palette_too_but_commons_that_are_not_driven_do_not()
    {
        int[] grays = S6B("cmd 0x88 0x33 0x89 0x33 0x48 0x10").Grays(127, 129);
        Assert.Equal([.. Enumerable.Repeat(204, 16), .. Enumerable.Repeat(255, 113)], grays);
    }

    [Fact]
    public void Column_commands_count_dots_and_go_to_the_first_byte()
    {
        var chip = S6B("data 0x00|cmd 0xBF 0x17 0x0E|data 0x80");
        Assert.Equal([(126, 127)], chip.Lit());
        Assert.Equal(85, chip.Grays(126, 128)[127]);
    }

    [Fact]
    public void The_column_wraps_within_the_page()
    {
        var chip = S6B("cmd 0xB1 0x17 0x0F|data 0x01 0x01 0x02 0x02");
        Assert.Equal([(127, 8), (0, 9)], chip.Lit());
        Assert.Equal((1, 1), (chip.Page, chip.Column));
        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void ADC_mirrors_later_writes_and_keeps_the_order_of_a_pair()
    {
        var chip = S6B($"data 0x01 0x01|cmd 0xA1 0x00|{FourGrays}cmd 0x00");
        Assert.Equal([255, 170, 85, 0], chip.Grays(127, 4));
        Assert.Equal([0], chip.Grays(0, 1));
        Assert.Equal([0b1100, 0b1010], chip.Read(3)[1..]);
    }

    [Theory]
    [InlineData("0x40 0x05", 123)]
    [InlineData("0x43 0x85", 123)]
    [InlineData("0xC8", 127)]
    [InlineData("0x48 0x10 0x44 0x08", 8)]
    [InlineData("0x48 0x10 0x44 0x08 0xC8", 119)]
    [InlineData("0x48 0x10 0x44 0x08 0x40 0x71", 23)]
    public void Line_0_lands_where_the_initial_line_COM0_and_SHL_put_it(string commands, int common) =>
        Assert.Equal([(0, common)], S6B($"data 0x01 0x01|cmd {commands}").Lit());

    [Theory, InlineData("0x48 0x10 0x40 0x70"), InlineData("0x44 0x7F 0x40 0x7F")]
    public void A_line_past_the_duty_or_the_last_common_is_not_shown(string commands) =>
        Assert.Contains("No dot is lit", S6B($"data 0x01 0x01|cmd {commands}").WhyBlank());

    [Fact]
    public void Enabling_icons_selects_page_16_whose_line_neither_scrolls_nor_flips()
    {
        var chip = S6B("cmd 0xA3|data 0xFE 0xFE 0x01 0x00|cmd 0x40 0x09 0xC8");
        Assert.Equal((16, 128, 129), (chip.Page, chip.Width, chip.Height));
        Assert.Equal([(1, 128)], chip.Lit());
        Assert.Empty(chip.After("cmd 0xA2").Lit());
    }

    [Fact]
    public void The_first_read_is_a_dummy() => Assert.Equal([0x11, 0x22, 0x33], S6B("data 0x11 0x22 0x33|cmd 0x00").Read(4)[1..]);

    [Fact]
    public void Modify_read_moves_on_writes_only_and_its_end_goes_back()
    {
        var chip = S6B("cmd 0x05|data 0x11 0x22|cmd 0x05 0xE0");
        Assert.Equal([0x11, 0x11], chip.Read(3)[1..]);
        Assert.Equal(0x22, chip.After("data 0x99").Read(2)[1]);
        Assert.Equal(6, chip.After("data 0x88").Column);
        Assert.Equal([0x99, 0x88], chip.After("cmd 0xEE").Read(3)[1..]);
    }

    [Fact]
    public void A_cleared_screen_is_no_fault_unless_the_palette_would_show_nothing()
    {
        Assert.Empty(S6B().Findings);
        Assert.Contains("palette", S6B("cmd 0xE2 0x25").WhyBlank());
    }
}
