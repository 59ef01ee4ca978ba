using System.Buffers.Binary;
using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;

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
        var packer = new Packer(bitmap.Order == PixelOrder.Bgra);
        for (int y = 0; y < bitmap.Height; y++)
        {
            Merge(bitmap.Row(y), at.X, at.Y + y, ushort.MaxValue, packer);
        }
    }

    private readonly struct Packer(bool blueFirst) : IPacker
    {
        private const uint GreenShifts = (1 << 3) | (1 << 19);

        private readonly Vector<uint> _outerShifts = new(blueFirst ? 1u | (1u << 21) : (1u << 5) | (1u << 16));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<ushort> Pack(ref uint values) => Vector.Narrow(Pack(Load(ref values, 0)), Pack(Load(ref values, 1)));

        // Each product is two shifted copies of its channels. They make GGGBBBBB RRRRRGGG in a lane's high half, which a
        // little-endian store puts in the bus's order.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<uint> Pack(Vector<uint> pixels) =>
            (((pixels & new Vector<uint>(0xF800F8)) * _outerShifts) | ((pixels & new Vector<uint>(0xFC00)) * GreenShifts)) >> 16;
    }
}
