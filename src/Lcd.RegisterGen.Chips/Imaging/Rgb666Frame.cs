using System.Drawing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lcd.RegisterGen.Chips;

/// <summary>Three bytes a pixel: red, green and blue, each in the top six bits of its byte.</summary>
internal sealed class Rgb666Frame(Size size, int addressingBytes)
    : ShadowFrame<uint>(size, rowsPerCell: 1, Channels, addressingBytes, white: TopSixBits)
{
    private const int Channels = 3;
    private const uint TopSixBits = 0xFCFCFC;

    private readonly byte[] _packed = new byte[(size.Width * size.Height * Channels) + 1];

    public override ReadOnlySpan<byte> Bytes(Rectangle cells)
    {
        var pixels = MemoryMarshal.Cast<byte, uint>(base.Bytes(cells));
        Span<byte> packed = _packed;
        for (int i = 0; i < pixels.Length; i++)
        {
            // The next pixel overwrites the fourth byte.
            MemoryMarshal.Write(packed[(i * Channels)..], in pixels[i]);
        }

        return packed[..(pixels.Length * Channels)];
    }

    public override uint ColorOf(ReadOnlySpan<byte> cell, int y)
    {
        uint color = Opaque(cell[0], cell[1], cell[2]) & (0xFF000000 | TopSixBits);
        return color | ((color >> 6) & 0x030303);
    }

    protected override void Convert(BitmapView bitmap, Point at)
    {
        for (int y = 0; y < bitmap.Height; y++)
        {
            Merge(bitmap.Row(y), at.X, at.Y + y, TopSixBits, new Packer(bitmap.Order == PixelOrder.Bgra));
        }
    }

    private readonly struct Packer(bool blueFirst) : IPacker
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<uint> Pack(ref uint values)
        {
            var pixels = Load(ref values, 0);
            return blueFirst ? (pixels << 8 >> 24) | (pixels & new Vector<uint>(0xFF00)) | (pixels << 16) : pixels;
        }
    }
}
