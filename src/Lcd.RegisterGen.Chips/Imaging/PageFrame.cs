using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lcd.RegisterGen.Chips;

/// <summary>RAM in pages of eight rows. A cell is a column of a page: one byte for each plane, with the top row in bit 0.</summary>
internal abstract class PageFrame<TCell>(Size size, int addressingBytes)
    : ShadowFrame<TCell>(size, PageHeight, Unsafe.SizeOf<TCell>(), addressingBytes, white: TCell.Zero), IPageFrame
    where TCell : unmanaged, IBinaryInteger<TCell>
{
    protected const int PageHeight = 8;

    private readonly uint[] _narrow = new uint[Vector<int>.Count * size.Height];
    private readonly uint[] _columns = new uint[size.Width + Vector<int>.Count];
    private readonly Shading _shading = new();

    public Dithering Dithering
    {
        get => _shading.Dithering;
        set => _shading.Dithering = value;
    }

    public sealed override uint ColorOf(ReadOnlySpan<byte> cell, int y)
    {
        int darkness = 0;
        foreach (byte plane in cell[..BytesPerCell])
        {
            darkness = (darkness << 1) | ((plane >> (y % PageHeight)) & 1);
        }

        int gray = byte.MaxValue - (darkness * byte.MaxValue / ((1 << BytesPerCell) - 1));
        return Opaque(gray, gray, gray);
    }

    protected sealed override void Convert(BitmapView bitmap, Point at)
    {
        bitmap = bitmap.Width < Vector<int>.Count ? Widen(bitmap) : bitmap;
        for (int y = 0, rows; y < bitmap.Height; y += rows)
        {
            var (page, firstBit) = Math.DivRem(at.Y + y, PageHeight);
            rows = Math.Min(PageHeight - firstBit, bitmap.Height - y);
            ConvertPage(bitmap, y + rows - 1, rows, new Point(at.X, firstBit));

            int covered = ((1 << rows) - 1) << firstBit;
            Merge(_columns.AsSpan(0, bitmap.Width), at.X, page, TCell.CreateTruncating(covered | (covered << 8)), default(Packer));
        }
    }

    /// <summary>Converts the rows of a bitmap that share a page. They are taken bottom first, each shifting the others up a bit.</summary>
    private void ConvertPage(in BitmapView bitmap, int bottom, int rows, Point inPage)
    {
        ref int bottomRow = ref Unsafe.As<uint, int>(ref MemoryMarshal.GetReference(bitmap.Row(bottom)));
        ref uint columns = ref _columns[0];
        var weights = Shading.Weights(bitmap.Order);
        nint stride = bitmap.Stride;
        for (int next = 0, width = bitmap.Width, last = Math.Max(width - Vector<int>.Count, 0); next < width; next += Vector<int>.Count)
        {
            // The last vector backs up to end with the row.
            int x = Math.Min(next, last);
            ref int pixels = ref Unsafe.Add(ref bottomRow, x);
            ref int thresholds = ref _shading.ThresholdsAt(inPage.X + x, inPage.Y);
            var column = Vector<int>.Zero;
            for (nint up = 0, pattern = (rows - 1) * Shading.Stride; pattern >= 0; up -= stride, pattern -= Shading.Stride)
            {
                var brightness = Shading.Brightness(Vector.LoadUnsafe(ref Unsafe.Add(ref pixels, up)), weights);
                column = ShiftIn(column, brightness, Vector.LoadUnsafe(ref thresholds, (nuint)pattern));
            }

            Vector.AsVectorUInt32(column << inPage.Y).StoreUnsafe(ref columns, (uint)x);
        }
    }

    /// <summary>A copy of a bitmap that is narrower than a vector, with rows that a whole vector can be read from.</summary>
    private BitmapView Widen(BitmapView bitmap)
    {
        for (int y = 0; y < bitmap.Height; y++)
        {
            bitmap.Row(y).CopyTo(_narrow.AsSpan(y * Vector<int>.Count));
        }

        return new BitmapView(_narrow, bitmap.Width, bitmap.Height, Vector<int>.Count, bitmap.Order);
    }

    // A comparison gives -1 where it holds, so subtracting it sets the lowest bit. The test of TCell costs nothing at run time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> ShiftIn(Vector<int> column, Vector<int> brightness, Vector<int> threshold)
    {
        if (typeof(TCell) == typeof(byte))
        {
            return column + column - Vector.LessThan(brightness, threshold);
        }

        var above = brightness + brightness + brightness - threshold;
        var black = Vector.LessThan(above, Vector<int>.Zero);
        var darkOrMore = Vector.LessThan(above, new Vector<int>(Shading.White));
        var lightOrMore = Vector.LessThan(above, new Vector<int>(2 * Shading.White));
        return column + column - darkOrMore - ((black ^ darkOrMore ^ lightOrMore) << 8);
    }

    private readonly struct Packer : IPacker
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<TCell> Pack(ref uint values)
        {
            var first = Vector.Narrow(Load(ref values, 0), Load(ref values, 1));
            return typeof(TCell) == typeof(byte)
                ? Vector.Narrow(first, Vector.Narrow(Load(ref values, 2), Load(ref values, 3))).As<byte, TCell>()
                : first.As<ushort, TCell>();
        }
    }
}

/// <summary>One byte a column. A set bit is a dark pixel.</summary>
internal sealed class MonoPageFrame(Size size, int addressingBytes) : PageFrame<byte>(size, addressingBytes);

/// <summary>Two bytes a column, the gray level's high bit first: 00 is white, 01 light, 10 dark and 11 black.</summary>
internal sealed class GrayPageFrame(Size size, int addressingBytes) : PageFrame<ushort>(size, addressingBytes);
