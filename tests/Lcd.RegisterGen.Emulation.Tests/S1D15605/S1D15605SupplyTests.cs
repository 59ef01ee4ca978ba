using Lcd.RegisterGen.Chips.S1D15605;
using static Lcd.RegisterGen.Emulation.Tests.Stn.StnBench;

namespace Lcd.RegisterGen.Emulation.Tests.Stn;

public class S1D15605SupplyTests
{
    private static readonly S1D15605Board S1D15607 = new() { Variant = S1D15605Variant.S1D15607 };

    public static TheoryData<string> ImpossibleBoards => [.. Impossible.Keys];

    private static Dictionary<string, S1D15605Board> Impossible => new()
    {
        ["no 3-pin SPI"] = new() { Interface = StnInterface.ThreePinSpi },
        ["not made in grade D01B"] = new() { Variant = S1D15605Variant.S1D15608, Grade = Grade.D01B },
        ["D02B needs"] = new() { Grade = Grade.D02B },
        ["2 to 4 times"] = new() { StepUp = 5 },
        ["18000 to 26000 Hz"] = new() { ClockFrequency = 27000 },
        ["SupplyVolts is NaN"] = new() { SupplyVolts = double.NaN },
        ["Ra is 0"] = new() { Resistors = new(0, 1e6) },
        ["go together"] = new() { ExternalSupply = ExternalSupply.AllLevels },
        ["-40 to 85"] = new() { Temperature = 86 },
    };

    [Fact]
    public void The_built_in_resistors_give_table_13()
    {
        Assert.Equal([-8.4, -6.8, -5.1], new[] { 63, 32, 0 }.Select(level => Math.Round(V5(S1D15607, level), 1)));
        Assert.Equal(0.051, V5(S1D15607, 31) - V5(S1D15607, 32), 0.001);
        Assert.Equal(-7.0, V5(S1D15607, 0b100101), 0.06);
    }

    [Fact]
    public void External_resistors_give_table_14()
    {
        var board = S1D15607 with { Resistors = new(Ra: 340e3, Rb: 1060e3) };
        Assert.Equal([-8.6, -7.0, -5.3], new[] { 63, 32, 0 }.Select(level => Math.Round(V5(board, level), 1)));
        Assert.Equal(0.052, V5(board, 31) - V5(board, 32), 0.002);
    }

    [Theory]
    [InlineData(S1D15605Variant.S1D15605, Grade.D00B, null, -11.55)]
    [InlineData(S1D15605Variant.S1D15606, Grade.D11B, null, -11.34)]
    [InlineData(S1D15605Variant.S1D15605, Grade.D01B, null, -12.25)]
    [InlineData(S1D15605Variant.S1D15605, Grade.D02B, 2.5, -10.0)]
    public void V5_is_the_grades_reference_times_its_ratio_in_table_11(
        S1D15605Variant variant, Grade grade, double? reference, double volts)
    {
        var board = new S1D15605Board { Variant = variant, Grade = grade, ReferenceVolts = reference, SupplyVolts = 3.3 };
        Assert.Equal(volts, S1D("cmd 0x25 0x81 0x3F", board).Levels.V5, 6);
    }

    [Theory, InlineData(Grade.D00B, 1.0125), InlineData(Grade.D01B, 1.05)]
    public void The_reference_rises_in_the_cold(Grade grade, double factor) =>
        Assert.Equal(factor, V5(new() { Grade = grade, Temperature = 0 }, 32) / V5(new() { Grade = grade }, 32), 6);

    [Theory]
    [InlineData(S1D15605Variant.S1D15605, "0xA2", 9)]
    [InlineData(S1D15605Variant.S1D15605, "0xA3", 7)]
    [InlineData(S1D15605Variant.S1D15606, "0xA2", 8)]
    [InlineData(S1D15605Variant.S1D15607, "0xA2", 6)]
    [InlineData(S1D15605Variant.S1D15607, "0xA3", 5)]
    [InlineData(S1D15605Variant.S1D15608, "0xA3", 6)]
    [InlineData(S1D15605Variant.S1D15609, "0xA2", 8)]
    public void V1_to_V4_divide_V5_by_the_bias(S1D15605Variant variant, string bias, int n)
    {
        var v = S1D($"cmd {bias}", new() { Variant = variant }).Levels;
        Assert.Equal([0, 1, 2, n - 2, n - 1], new[] { v.V0, v.V1, v.V2, v.V3, v.V4 }.Select(level => Math.Round(level / v.V5 * n, 6)));
    }

    [Fact]
    public void V5_cannot_pass_VOUT()
    {
        var chip = S1D("cmd 0x27|cmd 0x81 0x3F|cmd 0xA7|delay 1ms|cmd 0xA6|data 0x01");
        Assert.Equal((-12, -12), (chip.Levels.Vout, chip.Levels.V5));
        var finding = Assert.Single(chip.Findings);
        Assert.Equal((FindingKind.Voltage, 4, 1), (finding.Kind, finding.Line, finding.Count));
        Assert.Contains("V5 = -13.44 V", finding.Message);
    }

    [Fact]
    public void A_level_that_the_next_command_mends_is_no_finding() => Assert.Empty(S1D("cmd 0x81 0x3F 0x27 0x81 0x10|data 0x01").Findings);

    [Theory]
    [InlineData(5.0, 4, "", "VOUT is -20.00 V, outside -6.0 to -18.0 V")]
    [InlineData(3.0, 4, "cmd 0x20 0x81 0x00", "V5 is -3.85 V, outside -4.5 to -16.0 V")]
    [InlineData(5.6, 3, "", "VDD is 5.60 V, outside 1.8 to 5.5 V")]
    public void A_level_outside_tables_18_and_19_is_reported(double supply, int stepUp, string trace, string message) =>
        Assert.Contains(message, Assert.Single(S1D(trace, new() { SupplyVolts = supply, StepUp = stepUp }).Faults()).Message);

    [Theory]
    [InlineData(ExternalSupply.BoosterOutput, "0x2B", -8.49)]
    [InlineData(ExternalSupply.DriveVoltage, "0x29", -10)]
    [InlineData(ExternalSupply.AllLevels, "0x28", -10)]
    public void Each_combination_of_table_8_shows_a_picture_on_its_own_board_only(ExternalSupply supply, string power, double v5)
    {
        string trace = $"cmd {power}|data 0x01";
        var chip = S1D(trace, new() { ExternalSupply = supply, ExternalVolts = 10 });
        Assert.Equal(v5, chip.Levels.V5, 2);
        Assert.Empty(chip.Findings);
        Assert.Contains("booster", S1D(trace).WhyBlank());
        Assert.Equal([FindingKind.Voltage], chip.After("cmd 0x2F").Kinds());
    }

    [Theory]
    [InlineData(S1D15605Variant.S1D15605, 22000.0 / (4 * 65), 260)]
    [InlineData(S1D15605Variant.S1D15606, 33000.0 / (8 * 49), 196)]
    [InlineData(S1D15605Variant.S1D15607, 22000.0 / (8 * 33), 264)]
    [InlineData(S1D15605Variant.S1D15608, 33000.0 / (8 * 55), 220)]
    [InlineData(S1D15605Variant.S1D15609, 33000.0 / (8 * 53), 212)]
    public void The_frame_rate_follows_table_25(S1D15605Variant variant, double builtIn, int externalDivisor)
    {
        Assert.Equal(builtIn, S1D(board: new() { Variant = variant }).FrameRate, 6);
        Assert.Equal(19000.0 / externalDivisor, S1D(board: new() { Variant = variant, ClockFrequency = 19000 }).FrameRate, 6);
    }

    [Theory, MemberData(nameof(ImpossibleBoards))]
    public void A_board_that_cannot_be_built_is_refused(string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => new S1D15605Emulator(Impossible[reason])).Message);

    private static double V5(S1D15605Board board, int level) => S1D($"cmd 0x22 0x81 0x{level:X2}", board).Levels.V5;
}
