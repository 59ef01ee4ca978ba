using Lcd.RegisterGen.Chips.S6B0741;
using Lcd.RegisterGen.Chips.Tests.Stn;

namespace Lcd.RegisterGen.Chips.Tests.S6B0741;

public sealed class MapTests
{
    private static S6B0741Sequence Send => new();

    [Fact]
    public void Every_command_has_the_bytes_of_table_16()
    {
        Is("A2 A3", Send.SetIcons(false).SetIcons(true));
        Is("B0 BF", Send.SetPage(0).SetPage(15));
        Is("17 0F 11 01", Send.SetColumnHigh(112).SetColumnLow(15).SetColumnHigh(16).SetColumnLow(1));
        Is("E0 EE", Send.BeginReadModifyWrite().EndReadModifyWrite());
        Is("AE AF", Send.SetDisplay(false).SetDisplay(true));
        Is("40 7F 44 7C", Send.SetStartLine(127).SetFirstCommon(124));
        Is("48 10 48 80", Send.SetDuty(16).SetDuty(128));
        Is("4C 01 4C 1F", Send.SetLineInversion(LineInversion.Every3Lines).SetLineInversion(LineInversion.Every33Lines));
        Is("4C 00 E4", Send.SetLineInversion(LineInversion.EveryFrame).ReleaseLineInversion());
        Is("A6 A7 A4 A5", Send.SetInverse(false).SetInverse(true).SetAllPoints(false).SetAllPoints(true));
        Is("2C 2A 29", Send.SetPower(true, false, false).SetPower(false, true, false).SetPower(false, false, true));
        Is("64 67", Send.SetStepUp(StepUp.Times3).SetStepUp(StepUp.Times6));
        Is("20 27", Send.SetResistorRatio(ResistorRatio.Times2_3).SetResistorRatio(ResistorRatio.Times7_2));
        Is("81 00 81 3F", Send.SetContrast(0).SetContrast(63));
        Is("50 57", Send.SetBias(Bias.OneFifth).SetBias(Bias.OneTwelfth));
        Is("C0 C8 A0 A1", Send.SetCommonDirection(false).SetCommonDirection(true).SetSegmentDirection(false).SetSegmentDirection(true));
        Is("AB A8 A9 A9 E1", Send.StartOscillator().SetPowerSave(false).SetPowerSave(true).EnterPowerSave().LeavePowerSave());
        Is("E2 E3", Send.SoftwareReset().NoOperation());
        Is("E8 00 E8 FF", Send.SetDataLength(1).SetDataLength(256));
        Is("94", Send.SetGrayMode(FrameCycle.ThreeFrames, PwmResolution.Steps9));
        Is("92", Send.SetGrayMode(FrameCycle.FourFrames, PwmResolution.Steps12));
        Is("93", Send.SetGrayMode(FrameCycle.FourFrames, PwmResolution.Steps15));
        Is("88 21 89 43", Send.SetWhiteFrames1And2(1, 2).SetWhiteFrames3And4(3, 4));
        Is("8A 21 8B 43", Send.SetLightGrayFrames1And2(1, 2).SetLightGrayFrames3And4(3, 4));
        Is("8C 21 8D 43", Send.SetDarkGrayFrames1And2(1, 2).SetDarkGrayFrames3And4(3, 4));
        Is("8E 21 8F F3", Send.SetBlackFrames1And2(1, 2).SetBlackFrames3And4(3, 15));
    }

    [Theory]
    [InlineData("4380")]
    [InlineData("4780")]
    [InlineData("4B10")]
    [InlineData("4FE0")]
    [InlineData("81C0")]
    [InlineData("CF")]
    [InlineData("91")]
    public void Dont_care_bits_and_the_second_code_for_9_steps_are_accepted(string hex) =>
        Assert.Equal(hex, Traces.Brief(Send.CommandRaw(Convert.FromHexString(hex)).ToTrace()).Replace(" ", ""));

    [Theory]
    [InlineData("480F")]
    [InlineData("4881")]
    [InlineData("18")]
    [InlineData("F0")]
    [InlineData("FF")]
    [InlineData("88")]
    public void Duties_15_and_129_column_128_the_test_commands_and_unfinished_ones_are_refused(string hex) =>
        Assert.Throws<DatasheetException>(() => Send.CommandRaw(Convert.FromHexString(hex)));

    [Fact]
    public void The_reset_values_are_those_of_the_reset_circuit()
    {
        var state = new S6B0741State();
        int[] scan =
        [
            state.SetPage.Raw, state.SetColumnHigh.Raw, state.SetColumnLow.Raw, state.SetDisplay.Raw, state.SetStartLine.Raw,
            state.SetFirstCommon.Raw, state.SetDuty.Raw, state.SetInverse.Raw, state.SetLineInversion.Raw, state.SetAllPoints.Raw,
            state.SetIcons.Raw, state.SetCommonDirection.Raw, state.SetSegmentDirection.Raw, state.SetDataLength.Raw,
        ];
        int[] supplies =
        [
            state.SetPower.Raw, state.SetStepUp.Raw, state.SetResistorRatio.Raw, state.SetContrast.Raw, state.SetBias.Raw,
            state.SetPowerSave.Raw,
        ];
        int[] palette =
        [
            state.SetGrayMode.Raw, state.SetWhiteFrames1And2.Raw, state.SetWhiteFrames3And4.Raw, state.SetLightGrayFrames1And2.Raw,
            state.SetLightGrayFrames3And4.Raw, state.SetDarkGrayFrames1And2.Raw, state.SetDarkGrayFrames3And4.Raw,
            state.SetBlackFrames1And2.Raw, state.SetBlackFrames3And4.Raw,
        ];
        Assert.Equal([0xB0, 0x10, 0x00, 0xAE, 0x4000, 0x4400, 0x4880, 0xA6, 0x4C00, 0xA4, 0xA2, 0xC0, 0xA0, 0xE800], scan);
        Assert.Equal([0x28, 0x64, 0x20, 0x8120, 0x57, 0xA8], supplies);
        Assert.Equal([0x90, 0x8800, 0x8900, 0x8A00, 0x8B00, 0x8CFF, 0x8DFF, 0x8EFF, 0x8FFF], palette);
    }

    [Theory]
    [InlineData(0x82, true, false, false)]
    [InlineData(0x42, false, true, false)]
    [InlineData(0x22, false, false, true)]
    public void The_status_is_busy_on_and_reset_then_maker_0_and_size_2(byte word, bool busy, bool on, bool resetting)
    {
        var status = Status.Decode(word);
        Assert.Equal((busy, on, resetting), (status.Busy, status.DisplayOn, status.Resetting));
        Assert.Equal((0, 2), (status.Manufacturer, status.DisplaySize));
    }

    [Fact]
    public void The_codes_stand_for_the_numbers_in_their_tables()
    {
        Assert.Equal([5, 6, 7, 8, 9, 10, 11, 12], Enum.GetValues<Bias>().Select(bias => bias.Divisor()));
        Assert.Equal([2.3, 3.0, 3.7, 4.4, 5.1, 5.8, 6.5, 7.2], Enum.GetValues<ResistorRatio>().Select(ratio => ratio.Gain()));
        Assert.Equal([3, 4, 5, 6], Enum.GetValues<StepUp>().Select(stepUp => stepUp.Factor()));
        Assert.Equal([3.6, 3.6, 3.0, 2.5], Enum.GetValues<StepUp>().Select(stepUp => stepUp.MaxInputVolts()));
        Assert.Equal([4, 3], Enum.GetValues<FrameCycle>().Select(cycle => cycle.Frames()));
        Assert.Equal([9, 12, 15], Enum.GetValues<PwmResolution>().Select(resolution => resolution.Steps()));
        Assert.Equal([0, .. Enumerable.Range(3, 31)], Enum.GetValues<LineInversion>().Select(inversion => (int)inversion.Lines()));
    }

    [Theory]
    [InlineData(0, 8.21)]
    [InlineData(32, 10.00)]
    [InlineData(63, 11.73)]
    public void Equations_1_and_2_give_the_volts_of_table_14(int level, double volts)
    {
        double volume = (1 - ((double)(S6B0741Chip.MaxContrast - level) / S6B0741Chip.ContrastDivisor)) * S6B0741Chip.ReferenceVolts;
        Assert.Equal(volts, (1 + (8.21 / 1.79)) * volume, precision: 2);
    }

    [Fact]
    public void The_typical_oscillator_gives_85_frames_a_second_at_128_lines_and_9_steps() =>
        Assert.Equal(85.0, S6B0741Chip.OscillatorFrequency / (9.0 * S6B0741Chip.ClocksPerPwmStep * 128));

    private static void Is(string bytes, S6B0741Sequence sequence) => Assert.Equal(bytes, Traces.Brief(sequence.ToTrace()));
}
