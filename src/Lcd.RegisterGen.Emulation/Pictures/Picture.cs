using System.Drawing;
using BigGustave;

namespace Lcd.RegisterGen.Emulation;

/// <summary>What a display shows. Its methods mount the glass: each returns a new picture.</summary>
public sealed class Picture
{
    private const uint Opaque = 0xFF000000;
    private const int MostPixels = 1 << 26;

    private readonly uint[] _pixels;

    internal Picture(int width, int height, uint[] pixels) => (Width, Height, _pixels) = (width, height, pixels);

    /// <summary>The number of columns.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>All pixels as 0xFFRRGGBB, row by row.</summary>
    public ReadOnlySpan<uint> Pixels => _pixels;

    /// <summary>One pixel as 0xRRGGBB.</summary>
    public int this[int x, int y]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)x, (uint)Width, nameof(x));
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)y, (uint)Height, nameof(y));
            return (int)(At(x, y) & ~Opaque);
        }
    }

    /// <summary>The outputs that the glass is wired to.</summary>
    public Picture Crop(Rectangle area) =>
        area is { X: >= 0, Y: >= 0, Width: > 0, Height: > 0 } && area.Width <= Width - area.X && area.Height <= Height - area.Y
            ? Map(area.Width, area.Height, (x, y) => At(area.X + x, area.Y + y))
            : throw new ArgumentException(
                $"The crop {area.X},{area.Y},{area.Width},{area.Height} is not an area inside the {Width} x {Height} picture.");

    /// <summary>Swaps left and right.</summary>
    public Picture MirrorX() => Map(Width, Height, (x, y) => At(Width - 1 - x, y));

    /// <summary>Swaps top and bottom.</summary>
    public Picture MirrorY() => Map(Width, Height, (x, y) => At(x, Height - 1 - y));

    /// <summary>Glass whose color filters run blue, green, red.</summary>
    public Picture SwapRedBlue() => Map(Width, Height, (x, y) => S6D.Pixel.SwapRedBlue(At(x, y)));

    /// <summary>Normally black glass, which drive lightens.</summary>
    public Picture Invert() => Map(Width, Height, (x, y) => At(x, y) ^ ~Opaque);

    /// <summary>Glass whose upper half is wired to gates G1, G3, G5 and so on, and whose lower half to G2, G4, G6.</summary>
    public Picture SplitGates()
    {
        int upper = (Height + 1) / 2;
        return Map(Width, Height, (x, y) => At(x, y < upper ? 2 * y : (2 * (y - upper)) + 1));
    }

    /// <summary>Makes each pixel a square of <paramref name="factor"/> x <paramref name="factor"/>.</summary>
    public Picture Scale(int factor) =>
        factor >= 1 && (double)factor * factor * _pixels.Length <= MostPixels
            ? Map(Width * factor, Height * factor, (x, y) => At(x / factor, y / factor))
            : throw new ArgumentException($"A scale of {factor} is below 1, or gives more than {MostPixels} pixels.");

    /// <summary>The picture as a PNG file's bytes.</summary>
    public byte[] ToPng()
    {
        if (_pixels.Length == 0)
        {
            throw new InvalidOperationException("The picture has no rows yet, and a PNG needs at least one.");
        }

        // Without alpha BigGustave 1.0.6 uses a palette, and packs it into 4 bits even where it has more than 16 colors.
        var png = PngBuilder.Create(Width, Height, hasAlphaChannel: true);
        for (int at = 0; at < _pixels.Length; at++)
        {
            png.SetPixel((byte)(_pixels[at] >> 16), (byte)(_pixels[at] >> 8), (byte)_pixels[at], at % Width, at / Width);
        }

        return png.Save();
    }

    /// <summary>Writes a PNG file, whole or not at all.</summary>
    public void SavePng(string path) => WholeFile.Write(path, ToPng());

    private uint At(int x, int y) => _pixels[(y * Width) + x];

    private static Picture Map(int width, int height, Func<int, int, uint> pixel)
    {
        var pixels = new uint[width * height];
        for (int at = 0; at < pixels.Length; at++)
        {
            pixels[at] = pixel(at % width, at / width);
        }

        return new Picture(width, height, pixels);
    }
}
