using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Lcd.RegisterGen.Chips;

/// <summary>Holds the cells, and packs, compares and stores a row of them in one pass.</summary>
/// <typeparam name="TCell">An integer whose bytes, lowest first, are in the bus's order.</typeparam>
internal abstract class ShadowFrame<TCell> : ShadowFrame
    where TCell : unmanaged, IBinaryInteger<TCell>
{
    private readonly TCell[] _cells;
    private readonly TCell[] _gathered;
    private readonly uint[] _shortRow = new uint[Vector<TCell>.Count];

    // A vector of ones and then a vector of zeros: a load from the right place masks any number of leading lanes.
    private readonly TCell[] _leadingLanes = new TCell[2 * Vector<TCell>.Count];

    protected ShadowFrame(Size size, int rowsPerCell, int bytesPerCell, int addressingBytes, TCell white)
        : base(size, rowsPerCell, bytesPerCell, addressingBytes)
    {
        // A short row's vector may reach past the last cell.
        _cells = new TCell[(Cells.Width * Cells.Height) + Vector<TCell>.Count];
        _gathered = new TCell[Cells.Width * BandHeight(Cells.Height)];
        _leadingLanes.AsSpan(0, Vector<TCell>.Count).Fill(TCell.AllBitsSet);
        Array.Fill(_cells, white);
    }

    /// <summary>Makes cells from 32-bit values. A struct, so that it is compiled into the loop.</summary>
    protected interface IPacker
    {
        /// <summary>Packs as many values as the result has lanes.</summary>
        Vector<TCell> Pack(ref uint values);
    }

    public override ReadOnlySpan<byte> Bytes(Rectangle cells)
    {
        if (cells.Height == 1 || cells.Width == Cells.Width)
        {
            return MemoryMarshal.AsBytes(_cells.AsSpan((cells.Y * Cells.Width) + cells.X, cells.Width * cells.Height));
        }

        for (int y = 0; y < cells.Height; y++)
        {
            _cells.AsSpan(((cells.Y + y) * Cells.Width) + cells.X, cells.Width).CopyTo(_gathered.AsSpan(y * cells.Width));
        }

        return MemoryMarshal.AsBytes(_gathered.AsSpan(0, cells.Width * cells.Height));
    }

    /// <summary>The given one of a run of vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Vector<uint> Load(ref uint values, int vector) => Vector.LoadUnsafe(ref values, (nuint)(vector * Vector<uint>.Count));

    /// <summary>A run of one row's cells. Whoever changes one marks it as unsent.</summary>
    protected Span<TCell> CellsAt(int x, int y, int count) => _cells.AsSpan((y * Cells.Width) + x, count);

    /// <summary>Packs a row of values, copies the given bits of each into the frame, and marks the cells that change.</summary>
    protected void Merge<TPacker>(ReadOnlySpan<uint> row, int x, int y, TCell bits, TPacker packer)
        where TPacker : struct, IPacker
    {
        var mask = new Vector<TCell>(bits);
        if (row.Length < Vector<TCell>.Count)
        {
            mask &= Vector.LoadUnsafe(ref _leadingLanes[Vector<TCell>.Count - row.Length]);
            row.CopyTo(_shortRow);
            row = _shortRow;
        }

        ref uint values = ref MemoryMarshal.GetReference(row);
        ref TCell held = ref _cells[(y * Cells.Width) + x];
        ChangeMap unsent = Unsent;

        // The last vector ends with the row, so nothing past the caller's memory is read, and it may overlap the one before.
        // It is loaded first and stored last, because a load that straddles a recent store stalls the processor.
        int last = row.Length - Vector<TCell>.Count;
        var lastBefore = Vector.LoadUnsafe(ref held, (uint)last);
        var lastFlips = (lastBefore ^ packer.Pack(ref Unsafe.Add(ref values, last))) & mask;
        for (int start = 0; start < last; start += ChangeMap.WordBits)
        {
            ulong changed = 0;
            for (nint at = start, end = Math.Min(start + ChangeMap.WordBits, last); at < end; at += Vector<TCell>.Count)
            {
                var before = Vector.LoadUnsafe(ref held, (nuint)at);
                var flips = (before ^ packer.Pack(ref Unsafe.Add(ref values, at))) & mask;
                (before ^ flips).StoreUnsafe(ref held, (nuint)at);
                changed |= NotZero(flips) << (int)at;
            }

            unsent.Mark(x + start, y, changed);
        }

        (lastBefore ^ lastFlips).StoreUnsafe(ref held, (uint)last);
        unsent.Mark(x + last, y, NotZero(lastFlips));
    }

    /// <summary>One bit for each lane, set where the lane is not zero. <see cref="Vector{T}"/> has no such operation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong NotZero(Vector<TCell> vector) =>
        Vector<byte>.Count == Vector128<byte>.Count ? (~Vector128.Equals(vector.AsVector128(), default)).ExtractMostSignificantBits()
        : Vector<byte>.Count == Vector256<byte>.Count ? (~Vector256.Equals(vector.AsVector256(), default)).ExtractMostSignificantBits()
        : (~Vector512.Equals(vector.AsVector512(), default)).ExtractMostSignificantBits();
}
