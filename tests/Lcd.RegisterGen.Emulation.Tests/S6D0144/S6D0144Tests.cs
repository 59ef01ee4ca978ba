using Lcd.RegisterGen.Chips.S6D0144;
using static Lcd.RegisterGen.Emulation.Tests.S6D.Rig;

namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public sealed class S6D0144Tests
{
    private readonly S6D0144Emulator _chip = new S6D0144Emulator().Lit();

    [Fact]
    public void SS_mirrors_whole_pixels_as_they_are_written()
    {
        var picture = _chip.Draw(0, 0, 0x07E0).Output(0x100).Draw(0, 0, 0xF800).Render();
        Assert.Equal([Green, Red], [picture[0, 0], picture[127, 0]]);
    }

    [Fact]
    public void With_96_lines_GS_scans_from_G96_to_G1()
    {
        var picture = _chip.Draw(0, 0, 0xF800).Set(0x01, 0x020C).Render();
        Assert.Equal([Black, Red, White], [picture[0, 0], picture[0, 95], picture[0, 96]]);
    }

    [Fact]
    public void SCN_2_starts_at_G17()
    {
        var picture = _chip.Draw(0, 0, 0xF800).Set(0x01, 0x000C).Set(0x40, 2).Render();
        Assert.Equal([White, Red, Black, White], [picture[0, 15], picture[0, 16], picture[0, 111], picture[0, 112]]);
    }

    [Theory]
    [InlineData(0x0037, White)]
    [InlineData(0x0837, Black)]
    [InlineData(0x0833, Black)]
    [InlineData(0x1037, White)]
    [InlineData(0x1837, White)]
    public void PT_sets_the_lines_outside_the_screen_whatever_REV_is(int display, int color) =>
        Assert.Equal(color, _chip.Set(0x42, 0x1000).Set(0x07, display).Render()[0, 50]);

    [Fact]
    public void The_example_of_table_76_gives_59_5_Hz() => Assert.Equal(59.5, _chip.Set(0x08, 0x0503).Set(0x0B, 0x0008).FrameRate, 1);

    [Fact]
    public void RADJ_10001_gives_184_kHz_and_DIV_divides_it() =>
        Assert.Equal(184, _chip.Set(0x61, 0x11).Set(0x0B, 0x0200).FrameRate * 16 * 4 * 164 / 1000, 0);

    [Theory]
    [InlineData(0x00, 1.5, 0)]
    [InlineData(0x00, 12.5, 10)]
    [InlineData(0x00, 161.5, 159)]
    [InlineData(0x00, 162.5, 0)]
    [InlineData(0x00, 164 + 12.5, 10)]
    [InlineData(0x10, 12.5, 30)]
    [InlineData(0x10, 2 + 54 + 0.5, 1)]
    public void The_status_is_the_line_being_driven(int waveform, double lines, int line) =>
        Assert.Equal(line << 8, new S6D0144Emulator().Powered().Set(0x02, waveform).Set(0x07, 1).Ms(lines * 16 / 240).Status());

    [Theory]
    [InlineData(S6DInterface.Parallel8, 0x0230, new uint[] { 0x04, 0x08, 0x0C }, 0x01083)]
    [InlineData(S6DInterface.Parallel8, 0x0330, new uint[] { 0x80, 0x04, 0x08 }, 0x21042)]
    [InlineData(S6DInterface.Parallel16, 0x0230, new uint[] { 0x8001, 0x4000 }, 0x20005)]
    [InlineData(S6DInterface.Parallel16, 0x0330, new uint[] { 0x0002, 0x0005 }, 0x20005)]
    [InlineData(S6DInterface.Parallel16, 0x0130, new uint[] { 0x001F }, 0x0003F)]
    public void MDT_spreads_a_pixel_over_more_transfers(S6DInterface bus, int entryMode, uint[] pixel, int stored)
    {
        var chip = New("S6D0144", bus).Ready().Set(0x03, entryMode).Set(0x22).Strobe(true, pixel).Draw(0, 0);
        Assert.Equal(stored, chip.GramAt(0, 0));
        chip.Pins.SetSelected(true);
        Assert.Equal(pixel, pixel.Concat(pixel).Select(_ => chip.Pins.ReadParallel(true)).ToArray()[pixel.Length..]);
    }

    [Theory]
    [InlineData(S6DInterface.Parallel16, 0x18, S6DInterface.Parallel18)]
    [InlineData(S6DInterface.Parallel8, 0x18, S6DInterface.Parallel9)]
    [InlineData(S6DInterface.Parallel18, 0x10, S6DInterface.Parallel16)]
    [InlineData(S6DInterface.Parallel16, 0x08, S6DInterface.Parallel16)]
    public void RBEh_overrides_IM3(S6DInterface straps, int word, S6DInterface result) =>
        Assert.Equal(result, New("S6D0144", straps).Ready().Set(0xBE, word).Interface);

    [Fact]
    public void RBEh_is_barred_on_SPI() => New("S6D0144", S6DInterface.Spi).Ready().Set(0xBE, 0x18).Reports(FindingKind.Rule, "SPI");

    [Fact]
    public void DPL_takes_data_on_the_falling_edge()
    {
        _chip.Output(0x1000).Set(0x0C, 0x0111).Set(0x22).ClockRgb(0xF800, enable: false, rising: true);
        _chip.ClockRgb(0x001F, enable: false, rising: false);
        Assert.Equal([0x3F, 1], [_chip.GramAt(0, 0), _chip.Address.X]);
    }

    [Fact]
    public void Clearing_SR_resets_the_registers_and_keeps_GRAM()
    {
        Assert.Equal(SourceOutput.Picture, _chip.Draw(0, 0, 0x001F).Set(0x72, 1).Registers.DisplayControl.Output);
        Assert.Equal(SourceOutput.Off, _chip.Set(0x72, 0).Registers.DisplayControl.Output);
        Assert.True(_chip.Registers.SoftwareReset.Run);
        Assert.Equal(0x3F, _chip.GramAt(0, 0));
    }

    [Fact]
    public void Deep_standby_loses_everything_and_only_a_reset_ends_it()
    {
        _chip.Draw(0, 0, 0xFFFF).Set(0x10, 0x8000).Set(0x10, 0x1910).Reports(FindingKind.Ignored, "deep standby");
        Assert.Equal([0, 0], [_chip.GramAt(0, 0), _chip.Registers.VcomControl.Raw]);
        _chip.ClearFindings();
        Assert.Empty(_chip.Lit().Findings);
    }

    [Fact]
    public void Deep_standby_needs_its_pin() =>
        new S6D0144Emulator(new() { DeepStandbyEnabled = false }).Ready().Set(0x10, 0x8000).Set(0x0B, 1).Reports(FindingKind.Ignored, "DSTB_EN");

    [Theory]
    [InlineData(6, false, true)]
    [InlineData(19, true, true)]
    [InlineData(20, true, false)]
    public void A_reset_pulse_is_filtered_below_7_us_and_sure_from_20(int microseconds, bool resets, bool reported)
    {
        _chip.Pins.SetReset(true);
        _chip.Wait(TimeSpan.FromMicroseconds(microseconds));
        _chip.Pins.SetReset(false);
        Assert.Equal(resets, !_chip.Registers.DisplayControl.GatesOn);
        Assert.Equal(reported, _chip.Findings.Any(finding => finding.Kind == FindingKind.TooEarly));
    }

    [Fact]
    public void Equalizing_delay_and_gap_stay_under_15_clocks() =>
        _chip.Set(0x14, 0x785D).Set(0x70, 0x00C3).Set(0x71, 0x0C00).Reports(FindingKind.Rule, "15 clocks");

    [Fact]
    public void A_short_power_wait_is_only_a_warning() =>
        new S6D0144Emulator().Ready().Set(0xB4, 0x10).Set(0x12, 0x71).Set(0x10, 0x1910).Ms(1).Set(0x13, 0x081B).Reports(FindingKind.BadSequence, "1 ms");
}
