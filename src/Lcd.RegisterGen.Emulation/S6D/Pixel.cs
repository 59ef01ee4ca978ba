using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>
/// A GRAM cell is 0x00RRGGBB with each 6-bit code at the top of its byte. That is a few vector operations from both the
/// bus and the picture, and masks and logic operations work on it as they do on the packed 18 bits.
/// </summary>
internal static class Pixel
{
    public const uint White = 0xFFFFFFFF;
    public const uint Black = 0xFF000000;
    public const uint CodeBits = 0x00FCFCFC;

    public static uint FromCodes(int red, int green, int blue) => (uint)((red << 18) | (green << 10) | (blue << 2));

    public static uint FromRgb666(uint bits) => ((bits & 0x3F000) << 6) | ((bits & 0xFC0) << 4) | ((bits & 0x3F) << 2);

    public static uint ToRgb666(uint cell) => ((cell >> 6) & 0x3F000) | ((cell >> 4) & 0xFC0) | ((cell >> 2) & 0x3F);

    /// <summary>Red and blue get their sixth bit from their top one.</summary>
    public static uint FromRgb565(uint word) =>
        ((word & 0xF800) << 8) | ((word & 0x8000) << 3) | ((word & 0x7E0) << 5) | ((word & 0x1F) << 3) | ((word & 0x10) >> 2);

    public static uint ToRgb565(uint cell) => ((cell >> 8) & 0xF800) | ((cell >> 5) & 0x7E0) | ((cell >> 3) & 0x1F);

    public static uint SwapRedBlue(uint cell) => (cell & 0xFF00FF00) | ((cell & 0xFF) << 16) | ((cell >> 16) & 0xFF);

    /// <summary>The cell for all the bytes of one pixel, the first of them highest in <paramref name="bytes"/>.</summary>
    public static uint Unpack(uint bytes, PixelFormat format) => format switch
    {
        PixelFormat.ThreeBytes666 => bytes & CodeBits,
        PixelFormat.ThreeBytes565 => FromRgb565(ToRgb565(bytes)),
        PixelFormat.Bits16Then2 => FromRgb666(bytes >> 14),
        PixelFormat.Bits2Then16 => FromRgb666(bytes),
        _ => FromRgb565(bytes),
    };

    public static uint Pack(uint cell, PixelFormat format) => format switch
    {
        PixelFormat.ThreeBytes666 => cell,
        PixelFormat.ThreeBytes565 => cell & 0xF8FCF8,
        PixelFormat.Bits16Then2 => ToRgb666(cell) << 14,
        PixelFormat.Bits2Then16 => ToRgb666(cell),
        _ => ToRgb565(cell),
    };

    public static int BitsOf(PixelFormat format) => format switch
    {
        PixelFormat.Rgb565 => 16,
        PixelFormat.ThreeBytes666 or PixelFormat.ThreeBytes565 => 24,
        _ => 32,
    };

    /// <summary>Fills <paramref name="cells"/> from RGB565 words, high byte first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FromRgb565(ReadOnlySpan<byte> bytes, Span<uint> cells, bool swapRedBlue)
    {
        var words = MemoryMarshal.Cast<byte, ushort>(bytes)[..cells.Length];
        if (!Vector.IsHardwareAccelerated || !BitConverter.IsLittleEndian || cells.Length < Vector<ushort>.Count)
        {
            for (int i = 0; i < cells.Length; i++)
            {
                uint cell = FromRgb565(BinaryPrimitives.ReadUInt16BigEndian(bytes[(2 * i)..]));
                cells[i] = swapRedBlue ? SwapRedBlue(cell) : cell;
            }

            return;
        }

        ref ushort source = ref MemoryMarshal.GetReference(words);
        ref uint target = ref MemoryMarshal.GetReference(cells);
        Vector<ushort> five = new(0xF8), sixth = new(0x04), lowGreen = new(0x1C00);
        nuint last = (nuint)(cells.Length - Vector<ushort>.Count);

        // The last step overlaps the one before it, so that no scalar tail is needed.
        for (nuint at = 0; ; at = Math.Min(at + (nuint)Vector<ushort>.Count, last))
        {
            // Loaded low byte first, a word reads gggBBBBB RRRRRGGG.
            var word = Vector.LoadUnsafe(ref source, at);
            var shifted = word >>> 5;
            var red = (word & five) | (shifted & sixth);
            var blue = (shifted & five) | ((word >>> 10) & sixth);
            var green = (word << 13) | ((word >>> 3) & lowGreen);
            if (swapRedBlue)
            {
                (red, blue) = (blue, red);
            }

            StoreHalves(green | blue, red, ref Unsafe.Add(ref target, at));
            if (at == last)
            {
                return;
            }
        }
    }

    /// <summary>Stores a cell for each lane, made of its low and its high half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreHalves(Vector<ushort> low, Vector<ushort> high, ref uint cells)
    {
        // The portable types cannot interleave, and widening takes three times as many instructions on x64.
        if (Avx2.IsSupported && Vector<uint>.Count == Vector256<uint>.Count)
        {
            var even = Avx2.UnpackLow(low.AsVector256(), high.AsVector256()).AsUInt32();
            var odd = Avx2.UnpackHigh(low.AsVector256(), high.AsVector256()).AsUInt32();
            Avx2.Permute2x128(even, odd, 0x20).StoreUnsafe(ref cells);
            Avx2.Permute2x128(even, odd, 0x31).StoreUnsafe(ref cells, (nuint)Vector<uint>.Count);
            return;
        }

        Vector.Widen(low, out var firstLow, out var secondLow);
        Vector.Widen(high, out var firstHigh, out var secondHigh);
        ((firstHigh << 16) | firstLow).StoreUnsafe(ref cells);
        ((secondHigh << 16) | secondLow).StoreUnsafe(ref cells, (nuint)Vector<uint>.Count);
    }
}
