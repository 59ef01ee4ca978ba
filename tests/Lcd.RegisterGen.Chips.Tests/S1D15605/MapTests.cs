using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.Tests.Stn;

namespace Lcd.RegisterGen.Chips.Tests.S1D15605;

public sealed class MapTests
{
    private static S1D15605Sequence Send => new();

    [Fact]
    public void Every_command_has_the_bytes_of_table_16()
    {
        Is("AF AE", Send.SetDisplay(true).SetDisplay(false));
        Is("40 42 7F", Send.SetStartLine(0).SetStartLine(2).SetStartLine(63));
        Is("B0 B7 B8", Send.SetPage(0).SetPage(7).SetPage(8));
        Is("18 03 11 0F", Send.SetColumnHigh(128).SetColumnLow(3).SetColumnHigh(16).SetColumnLow(15));
        Is("A0 A1", Send.SetSegmentDirection(false).SetSegmentDirection(true));
        Is("A6 A7", Send.SetInverse(false).SetInverse(true));
        Is("A4 A5", Send.SetAllPoints(false).SetAllPoints(true));
        Is("A2 A3", Send.SetBias(Bias.OneNinth).SetBias(Bias.OneSeventh));
        Is("E0 EE E2 E3", Send.BeginReadModifyWrite().EndReadModifyWrite().SoftwareReset().NoOperation());
        Is("C0 C8", Send.SetCommonDirection(false).SetCommonDirection(true));
        Is("2C 2A 29", Send.SetPower(true, false, false).SetPower(false, true, false).SetPower(false, false, true));
        Is("20 27", Send.SetResistorRatio(ResistorRatio.Times3_0).SetResistorRatio(ResistorRatio.Times6_4));
        Is("81 00 81 3F", Send.SetContrast(0).SetContrast(63));
        Is("AC AD 00", Send.DisableStaticIndicator().EnableStaticIndicator(IndicatorMode.Off));
        Is("AD 01 AD 02", Send.EnableStaticIndicator(IndicatorMode.SlowBlink).EnableStaticIndicator(IndicatorMode.FastBlink));
        Is("AD 03", Send.EnableStaticIndicator(IndicatorMode.Steady));
        Is("AE A5 A4", Send.EnterPowerSave().LeavePowerSave());
    }

    [Theory]
    [InlineData("CF")]
    [InlineData("81E0")]
    [InlineData("ADFF")]
    public void Disabled_bits_may_be_set(string hex) =>
        Assert.Equal(hex, Traces.Brief(Send.CommandRaw(Convert.FromHexString(hex)).ToTrace()).Replace(" ", ""));

    [Theory]
    [InlineData("B9")]
    [InlineData("19")]
    [InlineData("F0")]
    [InlineData("FF")]
    [InlineData("81")]
    [InlineData("AD")]
    [InlineData("E1")]
    public void Page_9_column_144_the_test_commands_and_unlisted_or_unfinished_ones_are_refused(string hex) =>
        Assert.Throws<DatasheetException>(() => Send.CommandRaw(Convert.FromHexString(hex)));

    [Fact]
    public void The_reset_values_are_those_of_the_reset_circuit()
    {
        var state = new S1D15605State();
        int[] commands =
        [
            state.SetDisplay.Raw, state.SetInverse.Raw, state.SetSegmentDirection.Raw, state.SetPower.Raw, state.SetBias.Raw,
            state.SetAllPoints.Raw, state.EnableStaticIndicator.Raw, state.SetStartLine.Raw, state.SetColumnHigh.Raw,
            state.SetColumnLow.Raw, state.SetPage.Raw, state.SetCommonDirection.Raw, state.SetResistorRatio.Raw, state.SetContrast.Raw,
        ];
        Assert.Equal([0xAE, 0xA6, 0xA0, 0x28, 0xA2, 0xA4, 0xAD00, 0x40, 0x10, 0x00, 0xB0, 0xC0, 0x20, 0x8120], commands);
        Assert.Equal(0x60, default(Status).Raw);
    }

    [Theory]
    [InlineData(0x80, true, false, false, false)]
    [InlineData(0x40, false, true, false, false)]
    [InlineData(0x20, false, false, true, false)]
    [InlineData(0x10, false, false, false, true)]
    public void The_status_is_busy_ADC_off_and_reset_from_D7_down(byte word, bool busy, bool normal, bool off, bool resetting)
    {
        var status = Status.Decode(word);
        Assert.Equal((busy, normal, off, resetting), (status.Busy, status.SegmentsNormal, status.DisplayOff, status.Resetting));
    }

    [Theory]
    [InlineData(S1D15605Variant.S1D15605, 65, 9, 7, 22000, 4, 260, 5.5, 6.0)]
    [InlineData(S1D15605Variant.S1D15606, 49, 8, 6, 33000, 8, 196, 5.4, 5.9)]
    [InlineData(S1D15605Variant.S1D15607, 33, 6, 5, 22000, 8, 264, 5.4, 5.9)]
    [InlineData(S1D15605Variant.S1D15608, 55, 8, 6, 33000, 8, 220, 5.4, 5.9)]
    [InlineData(S1D15605Variant.S1D15609, 53, 8, 6, 33000, 8, 212, 5.4, 5.9)]
    public void The_variants_differ_as_tables_11_16_18_and_25_say(
        S1D15605Variant variant, int commons, double fine, double coarse, int hertz, int division, int frame, double gain5, double gain6)
    {
        Assert.Equal(commons, S1D15605Chip.Commons(variant));
        Assert.Equal((fine, coarse), (Bias.OneNinth.Divisor(variant), Bias.OneSeventh.Divisor(variant)));
        Assert.Equal((hertz, division), (S1D15605Chip.OscillatorFrequency(variant), S1D15605Chip.OscillatorDivision(variant)));
        Assert.Equal(frame, S1D15605Chip.ExternalClockDivision(variant) * commons);
        Assert.Equal([3.0, 3.5, 4.0, 4.5, 5.0, gain5, gain6, 6.4], Enum.GetValues<ResistorRatio>().Select(ratio => ratio.Gain(variant)));
    }

    [Fact]
    public void The_other_grades_have_the_references_and_gains_of_tables_9_and_11()
    {
        Assert.Equal([1.3, 1.5, 1.8, 2.0, 2.3, 2.5, 2.8, 3.0], Enum.GetValues<ResistorRatio>().Select(ratio => ratio.GainOnD01B()));
        Assert.Equal([1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0], Enum.GetValues<ResistorRatio>().Select(ratio => ratio.GainOnD02B()));
        Assert.Equal((4.9, -0.2), (Grade.D01B.ReferenceVolts(), Grade.D01B.TemperatureGradient()));
        Assert.Equal((2.1, -0.05), (Grade.D11B.ReferenceVolts(), Grade.D11B.TemperatureGradient()));
    }

    [Theory]
    [InlineData(63, 8.4, 8.6)]
    [InlineData(32, 6.8, 7.0)]
    [InlineData(0, 5.1, 5.3)]
    public void Equation_A_1_gives_the_volts_of_tables_13_and_14(int level, double builtIn, double external)
    {
        double volume = (1 - ((double)(S1D15605Chip.MaxContrast - level) / S1D15605Chip.ContrastDivisor)) * Grade.D00B.ReferenceVolts();
        Assert.Equal(builtIn, ((ResistorRatio)0b010).Gain(S1D15605Variant.S1D15607) * volume, precision: 1);
        Assert.Equal(external, (1 + (1060.0 / 340)) * volume, precision: 1);
    }

    private static void Is(string bytes, S1D15605Sequence sequence) => Assert.Equal(bytes, Traces.Brief(sequence.ToTrace()));
}
