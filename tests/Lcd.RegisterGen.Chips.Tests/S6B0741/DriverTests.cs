using System.Drawing;
using Lcd.RegisterGen.Chips.S6B0741;
using Lcd.RegisterGen.Chips.Tests.Stn;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.S6B0741;

public sealed class DriverTests() : StnDriverTests(shades: 4, bytesPerColumn: 2)
{
    private static readonly S6B0741Voltages Low = new() { StepUp = StepUp.Times3, ResistorRatio = ResistorRatio.Times3_0, Contrast = 40 };

    [Theory]
    [InlineData(StnInterface.Parallel)]
    [InlineData(StnInterface.Spi)]
    [InlineData(StnInterface.ThreePinSpi)]
    public void The_default_panel_works_on_every_interface(StnInterface wiring)
    {
        var chip = new S6B0741Emulator(new() { Interface = wiring, NoiseSeed = 1 });
        var display = new S6B0741Driver(new TappedBus(chip, announcesData: wiring == StnInterface.ThreePinSpi));
        Assert.Equal((128, 128), (display.Width, display.Height));
        AssertWholeLife(chip, display);

        display.PowerOn();
        foreach (Orientation orientation in Canvas.Orientations)
        {
            display.Orientation = orientation;
            DrawNoise(display).Oriented(orientation).AssertShownBy(chip);
        }
    }

    [Theory]
    [InlineData(PowerStages.All, ExternalSupply.None, null)]
    [InlineData(PowerStages.RegulatorAndFollowers, ExternalSupply.BoosterOutput, 13.0)]
    [InlineData(PowerStages.Followers, ExternalSupply.DriveVoltage, 12.0)]
    [InlineData(PowerStages.None, ExternalSupply.AllLevels, 12.0)]
    public void A_board_at_3_3_volts_can_use_any_of_the_supplies(PowerStages stages, ExternalSupply supply, double? volts)
    {
        var chip = new S6B0741Emulator(new() { SupplyVolts = 3.3, ExternalSupply = supply, ExternalVolts = volts });
        AssertWholeLife(chip, new S6B0741Driver(chip, new() { PowerStages = stages, BoosterInputVolts = 3.3 }));
    }

    [Fact]
    public void Power_on_sets_the_scan_then_the_supplies_and_power_off_sleeps_and_waits()
    {
        var trace = new StringWriter();
        var display = new S6B0741Driver(new TraceRecorder(trace, 8));
        string sent = Traces.During(trace, display.PowerOn);
        Assert.StartsWith("reset 48 80 A2 A0 C0 44 00 ", sent);
        Assert.Contains(" AB 65 26 81 20 57 90 88 00 89 00 8A 33 8B 33 8C 66 8D 66 8E 99 8F 99 2F ", sent);
        Assert.EndsWith("BF 10 00 data 30ms AF", sent);
        Assert.Equal("AE A9 100ms", Traces.During(trace, display.PowerOff));
    }

    [Theory]
    [InlineData(20, 64, 64)]
    [InlineData(3, 8, 16)]
    [InlineData(120, 8, 16)]
    public void Only_the_rows_of_the_glass_are_scanned_but_at_least_16(int top, int height, int duty)
    {
        var chip = new S6B0741Emulator(new() { NoiseSeed = 1 });
        StnDriver display = NewDriver(chip, new Rectangle(0, top, 128, height));
        display.PowerOn();
        DrawNoise(display).AssertShownBy(chip, new Point(0, top));
        Assert.Equal(duty, chip.Registers.SetDuty.Lines);
    }

    [Fact]
    public void A_partial_display_leaves_its_rows_where_they_were_in_every_orientation()
    {
        var chip = new S6B0741Emulator();
        var display = new S6B0741Driver(chip, new() { Width = 100, Height = 90, Offset = new Point(8, 10) });
        display.PowerOn();
        foreach (Orientation orientation in Canvas.Orientations)
        {
            display.Orientation = orientation;
            Rectangle area = display.Width == 100 ? new(0, 21, 100, 30) : new(21, 0, 30, 100);
            display.ShowOnly(area, Low);
            Canvas drawn = DrawNoise(display);
            drawn.WhiteOutside(area).Oriented(orientation).AssertShownBy(chip, new Point(8, 10));
            Assert.Equal(30, chip.Registers.SetDuty.Lines);

            display.ShowAll();
            drawn.Oriented(orientation).AssertShownBy(chip, new Point(8, 10));
        }

        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void A_partial_display_has_its_own_voltages_and_the_picture_scrolls_through_it()
    {
        var chip = new S6B0741Emulator();

        // snippet: s6b0741-driver
        var display = new S6B0741Driver(chip, new S6B0741Panel { BoosterInputVolts = 3.3, Dithering = Dithering.Ordered });
        display.PowerOn();
        display.Fill(Color.Gray, new Rectangle(0, 0, 128, 32));
        display.ShowOnly(new Rectangle(0, 16, 128, 16), new S6B0741Voltages
        {
            StepUp = StepUp.Times3,
            ResistorRatio = ResistorRatio.Times3_0,
            Bias = Bias.OneFifth,
        });
        // end-snippet

        display.Contrast = 63;
        Assert.Equal(6.3, chip.Levels.DriveVolts, precision: 2);
        display.Dithering = default;
        Canvas drawn = DrawNoise(display);
        display.Scroll = 120;
        Canvas.Of(128, 16, (x, y) => drawn[x, y + 8]).AssertShownBy(chip, new Point(0, 16));

        display.ShowAll();
        Assert.Equal(32, display.Contrast);
        Assert.Equal(6.5 * 1.79, chip.Levels.DriveVolts, precision: 2);
    }

    [Fact]
    public void The_duty_changes_in_power_save_and_a_change_that_broke_off_is_not_kept()
    {
        var (chip, trace) = (new S6B0741Emulator(), new StringWriter());
        var bus = new TappedBus(new TraceRecorder(trace, 8, chip));
        var display = new S6B0741Driver(bus);
        display.PowerOn();
        bus.FailsAt = bus.Bytes + 6;
        Assert.Throws<IOException>(() => display.ShowOnly(new Rectangle(0, 0, 128, 16), Low));
        display.PowerOn();
        Assert.Equal(128, chip.Registers.SetDuty.Lines);

        string sent = Traces.During(trace, () => display.ShowOnly(new Rectangle(0, 0, 128, 16), Low));
        Assert.StartsWith("AE A9 48 10 ", sent);
        Assert.EndsWith(" E1 30ms AF", sent);
    }

    [Fact]
    public void The_palette_sets_the_shades()
    {
        var chip = new S6B0741Emulator();
        var display = new S6B0741Driver(chip);
        display.PowerOn();
        display.Draw(new Canvas(4, 1, [0xFFFFFFFF, 0xFFAAAAAA, 0xFF555555, 0xFF000000]).View);
        display.Palette = new()
        {
            Cycle = FrameCycle.ThreeFrames,
            Resolution = PwmResolution.Steps15,
            LightGray = new(1, 2, 3, 15),
            DarkGray = new(10),
            Black = new(14),
        };

        new Canvas(4, 1, [0xFFFFFFFF, 0xFFDDDDDD, 0xFF555555, 0xFF111111]).AssertShownBy(chip);
    }

    [Fact]
    public void The_chip_identifies_itself_where_the_bus_can_read()
    {
        var display = new S6B0741Driver(new S6B0741Emulator());
        Assert.True(display.Identify());
        display.PowerOn();
        Assert.Equal(0x42, display.ReadStatus().Raw);
        Assert.False(new S6B0741Driver(new S1D15605Emulator()).Identify());
        Assert.Throws<NotSupportedException>(() => new S6B0741Driver(new TappedBus(null)).Identify());
    }

    [Fact]
    public void What_the_chip_cannot_drive_is_refused_before_any_byte_is_sent()
    {
        var bus = new TappedBus(null);
        var display = new S6B0741Driver(bus, new() { LineInversion = LineInversion.Every5Lines });
        display.PowerOn();
        bus.Bytes = 0;
        S6B0741Panel[] panels =
        [
            new() { Voltages = new() { StepUp = StepUp.Times6 } },
            new() { Voltages = new() { StepUp = StepUp.Times5 }, BoosterInputVolts = 3.3 },
            new() { BoosterInputVolts = double.NaN },
            new() { Voltages = new() { Contrast = 64 } },
            new() { Voltages = new() { Bias = (Bias)8 } },
            new() { Voltages = null },
            new() { Palette = new() { Black = new(10) } },
            new() { Palette = new() { White = new(0, 0, 0, -1) } },
            new() { LineInversion = LineInversion.Every16Lines },
        ];

        Assert.All(panels, panel => Assert.ThrowsAny<ArgumentException>(() => new S6B0741Driver(bus, panel)));
        Assert.ThrowsAny<ArgumentException>(() => display.Palette = new() { DarkGray = new(15) });
        Assert.ThrowsAny<ArgumentException>(() => display.ShowOnly(new Rectangle(0, 0, 128, 15), Low));
        Assert.ThrowsAny<ArgumentException>(() => display.ShowOnly(new Rectangle(0, 120, 128, 16), Low));
        Assert.ThrowsAny<ArgumentException>(() => display.ShowOnly(new Rectangle(0, 0, 128, 20), Low));
        Assert.Throws<NotSupportedException>(() => display.SetIcon(0, lit: true));
        Assert.Equal(0, bus.Bytes);
    }

    private protected override StnEmulator NewChip() => new S6B0741Emulator(new() { NoiseSeed = 1 });

    private protected override StnDriver NewDriver(IBus bus, Rectangle? glass = null, Orientation mounting = default)
    {
        Rectangle area = glass ?? new Rectangle(0, 0, 128, 128);
        return new S6B0741Driver(
            bus, new() { Width = area.Width, Height = area.Height, Offset = area.Location, Mounting = mounting, HasIcons = true });
    }
}
