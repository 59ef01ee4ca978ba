using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lcd.RegisterGen.Chips;

/// <summary>One bit for each cell of a frame that the chip may not hold, and the rectangles that cover those cells cheaply.</summary>
internal sealed class ChangeMap
{
    public const int WordBits = 64;

    private readonly Size _size;
    private readonly int _addressing;
    private readonly int _wordsPerRow;
    private readonly ulong[] _bits;
    private readonly ulong[] _usedColumns;
    private readonly ulong[] _usedRows;
    private readonly Rectangle[] _cover;
    private int _count;

    /// <param name="size">The frame's size in cells.</param>
    /// <param name="addressing">How many cells could be sent for the price of addressing one more rectangle.</param>
    public ChangeMap(Size size, int addressing)
    {
        _size = size;
        _addressing = addressing;
        _wordsPerRow = (size.Width + WordBits - 1) / WordBits;

        // Mark spills into the word after a row's last one, though only with zeros.
        _bits = new ulong[(_wordsPerRow * size.Height) + 1];
        _usedColumns = new ulong[_wordsPerRow];
        _usedRows = new ulong[(size.Height + WordBits - 1) / WordBits];

        // A cover is kept only while it costs no more than its bounds, and a trial split is never deeper than width + height.
        _cover = new Rectangle[(size.Width * size.Height / (addressing + 1)) + (2 * (size.Width + size.Height))];
    }

    /// <summary>Marks up to 64 cells of a row. The lowest bit is the cell at <paramref name="x"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mark(int x, int y, ulong cells)
    {
        int word = (y * _wordsPerRow) + (x >>> 6);
        _bits[word] |= cells << x;
        _bits[word + 1] |= cells >> 1 >> ~x;
    }

    public void MarkAll()
    {
        for (int word = 0; word < _bits.Length - 1; word++)
        {
            _bits[word] = Between(0, _size.Width, word % _wordsPerRow);
        }
    }

    public void Clear() => Array.Clear(_bits);

    /// <summary>Rectangles that cover every marked cell, none taller than a band. They last until the next call.</summary>
    public ReadOnlySpan<Rectangle> Cover(int bandHeight)
    {
        _count = 0;
        for (int y = 0; y < _size.Height; y += bandHeight)
        {
            Cover(new Rectangle(0, y, _size.Width, bandHeight));
        }

        return _cover.AsSpan(0, _count);
    }

    /// <summary>Covers a region's marks with their bounds, or with two halves if that is cheaper. Returns the cost in cells.</summary>
    private int Cover(Rectangle region)
    {
        int marked = Survey(region, out Rectangle bounds);
        if (marked == 0)
        {
            return 0;
        }

        int first = _count, cells = bounds.Width * bounds.Height, cost = cells + _addressing;

        // A saving of a sixteenth is not worth the search, and a frame that changed all over gets out here.
        if (cells - marked > _addressing + (cells / 16) && TrySplit(bounds, isSparse: marked < cells / 2, out var one, out var other))
        {
            int split = Cover(one) + Cover(other);
            if (split < cost)
            {
                return split;
            }
        }

        _cover[first] = bounds;
        _count = first + 1;
        return cost;
    }

    /// <summary>Counts a region's marks, and notes which rows and columns hold any.</summary>
    private int Survey(Rectangle region, out Rectangle bounds)
    {
        ulong[] bits = _bits;
        int marked = 0, left = int.MaxValue, right = 0, top = int.MaxValue, bottom = 0;
        for (int word = region.Left >>> 6; word * WordBits < region.Right; word++)
        {
            ulong mask = Between(region.Left, region.Right, word), columns = 0;
            for (int y = region.Top, at = (y * _wordsPerRow) + word; y < region.Bottom; y++, at += _wordsPerRow)
            {
                ulong cells = bits[at] & mask;
                if (cells != 0)
                {
                    columns |= cells;
                    marked += BitOperations.PopCount(cells);
                    top = Math.Min(top, y);
                    bottom = Math.Max(bottom, y + 1);
                }
            }

            _usedColumns[word] = columns;
            if (columns != 0)
            {
                left = Math.Min(left, (word * WordBits) + BitOperations.TrailingZeroCount(columns));
                right = (word * WordBits) + BitOperations.Log2(columns) + 1;
            }
        }

        bounds = Rectangle.FromLTRB(left, top, right, bottom);
        return marked;
    }

    /// <summary>Cuts at the widest empty strip. A sparse shape with no such strip, like a border or a diagonal, is cut in half.</summary>
    private bool TrySplit(Rectangle bounds, bool isSparse, out Rectangle one, out Rectangle other)
    {
        FindUsedRows(bounds);
        var (x, width) = WidestGap(_usedColumns, bounds.Left, bounds.Right);
        var (y, height) = WidestGap(_usedRows, bounds.Top, bounds.Bottom);
        bool sideBySide = width > height;
        bool hasStrip = (sideBySide ? width * bounds.Height : height * bounds.Width) > _addressing;
        if (!hasStrip)
        {
            (x, y, sideBySide) = (bounds.X + (bounds.Width / 2), bounds.Y + (bounds.Height / 2), bounds.Width > bounds.Height);
        }

        one = sideBySide ? bounds with { Width = x - bounds.X } : bounds with { Height = y - bounds.Y };
        other = Rectangle.FromLTRB(sideBySide ? x : bounds.Left, sideBySide ? bounds.Top : y, bounds.Right, bounds.Bottom);
        return hasStrip || (isSparse && bounds.Height > 1);
    }

    private void FindUsedRows(Rectangle bounds)
    {
        Array.Clear(_usedRows);
        for (int word = bounds.Left >>> 6; word * WordBits < bounds.Right; word++)
        {
            ulong mask = Between(bounds.Left, bounds.Right, word);
            for (int y = bounds.Top; y < bounds.Bottom; y++)
            {
                _usedRows[y >>> 6] |= (_bits[(y * _wordsPerRow) + word] & mask) == 0 ? 0 : 1UL << y;
            }
        }
    }

    private static (int Start, int Length) WidestGap(ulong[] used, int from, int to)
    {
        (int Start, int Length) widest = default;
        for (int at = from, run = 0; at < to; at++)
        {
            run = ((used[at >>> 6] >> at) & 1) == 0 ? run + 1 : 0;
            if (run > widest.Length)
            {
                widest = (at + 1 - run, run);
            }
        }

        return widest;
    }

    /// <summary>The bits of a row's given word whose cells lie in [from, to). The word holds at least one of them.</summary>
    private static ulong Between(int from, int to, int word) =>
        (ulong.MaxValue << Math.Max(from - (word * WordBits), 0)) & (ulong.MaxValue >> Math.Max(((word + 1) * WordBits) - to, 0));
}
