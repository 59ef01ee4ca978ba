using System.Drawing;

namespace Lcd.RegisterGen.Chips.Tests.Imaging;

/// <summary>Orientation and conversion a pixel at a time, written for plainness.</summary>
internal static class Scalar
{
    private static readonly int[][] Bayer =
    [
        [0, 32, 8, 40, 2, 34, 10, 42],
        [48, 16, 56, 24, 50, 18, 58, 26],
        [12, 44, 4, 36, 14, 46, 6, 38],
        [60, 28, 52, 20, 62, 30, 54, 22],
        [3, 35, 11, 43, 1, 33, 9, 41],
        [51, 19, 59, 27, 49, 17, 57, 25],
        [15, 47, 7, 39, 13, 45, 5, 37],
        [63, 31, 55, 23, 61, 29, 53, 21],
    ];

    /// <summary>Where a pixel of a picture goes, and the picture's size afterwards.</summary>
    public static (Point At, Size Size) Place(Point at, Size size, Orientation orientation)
    {
        at.X = orientation.Mirroring.HasFlag(Mirroring.Horizontal) ? size.Width - 1 - at.X : at.X;
        at.Y = orientation.Mirroring.HasFlag(Mirroring.Vertical) ? size.Height - 1 - at.Y : at.Y;
        for (int turn = 0; turn < (int)orientation.Rotation; turn++)
        {
            (at, size) = (new Point(size.Height - 1 - at.Y, at.X), new Size(size.Height, size.Width));
        }

        return (at, size);
    }

    /// <summary>Puts one pixel in RAM. A threshold of 0 stands for ordered dithering.</summary>
    public static void Set(byte[] ram, RamFormat format, int threshold, Point at, uint pixel, PixelOrder order)
    {
        int first = (byte)pixel, green = (byte)(pixel >> 8), third = (byte)(pixel >> 16);
        var (red, blue) = order == PixelOrder.Rgba ? (first, third) : (third, first);
        int index = (at.Y * RamDriver.Columns) + at.X;
        if (format == RamFormat.Rgb565)
        {
            int word = (red >> 3 << 11) | (green >> 2 << 5) | (blue >> 3);
            (ram[2 * index], ram[(2 * index) + 1]) = ((byte)(word >> 8), (byte)word);
        }
        else if (format == RamFormat.Rgb666)
        {
            (ram[3 * index], ram[(3 * index) + 1], ram[(3 * index) + 2]) = ((byte)(red & 0xFC), (byte)(green & 0xFC), (byte)(blue & 0xFC));
        }
        else
        {
            int planes = format == RamFormat.Mono ? 1 : 2, steps = (1 << planes) - 1;
            decimal brightness = ((38 * red) + (75 * green) + (15 * blue)) / 128m;
            decimal cut = threshold > 0 ? threshold : (Bayer[at.Y % 8][at.X % 8] + 0.5m) * 255 / 64;
            int darkness = Enumerable.Range(0, steps).Count(step => brightness * steps < (step * 255) + cut);
            for (int plane = 0; plane < planes; plane++)
            {
                ref byte column = ref ram[(((at.Y / 8 * RamDriver.Columns) + at.X) * planes) + plane];
                column = (byte)((column & ~(1 << (at.Y % 8))) | (((darkness >> (planes - 1 - plane)) & 1) << (at.Y % 8)));
            }
        }
    }

    public static uint[] Noise(Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => (uint)random.NextInt64())];
}
