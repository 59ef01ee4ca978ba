using System.Drawing;
using Lcd.RegisterGen.Chips.S6D0114;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Chips.Tests.Imaging;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.S6D;

/// <summary>A driver on its emulator, with the picture that the glass should show.</summary>
internal sealed class Bench
{
    public const uint White = 0xFFFFFFFF;

    private readonly Random _random = new(144);
    private readonly S6DPanel _panel;

    public Bench(string chip, S6DInterface wiring = S6DInterface.Parallel16, Func<S6DPanel, S6DPanel> change = null)
    {
        _panel = (change ?? (panel => panel))(PanelOf(chip));
        Chip = _panel is S6D0144Panel
            ? new S6D0144Emulator(new() { Interface = wiring, NoiseSeed = 1 })
            : new S6D0114Emulator(new() { Interface = wiring, NoiseSeed = 1 });
        Bus = new TappedBus(Chip);
        Display = DriverOf(Bus, _panel);
        Expected = [.. Enumerable.Repeat(White, Chip.Width * Chip.Height)];
    }

    public static TheoryData<string> Chips => ["S6D0144", "S6D0114"];

    public static TheoryData<string, S6DInterface, S6DPixelFormat> Wirings
    {
        get
        {
            TheoryData<string, S6DInterface, S6DPixelFormat> wirings = new()
            {
                { "S6D0144", S6DInterface.Parallel8, S6DPixelFormat.Rgb666On8Lines },
                { "S6D0144", S6DInterface.Parallel16, S6DPixelFormat.Rgb666On16Lines },
            };
            foreach (string chip in new[] { "S6D0144", "S6D0114" })
            {
                wirings.Add(chip, S6DInterface.Spi, S6DPixelFormat.Rgb565);
                wirings.Add(chip, S6DInterface.Parallel8, S6DPixelFormat.Rgb565);
                wirings.Add(chip, S6DInterface.Parallel16, S6DPixelFormat.Rgb565);
                wirings.Add(chip, S6DInterface.Parallel9, S6DPixelFormat.Rgb666On9Lines);
                wirings.Add(chip, S6DInterface.Parallel18, S6DPixelFormat.Rgb666On18Lines);
            }

            return wirings;
        }
    }

    public static Orientation[] Orientations { get; } =
        [.. Enum.GetValues<Rotation>().SelectMany(turn => Enum.GetValues<Mirroring>().Select(mirror => new Orientation(turn, mirror)))];

    public S6DEmulator Chip { get; }

    public TappedBus Bus { get; }

    public S6DDriver Display { get; }

    /// <summary>What was drawn, in the chip's coordinates.</summary>
    public uint[] Expected { get; }

    public static S6DPanel PanelOf(string chip) => chip == "S6D0144" ? new S6D0144Panel() : new S6D0114Panel();

    public static S6DDriver DriverOf(IBus bus, S6DPanel panel) =>
        panel is S6D0144Panel small ? new S6D0144Driver(bus, small) : new S6D0114Driver(bus, (S6D0114Panel)panel);

    public Bench On()
    {
        Display.PowerOn();
        return this;
    }

    public uint[] DrawNoise() => DrawNoise(new Rectangle(0, 0, Display.Width, Display.Height));

    public uint[] DrawNoise(Rectangle area)
    {
        uint[] pixels = Scalar.Noise(_random, area.Width * area.Height);
        for (int i = 0; i < pixels.Length; i++)
        {
            var at = new Point(area.X + (i % area.Width), area.Y + (i / area.Width));
            (at, var size) = Scalar.Place(at, new Size(Display.Width, Display.Height), Display.Orientation);
            at = Scalar.Place(at, size, _panel.Mounting).At + (Size)_panel.Offset;
            Expected[(at.Y * Chip.Width) + at.X] = OnGlass(pixels[i]);
        }

        Display.Draw(new BitmapView(pixels, area.Width, area.Height), area.Location);
        return pixels;
    }

    /// <summary>Asserts the whole picture: what was drawn, or <paramref name="change"/> of it, given the row and the pixel.</summary>
    public void AssertPicture(Func<int, uint, uint> change = null)
    {
        uint[] expected = change is null ? Expected : [.. Expected.Select((pixel, i) => change(i / Chip.Width, pixel))];
        Assert.Equal(expected.AsSpan(), Chip.Render().Pixels);
    }

    public void AssertClean(Func<int, uint, uint> change = null)
    {
        Assert.Empty(Chip.Findings);
        AssertPicture(change);
    }

    public void AssertBlank() => Assert.Equal(FindingKind.BlankDisplay, Assert.Single(Chip.Findings).Kind);

    private uint OnGlass(uint pixel)
    {
        uint Dot(int shift)
        {
            uint code = (pixel >> (shift + 2)) & 63;
            code = _panel.PixelFormat == S6DPixelFormat.Rgb565 && shift != 8 ? (code & 62) | (code >> 5) : code;
            return (code << 2) | (code >> 4);
        }

        var (first, last) = _panel.SwapRedBlue ? (Dot(0), Dot(16)) : (Dot(16), Dot(0));
        return 0xFF000000 | (first << 16) | (Dot(8) << 8) | last;
    }
}
