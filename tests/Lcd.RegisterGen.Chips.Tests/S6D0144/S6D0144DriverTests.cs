using System.Drawing;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Chips.Tests.S6D;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.S6D0144;

public class S6D0144DriverTests
{
    [Fact]
    public void A_described_module_shows_a_color()
    {
        var bus = new S6D0144Emulator();

        // snippet: S6D0144Driver
        var display = new S6D0144Driver(bus, new S6D0144Panel
        {
            Height = 128,
            Offset = new Point(0, 32),
            SwapRedBlue = true,
            Gamma = new() { PositiveGradient = new() { Upper = 8, Lower = 12 } },
        });
        display.PowerOn();
        display.Fill(Color.Red);
        // end-snippet

        Assert.Equal((0xFFFFFFFF, 0xFF0000FF), (bus.Render().Pixels[31 * 128], bus.Render().Pixels[32 * 128]));
        Assert.Equal(0x0302, bus.Registers.GammaPositiveGradient.Raw);
        Assert.Empty(bus.Findings);
    }

    [Theory]
    [InlineData(2.5)]
    [InlineData(3.3)]
    public void The_default_voltages_suit_both_ends_of_the_supply_range(double vci)
    {
        var chip = new S6D0144Emulator(new() { SupplyVolts = vci });
        new S6D0144Driver(chip).PowerOn();

        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void The_picture_outlasts_deep_standby()
    {
        var bench = new Bench("S6D0144").On();
        bench.DrawNoise();

        ((S6D0144Driver)bench.Display).DeepStandby();
        bench.AssertBlank();
        Assert.Contains("deep standby", bench.Chip.Findings[0].Message);

        bench.Display.Wake();
        bench.AssertClean();
    }

    [Fact]
    public void Contrast_sets_GVDD_and_outlasts_sleep()
    {
        var chip = new S6D0144Emulator();
        var display = new S6D0144Driver(chip);
        display.PowerOn();

        display.Contrast = GvddGain.Times1_53;
        Assert.Equal(2.389 * 1.53, chip.Levels.Gvdd, 9);

        Assert.Throws<ArgumentOutOfRangeException>(() => display.Contrast = default);
        display.Sleep();
        display.Wake();
        Assert.Equal(2.389 * 1.53, chip.Levels.Gvdd, 9);
        Assert.Empty(chip.Findings);
    }

    [Theory]
    [InlineData(false, 0.80)]
    [InlineData(true, 0.86)]
    public void VcomH_comes_from_the_panel_or_the_MTP_cells(bool useMtp, double ratio)
    {
        var chip = new S6D0144Emulator(new() { MtpCells = 100 });
        new S6D0144Driver(chip, new() { UseMtp = useMtp }).PowerOn();

        Assert.Equal(ratio, chip.Levels.VcomH / chip.Levels.Gvdd, 9);
    }

    [Fact]
    public void The_lines_outside_a_partial_display_get_the_panels_drive()
    {
        var bench = new Bench("S6D0144", change: _ => new S6D0144Panel { NonDisplay = NonDisplayDrive.Black });
        bench.Display.ShowOnly(new Rectangle(0, 7, 128, 10));
        bench.On().AssertClean((row, pixel) => row is >= 7 and <= 16 ? pixel : 0xFF000000);

        bench.Display.ShowOnly(new Rectangle(0, 0, 128, 1));
        bench.AssertClean((row, pixel) => row == 0 ? pixel : 0xFF000000);
    }

    [Fact]
    public void The_status_follows_the_scan_at_a_tenth_of_a_millisecond_a_line()
    {
        var chip = new S6D0144Emulator();
        var display = new S6D0144Driver(chip);
        display.PowerOn();
        int line = display.ReadStatus().Line;

        chip.Wait(TimeSpan.FromMilliseconds(1));

        Assert.InRange(display.ReadStatus().Line - line, 9, 11);
    }

    [Fact]
    public void Registers_that_cannot_work_are_refused()
    {
        var panel = new S6D0144Panel();
        S6D0144Panel[] bad =
        [
            panel with { Power = default },
            panel with { Power = panel.Power with { DeepStandby = true } },
            panel with { Regulators = default },
            panel with { Regulators = panel.Regulators with { PowerOn = true } },
            panel with { BlankPeriod = BlankPeriod.Decode(0x0908) },
            panel with { Oscillator = OscillatorControl.Decode(0) },
            panel with { Gamma = new() { Bottom = GammaBottom.Decode(0x801F) } },
            panel with { NonDisplay = (NonDisplayDrive)4 },
            panel with { SourceTiming = new() { Equalize = 3, SourceDelay = 4 }, GateTiming = new() { GateGap = 8 } },
        ];

        Assert.All(bad, each => Assert.ThrowsAny<ArgumentException>(() => new S6D0144Driver(new S6D0144Emulator(), each)));
    }
}
