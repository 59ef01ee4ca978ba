using Lcd.RegisterGen.Chips.S6D0114;
using static Lcd.RegisterGen.Chips.Tests.S6D.MapCheck;

namespace Lcd.RegisterGen.Chips.Tests.S6D0114;

public class S6D0114MapTests
{
    [Fact]
    public void Addresses_reset_words_and_reserved_bits_are_those_of_pages_29_30_and_66()
    {
        Row<StartOscillator>(0x00, reset: 0x0001, reserved: 0x0001);
        Row<DeviceCode>(0x00, reset: 0x0114, reserved: 0x0000);
        Row<DriverOutput>(0x01, reset: 0x0015, reserved: 0xF0E0);
        Row<DriveWaveform>(0x02, reset: 0x0400, reserved: 0xF0C0);
        Row<EntryMode>(0x03, reset: 0x0030, reserved: 0xEDC0);
        Row<CompareGreenBlue>(0x04, reset: 0x0000, reserved: 0xC0C0);
        Row<CompareRed>(0x05, reset: 0x0000, reserved: 0xFFC0);
        Row<DisplayControl>(0x07, reset: 0x0000, reserved: 0xE0C0);
        Row<BlankPeriod>(0x08, reset: 0x0503, reserved: 0xF0F0);
        Row<InterlaceBlank>(0x09, reset: 0x0220, reserved: 0xF00F);
        Row<FrameCycle>(0x0B, reset: 0x0000, reserved: 0x00F0);
        Row<DisplayInterface>(0x0C, reset: 0x0000, reserved: 0xFECC);
        Row<PowerControl>(0x10, reset: 0x0000, reserved: 0xC000);
        Row<GammaBottom>(0x11, reset: 0x0000, reserved: 0x60E0);
        Row<References>(0x12, reset: 0x0000, reserved: 0xFFF8);
        Row<Regulators>(0x13, reset: 0x0000, reserved: 0xF0E0);
        Row<VcomControl>(0x14, reset: 0x0000, reserved: 0xC0E0);
        Row<HorizontalWindow>(0x16, reset: 0x8300, reserved: 0x0000);
        Row<VerticalWindow>(0x17, reset: 0xAF00, reserved: 0x0000);
        Row<GramAddress>(0x21, reset: 0x0000, reserved: 0x0000);
        Row<WriteMaskGreenBlue>(0x23, reset: 0x0000, reserved: 0xC0C0);
        Row<WriteMaskRed>(0x24, reset: 0x0000, reserved: 0xFFC0);
        Row<GammaPositiveHigh>(0x30, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaPositiveMiddle>(0x31, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaPositiveLow>(0x32, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaPositiveGradient>(0x33, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaNegativeHigh>(0x34, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaNegativeMiddle>(0x35, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaNegativeLow>(0x36, reset: 0x0000, reserved: 0xF8F8);
        Row<GammaNegativeGradient>(0x37, reset: 0x0000, reserved: 0xF8F8);
        Row<GateScan>(0x40, reset: 0x0000, reserved: 0xFFE0);
        Row<VerticalScroll>(0x41, reset: 0x0000, reserved: 0xFF00);
        Row<FirstScreen>(0x42, reset: 0xFF00, reserved: 0x0000);
        Row<SecondScreen>(0x43, reset: 0xFF00, reserved: 0x0000);
        Assert.Equal(0x22, Gram.Address);
    }

    [Fact]
    public void Fields_lie_where_their_registers_sections_put_them()
    {
        Assert.Equal(0x0A13, new DriverOutput { EnableActiveHigh = true, MirrorGates = true, Lines = 160 }.Raw);
        Assert.Equal(0x0501, new DriverOutput { SplitGates = true, MirrorSources = true, Lines = 16 }.Raw);
        Assert.Equal(0x0E3F, new DriveWaveform { Scan = ScanMode.Interlaced, LineInversion = true, InversionLines = 64 }.Raw);
        Assert.Equal(0x0500, new DriveWaveform { AlternateFrames = true }.Raw);
        Assert.Equal(0x0230, new EntryMode { Burst = true }.Raw);
        Assert.Equal(0x0036, new EntryMode { Operation = WriteOperation.ReplaceIfEqual }.Raw);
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
        Assert.Equal(0x0400, new DisplayControl { Scroll = ScrolledScreen.Second }.Raw);
        Assert.Equal(0x01F0, new InterlaceBlank { AfterFirstField = 1, AfterSecondField = 15 }.Raw);
        Assert.Equal(0x9C00, new FrameCycle { GateGap = GateGap.Clocks6, SourceDelay = 2, Equalize = 3 }.Raw);
        Assert.Equal(0x0112, new DisplayInterface { RgbWritesGram = true, Clock = DisplayClock.Rgb, Rgb = RgbInterface.Bits6 }.Raw);
        Assert.Equal(0x0020, new DisplayInterface { Clock = DisplayClock.Vsync }.Raw);
        Assert.Equal(0x0560, new PowerControl { StepUp = StepUpFactor.Avdd2Vgh7, StepUpClock = StepUpClock.AvddBy2GateBy16 }.Raw);
        Assert.Equal(0x9F01, new GammaBottom { CapacitorOnGate = true, Negative = 31, Positive = 1 }.Raw);
        Assert.Equal(0x0003, new References { Reference = ReferenceVoltage.Times0_68 }.Raw);
        Assert.Equal(0x0E18, new Regulators { Vgoff = VgoffGain.Times9_5, PowerOn = true, Gvdd = GvddGain.Times2_175 }.Raw);
        Assert.Equal(0x3610, new VcomControl { NegativeLow = true, Amplitude = VcomAmplitude.Times1_23, High = VcomLevel.Times0_70 }.Raw);
        Assert.Equal(0x3F01, new CompareGreenBlue { Green = 63, Blue = 1 }.Raw);
        Assert.Equal(0x013F, new WriteMaskGreenBlue { Green = 1, Blue = 63 }.Raw);
        Assert.Equal(0x0015, new GateScan { Offset = 168 }.Raw);
        Assert.Equal(0x00AF, new VerticalScroll { Lines = 175 }.Raw);
        Assert.Equal(0xAF83, new GramAddress { X = 131, Y = 175 }.Raw);
    }

    [Theory]
    [InlineData(0x01, 0x0000)]
    [InlineData(0x01, 0x0016)]
    [InlineData(0x02, 0x0000)]
    [InlineData(0x02, 0x0800)]
    [InlineData(0x03, 0x0034)]
    [InlineData(0x03, 0x0238)]
    [InlineData(0x03, 0x0236)]
    [InlineData(0x07, 0x0600)]
    [InlineData(0x08, 0x0102)]
    [InlineData(0x08, 0x0908)]
    [InlineData(0x0C, 0x0003)]
    [InlineData(0x0C, 0x0030)]
    [InlineData(0x10, 0x3000)]
    [InlineData(0x10, 0x0018)]
    [InlineData(0x14, 0x0F00)]
    [InlineData(0x14, 0x1700)]
    [InlineData(0x16, 0x8400)]
    [InlineData(0x17, 0xB000)]
    [InlineData(0x21, 0x0084)]
    [InlineData(0x40, 0x0016)]
    [InlineData(0x41, 0x00B0)]
    [InlineData(0x42, 0x0710)]
    [InlineData(0x44, 0x0000)]
    public void What_the_datasheet_forbids_is_refused(int address, ushort word) =>
        Assert.Throws<DatasheetException>(() => new S6D0114Sequence().WriteRaw(address, word));

    [Fact]
    public void The_screens_of_figure_93_drive_7_and_17_lines()
    {
        var state = new S6D0114State
        {
            FirstScreen = new() { Start = 1 - 1, End = 7 - 1 },
            SecondScreen = new() { Start = 26 - 1, End = 42 - 1 },
            DisplayControl = new() { SplitScreen = true },
        };

        Assert.Equal((0x0600, 0x2919), (state.FirstScreen.Raw, state.SecondScreen.Raw));
        Assert.Empty(state.CheckRules());
    }

    [Fact]
    public void Sixty_frames_a_second_at_the_reset_settings_take_177_kHz()
    {
        var (cycle, blank) = (new FrameCycle(), new BlankPeriod());
        double hertz = 60 * cycle.LineClocks * cycle.Divider.Divisor() * (new DriverOutput().Lines + blank.FrontPorch + blank.BackPorch);

        Assert.Equal(177, hertz / 1000, 0);
        Assert.Equal(177_000, S6D0114Chip.OscillatorFrequency);
    }

    [Theory]
    [InlineData(0x3012, 0x0810, 0)] // figure 68
    [InlineData(0x3012, 0x0812, 1)]
    [InlineData(0x3012, 0x080C, 1)]
    public void A_burst_starts_on_a_group_of_four_that_meets_the_window(ushort window, ushort address, int faults) =>
        Assert.Equal(faults, new S6D0114State
        {
            EntryMode = new() { Burst = true },
            HorizontalWindow = HorizontalWindow.FromRaw(window),
            VerticalWindow = VerticalWindow.FromRaw(0xA008),
            GramAddress = GramAddress.FromRaw(address),
        }.CheckRules().Count);

    [Fact]
    public void The_numbers_behind_the_codes_are_those_of_the_tables()
    {
        Assert.Equal([0.92, 0.83, 0.73, 0.68, 0], Numbers<ReferenceVoltage>(v => v.Ratio()));
        Assert.Equal(
            [1.45, 1.55, 1.65, 1.75, 1.80, 1.85, 1.90, 0, 2.175, 2.325, 2.475, 2.625, 2.700, 2.775, 2.850],
            Numbers<GvddGain>(v => v.Ratio()));
        Assert.Equal([3, 3.5, 4, 4.5, 5, 5.5, 6, 0, 6.5, 7, 7.5, 8, 8.5, 9, 9.5], Numbers<VgoffGain>(v => v.Ratio()));
        Assert.Equal([6, 8, 9, 6, 5, 7, 0, 0], Numbers<StepUpFactor>(v => (v.AvddFactor() * v.VghPerAvdd()) + v.VghPerVci1()));
        Assert.Equal([1, 2, 4, 2, 1, 2, 4, 4], Numbers<StepUpClock>(v => v.AvddDivisor()));
        Assert.Equal([4, 4, 4, 16, 8, 8, 8, 16], Numbers<StepUpClock>(v => v.GateDivisor()));
        Assert.Equal([0, 4, 6, 8], Numbers<GateGap>(v => v.Clocks()));
    }

    [Theory]
    [InlineData(0x0000, 0.60, 0.40)]
    [InlineData(0x0E0E, 1.02, 0.68)]
    [InlineData(0x1010, 1.05, 0.70)]
    [InlineData(0x161E, 1.23, 0.98)]
    public void VCOM_follows_pages_51_and_52(ushort word, double amplitude, double high) =>
        Assert.Equal((amplitude, high), (VcomControl.FromRaw(word).Amplitude.Ratio(), VcomControl.FromRaw(word).High.Ratio()));
}
