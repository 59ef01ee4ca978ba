using System.Drawing;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.Stn;

/// <summary>A bitmap, with the plainest possible mirroring and turning to hold a driver's against.</summary>
internal sealed record Canvas(int Width, int Height, uint[] Pixels)
{
    public const uint White = 0xFFFFFFFF;

    public static IEnumerable<Orientation> Orientations =>
        from rotation in Enum.GetValues<Rotation>()
        from mirroring in Enum.GetValues<Mirroring>()
        select new Orientation(rotation, mirroring);

    public BitmapView View => new(Pixels, Width, Height);

    public uint this[int x, int y] => Pixels[(y * Width) + x];

    public static Canvas Of(int width, int height, Func<int, int, uint> pixel) =>
        new(width, height, [.. Enumerable.Range(0, width * height).Select(i => pixel(i % width, i / width))]);

    /// <summary>Random pixels in so many evenly spaced grays.</summary>
    public static Canvas Noise(int width, int height, int shades, int seed = 1)
    {
        var random = new Random(seed);
        return Of(width, height, (_, _) => 0xFF000000 | (uint)(random.Next(shades) * 255 / (shades - 1) * 0x010101));
    }

    public Canvas Oriented(Orientation orientation)
    {
        Canvas result = Of(Width, Height, (x, y) => this[
            orientation.Mirroring.HasFlag(Mirroring.Horizontal) ? Width - 1 - x : x,
            orientation.Mirroring.HasFlag(Mirroring.Vertical) ? Height - 1 - y : y]);
        for (var turned = Rotation.None; turned != orientation.Rotation; turned = Next(turned))
        {
            Canvas before = result;
            result = Of(before.Height, before.Width, (x, y) => before[y, before.Height - 1 - x]);
        }

        return result;
    }

    public Canvas WhiteOutside(Rectangle area) => Of(Width, Height, (x, y) => area.Contains(x, y) ? this[x, y] : White);

    /// <summary>Asserts that the chip shows this at a point, and white everywhere else.</summary>
    public void AssertShownBy(ChipEmulator chip, Point at = default)
    {
        var area = new Rectangle(at.X, at.Y, Width, Height);
        Canvas whole = Of(chip.Width, chip.Height, (x, y) => area.Contains(x, y) ? this[x - at.X, y - at.Y] : White);
        Assert.Equal(whole.Pixels.AsSpan(), chip.Render().Pixels);
    }

    private static Rotation Next(Rotation rotation) => rotation switch
    {
        Rotation.None => Rotation.Clockwise90,
        Rotation.Clockwise90 => Rotation.Clockwise180,
        _ => Rotation.Clockwise270,
    };
}
