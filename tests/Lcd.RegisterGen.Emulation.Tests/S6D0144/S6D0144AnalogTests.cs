namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public sealed class S6D0144AnalogTests
{
    // GVDD is 2.648 V x 1.60.
    private const double Gvdd = 4.2368;

    private readonly S6D0144Emulator _chip = new S6D0144Emulator().Lit();

    [Fact]
    public void The_supplies_follow_tables_38_to_47()
    {
        var levels = _chip.Set(0x14, 0x7F8C).Levels;
        Assert.Equal(
            [2.52, 5.04, Gvdd, 15.12, -10.08, -2.52, Gvdd * 0.420, Gvdd * (0.420 - 1.2)],
            [levels.Vci1, levels.Avdd, levels.Gvdd, levels.Vgh, levels.Vgl, levels.Vcl, levels.VcomH, levels.VcomL],
            (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void VCI1_cannot_pass_VCI() => Assert.Equal(2.5, new S6D0144Emulator(new() { SupplyVolts = 2.5 }).Ready().Set(0x12, 0xB1).Levels.Vci1);

    [Fact]
    public void Without_VCOMG_VcomL_is_ground() => Assert.Equal(0, _chip.Set(0x14, 0x785D).Levels.VcomL);

    [Fact]
    public void Without_VCMR_the_trimmer_sets_VcomH() =>
        Assert.Equal(Gvdd / 2, new S6D0144Emulator(new() { VcomTrimmer = 0.5 }).Powered().Set(0x13, 0x001B).Levels.VcomH, 9);

    [Theory]
    [InlineData(0x12, 0x00B1, "AVDD is 5.52 V")]
    [InlineData(0x12, 0x0070, "VREFS is 2.879 V")]
    [InlineData(0x13, 0x081E, "AVDD - GVDD")]
    [InlineData(0x13, 0x0810, "GVDD is 0.00 V")]
    [InlineData(0x14, 0x10FC, "VcomL")]
    [InlineData(0xB4, 0x1010, "UseMtp")]
    [InlineData(0x70, 0x0001, "Equalize")]
    public void A_level_outside_its_limits_is_named(int index, int word, string text) =>
        Assert.Contains(_chip.Set(index, word).Findings, finding => finding.Kind == FindingKind.Voltage && finding.Message.Contains(text));

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 5)]
    [InlineData(2, 5 + (28 * 28 / 96.0))]
    [InlineData(8, 33)]
    [InlineData(14, 39)]
    [InlineData(20, 45)]
    [InlineData(32, 57)]
    [InlineData(43, 68)]
    [InlineData(55, 80)]
    [InlineData(61, 80 + (7 * 68 / 96.0))]
    [InlineData(62, 87)]
    [InlineData(63, 120)]
    public void The_reset_gamma_follows_tables_71_and_72(int level, double above) =>
        Assert.Equal(Gvdd * (1 - (above / 128)), _chip.Gamma.Positive[level], 9);

    [Fact]
    public void Every_gamma_resistor_and_tap_counts_in_its_own_polarity()
    {
        // VRN0 = 6 R, VRHN = 8 R, VRLN = 4 R, VRN1 = 10 R, and the taps KVN2, KVN11, KVN20, KVN29, KVN38 and KVN47.
        var gamma = _chip.Set(0x38, 0x0300).Set(0x37, 0x0102).Set(0x11, 0x8500).Set(0x34, 0x0201).Set(0x35, 0x0403).Set(0x36, 0x0605).Gamma;
        Assert.Equal(
            new[] { 6, 6 + 9, 6 + 35 + 8, 6 + 48 + 8, 6 + 72 + 8, 6 + 85 + 8, 6 + 111 + 12, 6 + 120 + 12 }.Select(above => Gvdd * (1 - (above / 156.0))),
            new[] { 0, 1, 8, 20, 43, 55, 62, 63 }.Select(level => gamma.Negative[level]),
            (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(Gvdd, gamma.Positive[0], 9);
    }

    [Fact]
    public void VGS_lifts_the_foot_of_the_ladder() =>
        Assert.Equal(Gvdd - ((Gvdd - 1) * 120 / 128), new S6D0144Emulator(new() { VgsVolts = 1 }).Powered().Gamma.Positive[63], 9);

    [Fact]
    public void The_MTP_takes_VCM_with_the_key_and_is_read_after_a_load()
    {
        var chip = new S6D0144Emulator(new() { MtpProgramVolts = 16 }).Ready().Set(0x14, 0x005D).Set(0x73, 0xA5).Set(0xB4, 0x1000).Ready();
        Assert.Equal(0, chip.Set(0xBD).Read());
        Assert.Equal(0x015D, chip.Set(0xB4, 0x1011).Set(0xBD, 0x0100).Read());
        Assert.Equal(Gvdd * 0.825, chip.Set(0x12, 1).Set(0x13, 0x080B).Levels.VcomH, 9);
        Assert.Empty(chip.Faults());
    }

    [Fact]
    public void The_MTP_is_erased_with_19_volts() =>
        Assert.Equal(0, new S6D0144Emulator(new() { MtpEraseVolts = 19, MtpCells = 9 }).Ready().Set(0x73, 0xA5).Set(0xB4, 0x1100).MtpCells);

    [Theory]
    [InlineData(0xA4, 16, "locked")]
    [InlineData(0xA5, 0, "MTPD")]
    public void The_MTP_needs_both_its_key_and_its_voltage(int key, double volts, string text)
    {
        var chip = new S6D0144Emulator(new() { MtpProgramVolts = volts, MtpCells = 9 }).Ready().Set(0x73, key).Set(0xB4, 0x1000);
        chip.Reports(FindingKind.Ignored, text);
        Assert.Equal(9, chip.MtpCells);
    }
}
