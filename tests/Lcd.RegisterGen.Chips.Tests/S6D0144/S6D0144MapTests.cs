using Lcd.RegisterGen.Chips.S6D0144;
using static Lcd.RegisterGen.Chips.Tests.S6D.MapCheck;

namespace Lcd.RegisterGen.Chips.Tests.S6D0144;

public class S6D0144MapTests
{
    [Fact]
    public void Addresses_reset_words_and_reserved_bits_are_those_of_tables_17_and_18()
    {
        Row<StartOscillator>(0x00, reset: 0x0001, reserved: 0xFFFF);
        Row<DeviceCode>(0x00, reset: 0x0144, reserved: 0x0000);
        Row<DriverOutput>(0x01, reset: 0x0014, reserved: 0xE0E0);
        Row<DriveWaveform>(0x02, reset: 0x0000, reserved: 0xFCEF);
        Row<EntryMode>(0x03, reset: 0x0030, reserved: 0xECC7);
        Row<DisplayControl>(0x07, reset: 0x0000, reserved: 0xE6C0);
        Row<BlankPeriod>(0x08, reset: 0x0202, reserved: 0xF0F0);
        Row<FrameCycle>(0x0B, reset: 0x0000, reserved: 0xFCF0);
        Row<DisplayInterface>(0x0C, reset: 0x0000, reserved: 0xFECC);
        Row<PowerControl>(0x10, reset: 0x0000, reserved: 0x4000);
        Row<GammaBottom>(0x11, reset: 0x0000, reserved: 0x60E0);
        Row<References>(0x12, reset: 0x0000, reserved: 0xFF08);
        Row<Regulators>(0x13, reset: 0x0800, reserved: 0xF7E0);
        Row<VcomControl>(0x14, reset: 0x0000, reserved: 0x8000);
        Row<GramAddress>(0x21, reset: 0x0000, reserved: 0x0000);
        Row<GammaPositiveHigh>(0x30, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaPositiveMiddle>(0x31, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaPositiveLow>(0x32, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaPositiveGradient>(0x33, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaNegativeHigh>(0x34, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaNegativeMiddle>(0x35, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaNegativeLow>(0x36, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaNegativeGradient>(0x37, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaTop>(0x38, reset: 0x0000, reserved: 0xF0F0);
        Row<GateScan>(0x40, reset: 0x0000, reserved: 0xFFE0);
        Row<FirstScreen>(0x42, reset: 0x9F00, reserved: 0x0000);
        Row<SecondScreen>(0x43, reset: 0x9F00, reserved: 0x0000);
        Row<HorizontalWindow>(0x44, reset: 0x7F00, reserved: 0x0000);
        Row<VerticalWindow>(0x45, reset: 0x9F00, reserved: 0x0000);
        Row<OscillatorControl>(0x61, reset: 0x0018, reserved: 0xFFE0);
        Row<PumpLowPower>(0x69, reset: 0x000C, reserved: 0xFFE0);
        Row<SourceTiming>(0x70, reset: 0x0000, reserved: 0xFF3C);
        Row<GateTiming>(0x71, reset: 0x0000, reserved: 0xF3FF);
        Row<SoftwareReset>(0x72, reset: 0x0001, reserved: 0xFFFE);
        Row<TestKey>(0x73, reset: 0x0000, reserved: 0xFF00);
        Row<PumpClockSource>(0xB3, reset: 0x0200, reserved: 0xFFEF);
        Row<MtpControl>(0xB4, reset: 0x1010, reserved: 0xEEEE);
        Row<MtpData>(0xBD, reset: 0x0000, reserved: 0xFE80);
        Row<InterfaceSelect>(0xBE, reset: 0x0000, reserved: 0xFFE7);
        Assert.Equal(0x22, Gram.Address);
    }

    [Fact]
    public void Fields_lie_where_their_registers_sections_put_them()
    {
        Assert.Equal(0x120C, new DriverOutput { DotClockFalling = true, MirrorGates = true, Lines = 96 }.Raw);
        Assert.Equal(0x0901, new DriverOutput { EnableActiveHigh = true, MirrorSources = true, Lines = 8 }.Raw);
        Assert.Equal(0x0414, new DriverOutput { SplitGates = true }.Raw);
        Assert.Equal(0x0110, new DriveWaveform { Inversion = Inversion.Line, Scan = ScanMode.Interlaced }.Raw);
        Assert.Equal(0x0230, new EntryMode { Transfer = PixelTransfer.Bits16Then2 }.Raw);
        Assert.Equal(0x1010, new EntryMode { SwapRedBlue = true, IncrementY = false }.Raw);
        Assert.Equal(0x0028, new EntryMode { Vertical = true, IncrementX = false }.Raw);
        Assert.Equal(0x1024, new DisplayControl { NonDisplay = NonDisplayDrive.Grounded, GatesOn = true, Reverse = true }.Raw);
        Assert.Equal(0x0112, new DisplayControl { SplitScreen = true, ScanGates = true, Output = SourceOutput.Blank }.Raw);
        Assert.Equal(0x0008, new DisplayControl { EightColors = true }.Raw);
        Assert.Equal(0x0E02, new BlankPeriod { FrontPorch = 14, BackPorch = 2 }.Raw);
        Assert.Equal(0x020F, new FrameCycle { Divider = ClockDivider.By4, LineClocks = 31 }.Raw);
        Assert.Equal(
            0x2805, new PowerControl { SourceCurrent = SourceCurrent.Large, SupplyCurrent = SupplyCurrent.Small, Standby = true }.Raw);
        Assert.Equal(0x0002, new PowerControl { Sleep = true }.Raw);
        Assert.Equal(0x0701, new GammaPositiveHigh { Level8 = 7, Level1 = 1 }.Raw);
        Assert.Equal(0x0205, new GammaNegativeMiddle { Level43 = 2, Level20 = 5 }.Raw);
        Assert.Equal(0x0304, new GammaPositiveLow { Level62 = 3, Level55 = 4 }.Raw);
        Assert.Equal(0x0701, new GammaNegativeGradient { Lower = 28, Upper = 4 }.Raw);
        Assert.Equal(0x0075, new SpiStartByte { Id = true, Reading = true }.Raw);
        Assert.Equal(0x0072, new SpiStartByte { Data = true }.Raw);
        Assert.Equal(0x0112, new DisplayInterface { RgbWritesGram = true, Clock = DisplayClock.Rgb, Rgb = RgbInterface.Bits18 }.Raw);
        Assert.Equal(0x8500, new PowerControl { DeepStandby = true, StepUp = StepUpFactor.Plus5Minus3 }.Raw);
        Assert.Equal(0x0060, new PowerControl { StepUpClock = StepUpClock.AvddBy2GateBy8 }.Raw);
        Assert.Equal(0x8F01, new GammaBottom { DoubleStep = true, Negative = 15, Positive = 1 }.Raw);
        Assert.Equal(0x00B6, new References { Vci1 = Vci1Voltage.Volts2_76, Reference = ReferenceVoltage.Volts2_101 }.Raw);
        Assert.Equal(0x001E, new Regulators { InternalVcom = false, PowerOn = true, Gvdd = GvddGain.Times1_83 }.Raw);
        Assert.Equal(0x10FC, new VcomControl { Amplitude = 16, NegativeLow = true, High = 124 }.Raw);
        Assert.Equal(0x0F01, new GammaTop { Negative = 30, Positive = 2 }.Raw);
        Assert.Equal(0x0013, new GateScan { Offset = 152 }.Raw);
        Assert.Equal(0x9F7F, new GramAddress { X = 127, Y = 159 }.Raw);
        Assert.Equal(0x001B, new PumpLowPower { GateClock = GatePumpClock.By16, AvddClock = AvddPumpClock.By2, Enabled = true }.Raw);
        Assert.Equal(0x00C1, new SourceTiming { SourceDelay = 4, Equalize = 1 }.Raw);
        Assert.Equal(0x0800, new GateTiming { GateGap = 6 }.Raw);
        Assert.Equal(0x0210, new PumpClockSource { FromDotClock = true }.Raw);
        Assert.Equal(0x0110, new MtpControl { UseMtp = false, Erase = true }.Raw);
        Assert.Equal(0x1001, new MtpControl { Protect = false, Load = true }.Raw);
        Assert.Equal(0x0100, new MtpData { Discharge = true }.Raw);
        Assert.Equal(0x0010, new InterfaceSelect { Override = true }.Raw);
        Assert.Equal(0x00A5, new TestKey { Key = S6D0144Chip.MtpKey }.Raw);
    }

    [Theory]
    [InlineData(0x01, 0x0000)]
    [InlineData(0x01, 0x0015)]
    [InlineData(0x08, 0x0102)]
    [InlineData(0x08, 0x020F)]
    [InlineData(0x08, 0x0908)]
    [InlineData(0x0C, 0x0003)]
    [InlineData(0x0C, 0x0020)]
    [InlineData(0x10, 0x0800)]
    [InlineData(0x10, 0x3000)]
    [InlineData(0x10, 0x0018)]
    [InlineData(0x11, 0x8010)]
    [InlineData(0x12, 0x00C0)]
    [InlineData(0x12, 0x0002)]
    [InlineData(0x12, 0x0004)]
    [InlineData(0x13, 0x0007)]
    [InlineData(0x13, 0x000F)]
    [InlineData(0x14, 0x0F00)]
    [InlineData(0x14, 0x107D)]
    [InlineData(0x21, 0x0080)]
    [InlineData(0x21, 0xA000)]
    [InlineData(0x40, 0x0014)]
    [InlineData(0x42, 0x0710)]
    [InlineData(0x44, 0x8000)]
    [InlineData(0x45, 0xA000)]
    [InlineData(0x61, 0x0010)]
    [InlineData(0x61, 0x001E)]
    [InlineData(0x16, 0x0000)]
    public void What_the_datasheet_forbids_is_refused(int address, ushort word) =>
        Assert.Throws<DatasheetException>(() => new S6D0144Sequence().WriteRaw(address, word));

    [Fact]
    public void The_screens_of_page_59_run_from_G8_to_G17_and_from_G33_to_G80()
    {
        Assert.Equal(0x1007, new FirstScreen { Start = 8 - 1, End = 17 - 1 }.Raw);
        Assert.Equal(0x4F20, new SecondScreen { Start = 33 - 1, End = 80 - 1 }.Raw);
    }

    [Fact]
    public void The_slowest_oscillator_runs_at_184_kHz() =>
        Assert.Equal(184, S6D0144Chip.OscillatorFrequency * OscillatorControl.FromRaw(0b10001).Speed.Ratio() / 1000, 0);

    [Theory]
    [InlineData(0b0010000, 0.534)]
    [InlineData(0b0010110, 0.570)]
    [InlineData(0b1111111, 1.200)]
    public void The_VCOM_amplitude_follows_table_46(int code, double ratio) =>
        Assert.Equal(ratio, new VcomControl { Amplitude = code }.AmplitudeRatio, 9);

    [Theory]
    [InlineData(0b0000000, 0.360)]
    [InlineData(0b0001101, 0.425)]
    [InlineData(0b1111100, 0.980)]
    public void VcomH_follows_table_47(int code, double ratio) => Assert.Equal(ratio, new VcomControl { High = code }.HighRatio, 9);

    [Fact]
    public void The_numbers_behind_the_codes_are_those_of_the_tables()
    {
        Assert.Equal([2.10, 2.16, 2.22, 2.28, 2.34, 2.40, 2.46, 2.52, 2.58, 2.64, 2.70, 2.76], Numbers<Vci1Voltage>(v => v.Volts()));
        Assert.Equal([2.879, 2.648, 2.389, 2.101], Numbers<ReferenceVoltage>(v => v.Volts()));
        Assert.Equal([1.38, 1.45, 1.53, 1.60, 1.68, 1.75, 1.83], Numbers<GvddGain>(v => v.Ratio()));
        Assert.Equal([6, 6, 6, 5, 5, 5, 4, 4], Numbers<StepUpFactor>(v => v.VghFactor()));
        Assert.Equal([-5, -4, -3, -5, -4, -3, -4, -3], Numbers<StepUpFactor>(v => v.VglFactor()));
        Assert.Equal([1, 2, 4, 2, 1, 2, 4, 4], Numbers<StepUpClock>(v => v.AvddDivisor()));
        Assert.Equal([2, 2, 2, 8, 4, 4, 4, 8], Numbers<StepUpClock>(v => v.GateDivisor()));
        Assert.Equal(
            [0.768, 0.795, 0.823, 0.853, 0.885, 0.921, 0.958, 1.000, 1.045, 1.095, 1.148, 1.210, 1.276],
            Numbers<OscillatorSpeed>(v => v.Ratio()));
    }

    [Fact]
    public void VC_111_is_a_second_code_for_2_879_volts() => Assert.Equal(2.879, References.FromRaw(0b111).Reference.Volts());

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 1)]
    public void Equalizing_delay_and_gap_stay_under_15_clocks(int equalize, int faults) => Assert.Equal(faults, new S6D0144State
    {
        SourceTiming = new() { Equalize = equalize, SourceDelay = 4 },
        GateTiming = new() { GateGap = 8 },
    }.CheckRules().Count);
}
