using System.Drawing;
using Lcd.RegisterGen.Chips.S6C0668;
using Lcd.RegisterGen.Chips.Tests.Imaging;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.S6C0668;

public class S6C0668DriverTests
{
    private static readonly S6C0668Panel Small = new() { Width = 128, Height = 6 };

    private readonly S6C0668Emulator _chip = new(new S6C0668Board { ChipCount = 1 });

    [Fact]
    public void The_default_panel_is_XGA_on_eight_chips()
    {
        // snippet: s6c0668
        var chips = new S6C0668Emulator();
        var display = new S6C0668Driver(chips, new S6C0668Panel { Inversion = PolarityInversion.EveryLines(2) });
        display.PowerOn();
        display.Fill(Color.Red, new Rectangle(1000, 700, 24, 68));

        Assert.Equal(0xFF0000, chips.Render()[1023, 767]);
        Assert.Empty(chips.Findings);
        // end-snippet
        Assert.Equal((1024, 768), (chips.Width, chips.Height));
    }

    [Theory]
    [InlineData(ShiftDirection.Ascending)]
    [InlineData(ShiftDirection.Descending)]
    public void In_every_orientation_the_picture_is_the_bitmap_and_nothing_is_found(ShiftDirection shift)
    {
        var panel = new S6C0668Panel { Width = 201, Height = 9, Offset = new Point(5, 2), Shift = shift };
        uint[] pixels = [.. Scalar.Noise(new Random(7), 201 * 9).Select(p => 0xFF000000 | (p & 0xFCFCFC) | ((p >> 6) & 0x030303))];
        for (int i = 0; i < 16; i++)
        {
            var chips = new S6C0668Emulator(new S6C0668Board { ChipCount = 2 });
            var display = new S6C0668Driver(chips, panel) { Orientation = new Orientation((Rotation)(i % 4), (Mirroring)(i / 4)) };
            var size = new Size(display.Width, display.Height);
            display.PowerOn();
            display.Draw(new BitmapView(pixels, size.Width, size.Height));
            display.Sleep();
            Assert.Equal(FindingKind.BlankDisplay, Assert.Single(chips.Findings).Kind);
            display.Wake();

            Picture glass = chips.Render().Crop(new Rectangle(5, 2, 201, 9));
            var places = pixels.Select((_, at) => Scalar.Place(new Point(at % size.Width, at / size.Width), size, display.Orientation).At);
            Assert.Equal(pixels, places.Select(at => 0xFF000000 | (uint)glass[at.X, at.Y]));
            Assert.Empty(chips.Findings);

            display.PowerOff();
            Assert.Equal(FindingKind.BlankDisplay, Assert.Single(chips.Findings).Kind);
            display.PowerOn();
            Assert.Empty(chips.Findings);
        }
    }

    [Theory]
    [InlineData(1, "+-+-+-" + "-+-+-+")]
    [InlineData(2, "++--++" + "--++--")]
    [InlineData(6, "++++++" + "------")]
    public void Polarity_changes_every_so_many_lines_and_from_frame_to_frame(int lines, string expected)
    {
        var pins = new Probe(_chip);
        var display = new S6C0668Driver(pins, Small with { Inversion = PolarityInversion.EveryLines(lines) });
        display.PowerOn();
        display.Refresh();
        Assert.Equal(expected, pins.SignsOfY1);
    }

    [Fact]
    public void Inverted_shows_the_negative_at_once_through_DATPOL()
    {
        var display = new S6C0668Driver(_chip, Small);
        display.PowerOn();
        display.Fill(Color.Red);
        display.Inverted = true;
        Assert.Equal((0x00FFFF, true), (_chip.Render()[0, 0], _chip.Control.InvertData));
    }

    [Fact]
    public void Glass_with_blue_first_gets_red_on_its_third_output()
    {
        var display = new S6C0668Driver(_chip, Small with { SwapRedBlue = true });
        display.PowerOn();
        display.Fill(Color.Red);
        Assert.Equal((0x0000FF, 0x0000FF), (_chip.Render()[0, 0], _chip.Render()[1, 0]));
    }

    [Fact]
    public void A_frame_that_broke_off_at_any_call_is_made_good_by_the_next()
    {
        for (int calls = 0; calls < 30; calls++)
        {
            var chip = new S6C0668Emulator(new S6C0668Board { ChipCount = 1 });
            var pins = new Probe(chip);
            var display = new S6C0668Driver(pins, Small);
            display.PowerOn();
            pins.CallsUntilFault = calls;
            Assert.Throws<IOException>(() => display.Fill(Color.Blue));
            display.Refresh();

            Assert.Equal(Enumerable.Repeat(0xFF0000FF, 128 * 6), chip.Render().Pixels.ToArray());
        }
    }

    [Fact]
    public void A_refresh_allocates_nothing()
    {
        var display = new S6C0668Driver(new Probe(null), Small);
        display.PowerOn();
        display.Refresh();
        long before = GC.GetAllocatedBytesForCurrentThread();
        display.Refresh();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void A_panel_that_cannot_be_is_refused()
    {
        S6C0668Panel[] panels =
        [
            new() { ChipCount = 7 }, new() { ChipCount = 33 }, new() { Height = 4097 }, new() { Width = int.MaxValue },
            Small with { Offset = new Point(1, 0), ChipCount = 1 }, Small with { Shift = (ShiftDirection)2 },
            Small with { SettleTime = TimeSpan.FromTicks(-1) },
        ];
        Assert.All(panels, panel => Assert.ThrowsAny<ArgumentException>(() => new S6C0668Driver(_chip, panel)));
        Assert.Throws<ArgumentOutOfRangeException>(() => PolarityInversion.EveryLines(0));
    }

    [Fact]
    public void The_chips_cannot_be_read()
    {
        var display = new S6C0668Driver(_chip, Small);
        display.PowerOn();
        Assert.Throws<NotSupportedException>(() => display.Read(new Rectangle(0, 0, 1, 1), new uint[1]));
    }

    /// <summary>Passes traffic on, notes which side of 3.5 V each line puts Y1, and can fail once.</summary>
    private sealed class Probe(S6C0668Emulator chip) : IS6C0668Pins
    {
        public string SignsOfY1 { get; private set; } = "";

        public int CallsUntilFault { get; set; } = -1;

        private S6C0668Emulator Chip => CallsUntilFault-- == 0 ? throw new IOException("A wire came loose.") : chip;

        public void SetSupply(Supply supply, bool enabled) => Chip?.SetSupply(supply, enabled);

        public void SetControl(ControlPins levels)
        {
            bool latchFalls = chip is { Control.Latch: true } && !levels.Latch;
            Chip?.SetControl(levels);
            if (latchFalls && chip.OutputVolts(0, 1) is { } volts)
            {
                SignsOfY1 += volts > 3.5 ? "+" : "-";
            }
        }

        public void Clock(ReadOnlySpan<DataWord> words) => Chip?.Clock(words);

        public void StartFrame() => Chip?.StartFrame();

        public void Wait(TimeSpan duration) => Chip?.Wait(duration);
    }
}
