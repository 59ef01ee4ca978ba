using Lcd.RegisterGen.Chips.S6B0741;
using static Lcd.RegisterGen.Emulation.Tests.Stn.StnBench;

namespace Lcd.RegisterGen.Emulation.Tests.Stn;

public class S6B0741SupplyTests
{
    [Theory, InlineData("0x00", 8.21), InlineData("0x20", 10.00), InlineData("0x3F", 11.73)]
    public void External_resistors_give_table_14(string level, double v0) =>
        Assert.Equal(v0, S6B($"cmd 0x81 {level}", new() { Resistors = new(Ra: 1.79e6, Rb: 8.21e6) }).Levels.V0, 2);

    [Fact]
    public void V0_is_1_79_volts_times_the_ratio_of_table_13() =>
        Assert.Equal(
            [2.3, 3.0, 3.7, 4.4, 5.1, 5.8, 6.5, 7.2],
            Enumerable.Range(0, 8).Select(r => Math.Round(S6B($"cmd 0x2{r}").Levels.V0 / 1.79, 6)));

    [Fact]
    public void The_reference_is_VEXT_or_drifts_by_an_eighth_of_a_percent_a_degree()
    {
        Assert.Equal(5.8 * 1.5, S6B("cmd 0x81 0x3F", new() { ReferenceVolts = 1.5, Temperature = 65 }).Levels.V0, 6);
        Assert.Equal(5.8 * 2.1 * 0.95, S6B("cmd 0x81 0x3F", new() { Temperature = 65 }).Levels.V0, 6);
    }

    [Theory, InlineData("0x50", 5), InlineData("0x54", 9), InlineData("0x57", 12)]
    public void V1_to_V4_follow_table_15(string bias, int n)
    {
        var v = S6B($"cmd {bias}").Levels;
        Assert.Equal([n - 1, n - 2, 2, 1, 0], new[] { v.V1, v.V2, v.V3, v.V4, v.V5 }.Select(level => Math.Round(level / v.V0 * n, 6)));
    }

    [Theory, InlineData("0x64", 7.5), InlineData("0x65", 10), InlineData("0x66", 12.5), InlineData("0x67", 15)]
    public void The_booster_multiplies_VCI_by_3_to_6(string stepUp, double vout)
    {
        var chip = S6B($"cmd 0x21 {stepUp}", new() { BoosterInputVolts = 2.5 });
        Assert.Equal(vout, chip.Levels.Vout);
        Assert.Empty(chip.Faults());
    }

    [Theory]
    [InlineData("0x67", "input is 3.00 V, outside 1.8 to 2.5 V")]
    [InlineData("0x67", "VOUT is 18.00 V, outside 5.4 to 15.0 V")]
    [InlineData("0x64", "cannot pass VOUT = 9.00 V")]
    [InlineData("0x20 0x81 0x00", "V0 is 3.38 V, outside 4.0 to 15.0 V")]
    public void A_level_outside_table_18_is_reported(string commands, string message) =>
        Assert.Contains(
            S6B($"cmd {commands}").Findings,
            f => f.Kind == FindingKind.Voltage && f.Message.Contains(message, StringComparison.Ordinal));

    [Fact]
    public void The_step_up_cannot_exceed_the_boards_capacitors() =>
        Assert.Contains("capacitors for 4", Assert.Single(S6B(board: new() { MaxStepUp = StepUp.Times4 }).Faults()).Message);

    [Theory]
    [InlineData("0x90", 85)]
    [InlineData("0x92", 85.0 * 9 / 12)]
    [InlineData("0x93", 85.0 * 9 / 15)]
    [InlineData("0x90 0x48 0x40", 170)]
    [InlineData("0x90 0xA3", 85.0 * 128 / 129)]
    public void The_frame_rate_follows_table_21(string commands, double hertz) => Assert.Equal(hertz, S6B($"cmd {commands}").FrameRate, 6);

    [Fact]
    public void A_faster_oscillator_raises_the_frame_rate() =>
        Assert.Equal(130, S6B("cmd 0x90", new() { OscillatorFrequency = 130 * 9 * 2 * 128 }).FrameRate, 6);

    [Fact]
    public void A_reference_above_VDD_is_refused() =>
        Assert.Contains("VEXT", Assert.Throws<ArgumentException>(() => new S6B0741Emulator(new() { ReferenceVolts = 3.1 })).Message);
}
