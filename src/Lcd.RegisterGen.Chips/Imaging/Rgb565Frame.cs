using System.Buffers.Binary;
using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Lcd.RegisterGen.Chips;

/// <summary>Two bytes a pixel, high byte first: RRRRRGGG GGGBBBBB.</summary>
internal sealed class Rgb565Frame(Size size, int addressingBytes)
    : ShadowFrame<ushort>(size, rowsPerCell: 1, sizeof(ushort), addressingBytes, white: ushort.MaxValue)
{
    public override uint ColorOf(ReadOnlySpan<byte> cell, int y)
    {
        int word = BinaryPrimitives.ReadUInt16BigEndian(cell);
        int red = word >> 11, green = (word >> 5) & 0x3F, blue = word & 0x1F;
        return Opaque((red << 3) | (red >> 2), (green << 2) | (green >> 4), (blue << 3) | (blue >> 2));
    }

    protected override void Convert(BitmapView bitmap, Point at)
    {
        var packer = new Packer(bitmap.Order == PixelOrder.Bgra ? 1u | (1u << 21) : (1u << 5) | (1u << 16));
        int wide = Vector512.IsHardwareAccelerated ? bitmap.Width & -ChangeMap.WordBits : 0;
        if (wide > 0)
        {
            MergeWide(bitmap, wide, at, packer);
        }

        // What is left starts early enough to fill a vector. Merging a pixel twice does no harm.
        int rest = Math.Clamp(bitmap.Width - Vector<ushort>.Count, 0, wide);
        for (int y = 0; wide < bitmap.Width && y < bitmap.Height; y++)
        {
            Merge(bitmap.Row(y)[rest..], at.X + rest, at.Y + y, ushort.MaxValue, packer);
        }
    }

    /// <summary>Merges the first columns, 64 at a time. <see cref="Vector{T}"/> stays at 256 bits on processors that have 512.</summary>
    private void MergeWide(in BitmapView bitmap, int columns, Point at, Packer packer)
    {
        ChangeMap unsent = Unsent;
        int half = Vector512<ushort>.Count;
        for (int y = 0; y < bitmap.Height; y++)
        {
            ref uint pixels = ref MemoryMarshal.GetReference(bitmap.Row(y));
            ref ushort held = ref MemoryMarshal.GetReference(CellsAt(at.X, at.Y + y, columns));
            for (int x = 0; x < columns; x += ChangeMap.WordBits)
            {
                ulong first = Replace(ref Unsafe.Add(ref held, x), packer.PackWide(ref Unsafe.Add(ref pixels, x)));
                ulong second = Replace(ref Unsafe.Add(ref held, x + half), packer.PackWide(ref Unsafe.Add(ref pixels, x + half)));
                unsent.Mark(at.X + x, at.Y + y, first | (second << half));
            }
        }
    }

    /// <summary>Stores cells, and returns a bit for each that changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Replace(ref ushort held, Vector512<ushort> cells)
    {
        ulong same = Vector512.Equals(Vector512.LoadUnsafe(ref held), cells).ExtractMostSignificantBits();
        cells.StoreUnsafe(ref held);
        return ~(uint)same;
    }

    /// <summary>
    /// Each product is two shifted copies of its channels. Together they make GGGBBBBB RRRRRGGG in a lane's high half, which a
    /// little-endian store puts in the bus's order.
    /// </summary>
    private readonly struct Packer(uint outerShifts) : IPacker
    {
        private const uint Outer = 0xF800F8, Green = 0xFC00, GreenShifts = (1 << 3) | (1 << 19);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<ushort> Pack(ref uint values) => Vector.Narrow(Pack(Load(ref values, 0)), Pack(Load(ref values, 1)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<ushort> PackWide(ref uint values) =>
            Vector512.Narrow(Pack(Vector512.LoadUnsafe(ref values)), Pack(Vector512.LoadUnsafe(ref values, (nuint)Vector512<uint>.Count)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<uint> Pack(Vector<uint> pixels) =>
            (((pixels & new Vector<uint>(Outer)) * outerShifts) | ((pixels & new Vector<uint>(Green)) * GreenShifts)) >> 16;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector512<uint> Pack(Vector512<uint> pixels) =>
            (((pixels & Vector512.Create(Outer)) * outerShifts) | ((pixels & Vector512.Create(Green)) * GreenShifts)) >> 16;
    }
}
