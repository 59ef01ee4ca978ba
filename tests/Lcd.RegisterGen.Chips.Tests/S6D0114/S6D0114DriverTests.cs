using System.Drawing;
using Lcd.RegisterGen.Chips.S6D0114;
using Lcd.RegisterGen.Chips.Tests.S6D;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.S6D0114;

public class S6D0114DriverTests
{
    [Fact]
    public void A_scrolled_row_comes_in_at_the_bottom()
    {
        var bus = new S6D0114Emulator(new() { Interface = S6DInterface.Parallel18 });

        // snippet: S6D0114Driver
        var display = new S6D0114Driver(bus, new S6D0114Panel { PixelFormat = S6DPixelFormat.Rgb666On18Lines });
        display.PowerOn();
        display.Fill(Color.Blue, new Rectangle(0, 0, display.Width, 8));
        display.Scroll = 8;   // the blue rows are now the last eight
        // end-snippet

        Assert.Equal((0xFFFFFFFF, 0xFF0000FF), (bus.Render().Pixels[167 * 132], bus.Render().Pixels[168 * 132]));
        Assert.Empty(bus.Findings);
    }

    [Theory]
    [InlineData(Rotation.None, 10)]
    [InlineData(Rotation.Clockwise90, 10)]
    [InlineData(Rotation.Clockwise180, 166)]
    [InlineData(Rotation.Clockwise270, 166)]
    public void Scrolling_goes_towards_the_pictures_origin_and_outlasts_power_off(Rotation rotation, int chipLines)
    {
        var bench = new Bench("S6D0114").On();
        var display = (S6D0114Driver)bench.Display;
        display.Orientation = new(rotation);
        bench.DrawNoise();

        display.Scroll = 10;
        uint[] rolled = [.. bench.Expected[(chipLines * 132)..], .. bench.Expected[..(chipLines * 132)]];
        Assert.Equal(rolled.AsSpan(), bench.Chip.Render().Pixels);

        display.PowerOff();
        display.PowerOn();
        Assert.Equal(rolled.AsSpan(), bench.Chip.Render().Pixels);

        Assert.ThrowsAny<ArgumentException>(() => display.Scroll = 176);
        Assert.ThrowsAny<ArgumentException>(() => display.Scroll = -1);
        display.Scroll = 0;
        bench.AssertClean();
    }

    [Theory]
    [InlineData(0, 100)]
    [InlineData(100, 0)]
    public void Of_two_bands_the_first_scrolls(int first, int second)
    {
        var bench = new Bench("S6D0114").On();
        var display = (S6D0114Driver)bench.Display;
        bench.DrawNoise();

        display.ShowOnly(new Rectangle(0, first, 132, 20), new Rectangle(0, second, 132, 20));
        display.Scroll = 3;

        Assert.Equal(bench.Expected.AsSpan((first + 3) * 132, 132), bench.Chip.Render().Pixels.Slice(first * 132, 132));
        Assert.Equal(bench.Expected.AsSpan(second * 132, 132), bench.Chip.Render().Pixels.Slice(second * 132, 132));
        Assert.Empty(bench.Chip.Findings);
    }

    [Theory]
    [InlineData(2.5)]
    [InlineData(3.3)]
    public void The_default_voltages_suit_both_ends_of_the_supply_range(double vci)
    {
        var chip = new S6D0114Emulator(new() { SupplyVolts = vci });
        new S6D0114Driver(chip).PowerOn();

        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void Waits_follow_a_slow_interlaced_frame_and_equalizing_stops_before_the_display_does()
    {
        var chip = new S6D0114Emulator(new() { OscillatorFrequency = 90_000 });
        var display = new S6D0114Driver(chip, new()
        {
            OscillatorFrequency = 90_000,
            FrameCycle = new() { Divider = ClockDivider.By2, LineClocks = 31, Equalize = 2 },
            Waveform = new() { Scan = ScanMode.Interlaced },
            Vcom = new() { High = VcomLevel.Times0_90 },
        });
        display.PowerOn();

        display.Sleep();
        Assert.Equal(0, chip.Registers.FrameCycle.Equalize);

        display.Wake();
        Assert.Equal(2, chip.Registers.FrameCycle.Equalize);
        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void Contrast_sets_GVDD()
    {
        var chip = new S6D0114Emulator();
        var display = new S6D0114Driver(chip);
        display.PowerOn();

        display.Contrast = GvddGain.Times1_650;

        Assert.Equal(2.8 * 0.83 * 1.65, chip.Levels.Gvdd, 9);
        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void Settings_that_cannot_work_are_refused()
    {
        var panel = new S6D0114Panel();
        S6D0114Panel[] bad =
        [
            panel with { PixelFormat = S6DPixelFormat.Rgb666On8Lines },
            panel with { PixelFormat = S6DPixelFormat.Rgb666On16Lines },
            panel with { OscillatorFrequency = 177 },
            panel with { Power = default },
            panel with { Power = panel.Power with { Sleep = true } },
            panel with { Waveform = DriveWaveform.Decode(0) },
            panel with { Vcom = VcomControl.Decode(0x0F00) },
        ];

        Assert.All(bad, each => Assert.ThrowsAny<ArgumentException>(() => new S6D0114Driver(new S6D0114Emulator(), each)));
    }
}
