using System.Drawing;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.Tests.Stn;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.S1D15605;

public sealed class DriverTests() : StnDriverTests(shades: 2, bytesPerColumn: 1)
{
    [Theory]
    [InlineData(S1D15605Variant.S1D15605, 64, new[] { Grade.D00B, Grade.D01B, Grade.D02B, Grade.D11B })]
    [InlineData(S1D15605Variant.S1D15606, 48, new[] { Grade.D00B, Grade.D01B, Grade.D02B, Grade.D11B })]
    [InlineData(S1D15605Variant.S1D15607, 32, new[] { Grade.D00B, Grade.D01B, Grade.D02B, Grade.D11B })]
    [InlineData(S1D15605Variant.S1D15608, 54, new[] { Grade.D00B, Grade.D11B })]
    [InlineData(S1D15605Variant.S1D15609, 52, new[] { Grade.D00B, Grade.D11B })]
    public void Every_part_works_on_both_interfaces_with_its_default_panel(S1D15605Variant variant, int rows, Grade[] grades)
    {
        foreach (Grade grade in grades)
        {
            foreach (StnInterface wiring in new[] { StnInterface.Parallel, StnInterface.Spi })
            {
                double? reference = grade == Grade.D02B ? 3.0 : null;
                var chip = new S1D15605Emulator(
                    new() { Variant = variant, Grade = grade, Interface = wiring, ReferenceVolts = reference, NoiseSeed = 1 });
                var display = new S1D15605Driver(chip, new S1D15605Panel(variant) { Grade = grade });

                Assert.Equal((132, rows), (display.Width, display.Height));
                AssertWholeLife(chip, display);
                display.PowerOn();
                foreach (Orientation orientation in Canvas.Orientations.Where(_ => grade == Grade.D00B))
                {
                    display.Orientation = orientation;
                    DrawNoise(display).Oriented(orientation).AssertShownBy(chip);
                }
            }
        }
    }

    [Theory]
    [InlineData(PowerStages.RegulatorAndFollowers, ExternalSupply.BoosterOutput)]
    [InlineData(PowerStages.Followers, ExternalSupply.DriveVoltage)]
    [InlineData(PowerStages.None, ExternalSupply.AllLevels)]
    public void A_board_can_feed_in_what_a_stage_would_make(PowerStages stages, ExternalSupply supply)
    {
        var chip = new S1D15605Emulator(new() { ExternalSupply = supply, ExternalVolts = 11 });
        AssertWholeLife(chip, new S1D15605Driver(chip, new() { PowerStages = stages }));
    }

    [Fact]
    public void Power_on_follows_section_8_and_shows_the_picture_last()
    {
        var trace = new StringWriter();
        string sent = Traces.During(trace, new S1D15605Driver(new TraceRecorder(trace, 8)).PowerOn);
        Assert.StartsWith("2ms reset A2 A0 C0 25 81 20 2F ", sent);
        Assert.EndsWith("B7 10 00 data 30ms AF", sent);
    }

    [Theory]
    [InlineData(Grade.D00B, "AC AE A5 250ms")]
    [InlineData(Grade.D01B, "AC AE A5 250ms")]
    [InlineData(Grade.D02B, "AC AE A5 250ms")]
    [InlineData(Grade.D11B, "AC AE A5 reset 250ms")]
    public void Only_a_D11B_is_reset_between_power_save_and_power_off(Grade grade, string expected)
    {
        var trace = new StringWriter();
        var display = new S1D15605Driver(new TraceRecorder(trace, 8), new() { Grade = grade, DischargeTime = TimeSpan.FromSeconds(0.25) });
        display.PowerOn();
        Assert.Equal(expected, Traces.During(trace, display.PowerOff));

        display.PowerOn();
        display.Standby();
        Assert.Equal(expected, Traces.During(trace, display.PowerOff));
    }

    [Fact]
    public void The_static_indicator_stays_lit_in_standby_but_not_in_sleep()
    {
        var chip = new S1D15605Emulator();

        // snippet: s1d15605-driver
        var panel = new S1D15605Panel { Width = 128, Offset = new Point(4, 0), Mounting = new(Rotation.Clockwise180) };
        var display = new S1D15605Driver(chip, panel);
        display.PowerOn();
        display.Fill(Color.Black, new Rectangle(0, 0, 16, 8));
        display.Contrast = 40;
        display.StaticIndicator = IndicatorMode.Steady;
        display.Standby();
        // end-snippet

        Assert.Equal((PowerSaveMode.Standby, true), (chip.PowerSave, chip.IsStaticIndicatorLit));
        display.Wake();
        display.Sleep();
        Assert.Equal((PowerSaveMode.Sleep, false), (chip.PowerSave, chip.IsStaticIndicatorLit));
        display.Wake();
        Assert.True(chip.IsStaticIndicatorLit);
        display.StaticIndicator = IndicatorMode.Off;
        Assert.False(chip.IsStaticIndicatorLit);
        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void The_panel_of_table_12_gets_7_volts()
    {
        var chip = new S1D15605Emulator(new() { Variant = S1D15605Variant.S1D15607 });
        new S1D15605Driver(chip, new(S1D15605Variant.S1D15607) { ResistorRatio = ResistorRatio.Times4_0, Contrast = 0b100101 }).PowerOn();
        Assert.Equal(7.0, chip.Levels.DriveVolts, tolerance: 0.06);
    }

    [Fact]
    public void The_status_says_whether_the_display_is_off_where_the_bus_can_read()
    {
        var display = new S1D15605Driver(new S1D15605Emulator());
        display.PowerOn();
        Assert.Equal(0x40, display.ReadStatus().Raw);
        display.Sleep();
        Assert.Equal(0x60, display.ReadStatus().Raw);
        Assert.Throws<NotSupportedException>(() => new S1D15605Driver(new TappedBus(null)).ReadStatus());
    }

    [Fact]
    public void A_panel_that_the_chip_cannot_drive_is_refused()
    {
        Func<S1D15605Panel>[] panels =
        [
            () => new((S1D15605Variant)9),
            () => new(S1D15605Variant.S1D15607) { Height = 33 },
            () => new(S1D15605Variant.S1D15608) { Grade = Grade.D01B },
            () => new() { Grade = (Grade)5 },
            () => new() { Bias = (Bias)2 },
            () => new() { ResistorRatio = (ResistorRatio)8 },
            () => new() { Contrast = 64 },
            () => new() { PowerStages = (PowerStages)4 },
            () => new() { SettleTime = TimeSpan.FromTicks(-1) },
            () => new() { DischargeTime = TimeSpan.MaxValue },
        ];
        var trace = new StringWriter();
        Assert.All(panels, panel => Assert.ThrowsAny<ArgumentException>(() => new S1D15605Driver(new TraceRecorder(trace, 8), panel())));
        Assert.Empty(trace.ToString());
    }

    private protected override StnEmulator NewChip() => new S1D15605Emulator(new() { NoiseSeed = 1 });

    private protected override StnDriver NewDriver(IBus bus, Rectangle? glass = null, Orientation mounting = default)
    {
        Rectangle area = glass ?? new Rectangle(0, 0, 132, 64);
        return new S1D15605Driver(bus, new() { Width = area.Width, Height = area.Height, Offset = area.Location, Mounting = mounting });
    }
}
