using static Lcd.RegisterGen.Emulation.Tests.S6D.Rig;

namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public sealed class S6D0114DisplayTests
{
    private readonly S6D0114Emulator _chip = new S6D0114Emulator().Lit();

    [Fact]
    public void SS_reverses_all_396_outputs_at_once() => Assert.Equal(Blue, _chip.Draw(0, 0, 0xF800).Output(0x100).Render()[131, 0]);

    [Fact]
    public void NL_1_drives_16_lines_and_with_GS_SCN_1_starts_at_G168()
    {
        var picture = _chip.Draw(0, 0, 0xF800).Set(0x01, 0x0201).Set(0x40, 1).Render();
        Assert.Equal([White, Red, Black, White], [picture[0, 168], picture[0, 167], picture[0, 152], picture[0, 151]]);
    }

    [Fact]
    public void PT_01_leaves_the_rest_undriven() => Assert.Equal(White, _chip.Set(0x42, 0x1000).Set(0x07, 0x0837).Render()[0, 50]);

    [Fact]
    public void Scrolling_wraps_after_row_175()
    {
        Assert.Equal(Red, _chip.Draw(0, 0, 0xF800).Set(0x41, 10).Render()[0, 0]);
        Assert.Equal(Red, _chip.Set(0x07, 0x237).Render()[0, 166]);
    }

    [Fact]
    public void VLE2_scrolls_the_second_screen_alone()
    {
        var picture = _chip.Draw(0, 0, 0xF800).Draw(0, 35, 0x07E0).Set(0x41, 10).Set(0x42, 0x0600).Set(0x43, 0x2919).Set(0x07, 0x537).Render();
        Assert.Equal([Red, Green], [picture[0, 0], picture[0, 25]]);
    }

    [Fact]
    public void An_oscillator_of_177_kHz_gives_60_Hz() => Assert.Equal(60, _chip.FrameRate, 0.2);

    [Fact]
    public void Interlace_adds_both_field_blanks_to_the_frame() =>
        Assert.Equal(
            200_000.0 / (16 * (176 + 8 + 3 + 4)),
            new S6D0114Emulator(new() { OscillatorFrequency = 200_000 }).Ready().Set(0x09, 0x0340).Set(0x02, 0x0C00).FrameRate,
            9);

    [Theory]
    [InlineData(49, 200, "50 ms")]
    [InlineData(50, 199, "200 ms")]
    public void The_waits_of_figure_29_are_demanded(int stepUp, int powerOn, string text) => new S6D0114Emulator().Ready()
        .Set(0x14, 0x2A15).Set(0x10, 0x2410).Ms(stepUp).Set(0x13, 0x0213).Ms(powerOn).On().Reports(FindingKind.TooEarly, text);

    [Fact]
    public void The_display_steps_are_two_frames_apart() =>
        new S6D0114Emulator().Powered().Set(0x07, 0x01).Ms(33).Set(0x07, 0x21).Reports(FindingKind.TooEarly, "33.27 ms");

    [Fact]
    public void Turning_on_in_one_step_is_out_of_order() =>
        new S6D0114Emulator().Powered().Set(0x07, 0x37).Reports(FindingKind.BadSequence, "Figure 86");

    [Fact]
    public void Sleep_comes_after_the_display_is_off() => _chip.Set(0x10, 0x2412).Reports(FindingKind.BadSequence, "display off first");

    [Fact]
    public void An_8_color_switch_needs_40_ms() => _chip.Off().Set(0x07, 0x08).Ms(39).On(0x08).Reports(FindingKind.TooEarly, "40 ms");

    [Fact]
    public void An_8_color_switch_needs_the_display_off() => _chip.Set(0x07, 0x3F).Reports(FindingKind.BadSequence, "Figure 84");

    [Theory]
    [InlineData(999, 1)]
    [InlineData(1000, 0)]
    public void A_reset_pulse_lasts_1_ms(int microseconds, int findings)
    {
        _chip.Pins.SetReset(true);
        _chip.Wait(TimeSpan.FromMicroseconds(microseconds));
        _chip.Pins.SetReset(false);
        Assert.Equal(findings, _chip.Faults().Count(finding => finding.Kind == FindingKind.TooEarly));
        Assert.False(_chip.Registers.DisplayControl.GatesOn);
    }

    [Fact]
    public void An_instruction_straight_after_a_later_reset_is_only_a_warning()
    {
        _chip.Reset();
        _chip.Set(0x0B, 0).Reports(FindingKind.BadSequence, "10 ms");
    }

    [Fact]
    public void A_step_that_figure_86_does_not_have_demands_no_wait() =>
        new S6D0114Emulator().Powered().Set(0x07, 0x01).Ms(40).Set(0x07, 0x21).Set(0x07, 0x00).Reports(FindingKind.BadSequence, "out of turn");

    [Fact]
    public void R44h_is_unknown() => _chip.Set(0x44, 0).Reports(FindingKind.UnknownRegister, "44");

    [Theory]
    [InlineData(0x07, 0x0237, "scrolling")]
    [InlineData(0x02, 0x0C00, "interlace")]
    [InlineData(0x42, 0x5000, "partial display")]
    public void The_VSYNC_interface_bars_what_table_30_lists(int index, int word, string text) =>
        OnVsync().Set(index, word).Reports(FindingKind.Rule, text);

    [Theory]
    [InlineData(0x0036, "logic or compare")]
    [InlineData(0x0038, "along rows")]
    [InlineData(0x0030, "four-word bursts")]
    public void The_VSYNC_interface_wants_plain_bursts(int entryMode, string text) =>
        Assert.Contains(OnVsync().Set(0x03, entryMode).Draw(0, 0, 1).Findings, finding => finding.Message.Contains(text));

    [Fact]
    public void Writes_on_the_VSYNC_interface_must_stay_ahead_of_the_scan()
    {
        OnVsync().Vsync();
        Assert.Empty(_chip.Draw(0, 0, 1, 2, 3, 4).Ms(5).Draw(0, 54, 1, 2, 3, 4).Findings);
        Assert.Equal(52 << 8, _chip.Status());
        _chip.Draw(0, 53, 1, 2, 3, 4).Reports(FindingKind.BadSequence, "tears");
    }

    [Fact]
    public void Pixels_wait_a_frame_after_the_switch_to_VSYNC() =>
        _chip.Set(0x03, 0x0230).Set(0x0C, 0x0020).Ms(16).Draw(0, 0, 1, 2, 3, 4).Reports(FindingKind.TooEarly, "16.63 ms");

    [Fact]
    public void VSYNC_does_not_switch_straight_to_RGB() => OnVsync().Set(0x0C, 0x0010).Reports(FindingKind.BadSequence, "internal clock");

    private S6D0114Emulator OnVsync() => _chip.Set(0x03, 0x0230).Set(0x0C, 0x0020).Ms(20);
}
