using System.Drawing;
using System.Runtime.InteropServices;

namespace Lcd.RegisterGen.Chips;

/// <summary>A bitmap of 32-bit pixels in memory that the caller owns, top row first. Nothing is copied.</summary>
public readonly ref struct BitmapView
{
    private readonly ReadOnlySpan<uint> _pixels;

    /// <summary>Views pixels whose rows follow each other with no gap.</summary>
    /// <param name="pixels">The pixels.</param>
    /// <param name="width">Pixels in a row.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="order">The order of a pixel's bytes.</param>
    /// <exception cref="ArgumentException">A size is negative, or the span is too short for it.</exception>
    public BitmapView(ReadOnlySpan<uint> pixels, int width, int height, PixelOrder order = PixelOrder.Bgra)
        : this(pixels, width, height, width, order)
    {
    }

    /// <summary>Views pixels whose rows start <paramref name="stride"/> pixels apart.</summary>
    /// <param name="pixels">The pixels. The last row needs no padding.</param>
    /// <param name="width">Pixels in a row.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="stride">Pixels from the start of one row to the start of the next.</param>
    /// <param name="order">The order of a pixel's bytes.</param>
    /// <exception cref="ArgumentException">A size is negative, the stride is less than the width, or the span is too short.</exception>
    public BitmapView(ReadOnlySpan<uint> pixels, int width, int height, int stride, PixelOrder order)
        : this(pixels, new Size(width, height), stride, order)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        ArgumentOutOfRangeException.ThrowIfLessThan(stride, width);
        if (order is not (PixelOrder.Bgra or PixelOrder.Rgba))
        {
            throw new ArgumentOutOfRangeException(nameof(order), order, "The pixel order is neither Bgra nor Rgba.");
        }

        long needed = height == 0 ? 0 : ((long)stride * (height - 1)) + width;
        if (pixels.Length < needed)
        {
            throw new ArgumentException(
                $"A {width} x {height} bitmap with a stride of {stride} needs {needed} pixels, but the span holds {pixels.Length}.",
                nameof(pixels));
        }
    }

    /// <summary>Views pixels as bytes, four to a pixel, which is how SkiaSharp hands them out.</summary>
    /// <param name="pixels">The pixels. The last row needs no padding.</param>
    /// <param name="width">Pixels in a row.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="rowBytes">Bytes from the start of one row to the start of the next: a multiple of 4.</param>
    /// <param name="order">The order of a pixel's bytes.</param>
    /// <exception cref="ArgumentException">A size is negative, a row does not fit in its bytes, or the span is too short.</exception>
    public BitmapView(ReadOnlySpan<byte> pixels, int width, int height, int rowBytes, PixelOrder order)
        : this(MemoryMarshal.Cast<byte, uint>(pixels), width, height, StrideOf(rowBytes, width), order)
    {
    }

    private BitmapView(ReadOnlySpan<uint> pixels, Size size, int stride, PixelOrder order)
    {
        _pixels = pixels;
        Size = size;
        Stride = stride;
        Order = order;
    }

    /// <summary>Pixels in a row.</summary>
    public int Width => Size.Width;

    /// <summary>The number of rows.</summary>
    public int Height => Size.Height;

    /// <summary>Pixels from the start of one row to the start of the next.</summary>
    public int Stride { get; }

    /// <summary>The order of a pixel's bytes.</summary>
    public PixelOrder Order { get; }

    internal Size Size { get; }

    /// <summary>Views a rectangle of this bitmap.</summary>
    /// <param name="area">The rectangle.</param>
    /// <returns>A view of the same memory.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The rectangle is not inside the bitmap.</exception>
    public BitmapView Slice(Rectangle area)
    {
        Bounds.Require(area, Size, "bitmap", nameof(area));
        return area.Width == 0 || area.Height == 0
            ? new BitmapView([], area.Size, 0, Order)
            : new BitmapView(_pixels[((area.Y * Stride) + area.X)..], area.Size, Stride, Order);
    }

    /// <summary>A bitmap of 0xAARRGGBB pixels whose every row is <paramref name="row"/>.</summary>
    internal static BitmapView Repeat(ReadOnlySpan<uint> row, int height) => new(row, new Size(row.Length, height), 0, PixelOrder.Bgra);

    internal ReadOnlySpan<uint> Row(int y) => _pixels.Slice(y * Stride, Width);

    internal void CopyColumn(int x, Span<uint> column)
    {
        ReadOnlySpan<uint> pixels = _pixels;
        for (int y = 0, stride = Stride; y < column.Length; y++, x += stride)
        {
            column[y] = pixels[x];
        }
    }

    private static int StrideOf(int rowBytes, int width) =>
        rowBytes % sizeof(uint) == 0 && rowBytes / sizeof(uint) >= width
            ? rowBytes / sizeof(uint)
            : throw new ArgumentOutOfRangeException(
                nameof(rowBytes), rowBytes, $"A row of {width} pixels takes a multiple of 4 bytes, and at least {4L * width}.");
}
