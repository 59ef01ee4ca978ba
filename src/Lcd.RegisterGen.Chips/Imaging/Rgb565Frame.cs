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
        for (int y = 0; y < bitmap.Height; y++)
        {
            Merge(bitmap.Row(y), at.X, at.Y + y, ushort.MaxValue, new Packer(bitmap.Order == PixelOrder.Bgra));
        }
    }

    private readonly struct Packer(bool blueFirst) : IPacker
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<ushort> Pack(ref uint values) => Vector.Narrow(Pack(Load(ref values, 0)), Pack(Load(ref values, 1)));

        // A lane's low half becomes GGGBBBBB RRRRRGGG, which a little-endian store puts in the bus's order.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<uint> Pack(Vector<uint> pixels)
        {
            Vector<uint> outer = pixels & new Vector<uint>(0xF800F8), green = pixels & new Vector<uint>(0xFC00);
            return (blueFirst ? (outer >> 16) | (outer << 5) : outer | (outer >> 11)) | (green >> 13) | (green << 3);
        }
    }
}
