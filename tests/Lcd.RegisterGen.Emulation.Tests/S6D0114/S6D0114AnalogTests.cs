namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public sealed class S6D0114AnalogTests
{
    // REGP is 0.92 x 2.8 V, and GVDD is 1.75 times that.
    private const double Regp = 2.576;
    private const double Gvdd = 4.508;

    private readonly S6D0114Emulator _chip = new S6D0114Emulator().Lit();

    [Fact]
    public void The_supplies_follow_pages_47_to_52()
    {
        var levels = _chip.Levels;
        Assert.Equal(
            [2 * Regp, 5 * Regp, -5 * Regp, -4 * Regp, Gvdd, -2.8, Gvdd * 0.80, Gvdd * (0.80 - 0.90)],
            [levels.Avdd, levels.Vgh, levels.Vgl, levels.Vgoff, levels.Gvdd, levels.Vcl, levels.VcomH, levels.VcomL],
            (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Theory]
    [InlineData(0x10, 0x2110, "VGH is 20.608 V")]
    [InlineData(0x10, 0x2310, "AVDD is 7.728 V")]
    [InlineData(0x13, 0x0413, "Vgoff is -12.88 V")]
    [InlineData(0x13, 0x0218, "GVDD is 5.603 V")]
    [InlineData(0x14, 0x2000, "VcomH is 1.803 V")]
    [InlineData(0x0B, 0x0400, "Equalize")]
    public void A_level_outside_its_limits_is_named(int index, int word, string text) =>
        Assert.Contains(_chip.Set(index, word).Findings, finding => finding.Kind == FindingKind.Voltage && finding.Message.Contains(text));

    [Fact]
    public void A_stopped_amplifier_blanks_the_glass_unless_the_board_stands_in()
    {
        Assert.Contains("GVDD is left to the board", Assert.Single(_chip.Set(0x13, 0x0217).Findings).Message);
        Assert.Equal(Rig.White, _chip.Render()[0, 0]);
        Assert.Empty(new S6D0114Emulator(new() { ExternalGvddVolts = 4.5 }).Lit().Set(0x13, 0x0217).Findings);
    }

    [Fact]
    public void The_levels_between_taps_follow_table_41()
    {
        var v = _chip.Set(0x33, 0x0203).Set(0x11, 0x0007).Gamma.Positive;
        Assert.Equal(
            [Gvdd, Gvdd * (1 - (45 / 155.0)), v[8] + ((v[1] - v[8]) * 450 / 800), v[3] + ((v[1] - v[3]) * 8 / 24), v[62] + ((v[55] - v[62]) * 350 / 800)],
            [v[0], v[8], v[3], v[2], v[60]],
            (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void EXVR_takes_its_share_of_GVDD() => Assert.Equal(
        Gvdd - (Gvdd * 128 * 128 / ((128 * 128) + (16 * 256)) * 120 / 128),
        new S6D0114Emulator(new() { GammaResistor = 16 }).Powered().Gamma.Negative[63],
        9);
}
