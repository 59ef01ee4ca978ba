using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Lcd.RegisterGen.Chips;

/// <summary>The brightness of pixels, and the threshold that a <see cref="Chips.Dithering"/> sets at each place on the glass.</summary>
internal sealed class Shading
{
    /// <summary>The brightness of white. The three weights add up to 128.</summary>
    public const int White = byte.MaxValue * (Red + Green + Blue);

    /// <summary>Thresholds from one row of the pattern to the next. The pattern repeats along a row, for the widest vector.</summary>
    public const int Stride = 32;

    private const int Red = 38, Green = 75, Blue = 15;
    private const int Side = 8;

    private readonly int[] _thresholds = new int[Side * Stride];
    private Dithering _dithering;

    public Shading() => Dithering = default;

    public Dithering Dithering
    {
        get => _dithering;
        set
        {
            _dithering = value;
            for (int i = 0; i < _thresholds.Length; i++)
            {
                _thresholds[i] = value.IsOrdered
                    ? ((2 * Bayer(i % Side, i / Stride)) + 1) * White / (2 * Side * Side)
                    : value.Level * White / byte.MaxValue;
            }
        }
    }

    private static bool HasDotProduct => Avx2.IsSupported && Vector<int>.Count == Vector256<int>.Count;

    /// <summary>What <see cref="Brightness"/> multiplies the channels by.</summary>
    public static Vector<int> Weights(PixelOrder order)
    {
        var (first, third) = order == PixelOrder.Bgra ? (Blue, Red) : (Red, Blue);
        return new(HasDotProduct ? first | (Green << 8) | (third << 16) : (first << 16) | third);
    }

    /// <summary>0 to <see cref="White"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Brightness(Vector<int> pixels, Vector<int> weights)
    {
        if (HasDotProduct)
        {
            var pairs = Avx2.MultiplyAddAdjacent(pixels.AsVector256().AsByte(), weights.AsVector256().AsSByte());
            return Avx2.MultiplyAddAdjacent(pairs, Vector256<short>.One).AsVector();
        }

        // One multiplication weighs both outer channels: their cross products add up in a lane's high half.
        return (((pixels & new Vector<int>(0xFF00FF)) * weights) + ((pixels & new Vector<int>(0xFF00)) * (Green << 8))) >>> 16;
    }

    /// <summary>The thresholds from a pixel rightwards. A pixel that is less bright takes the darker shade.</summary>
    public ref int ThresholdsAt(int x, int y) => ref _thresholds[((y & (Side - 1)) * Stride) + (x & (Side - 1))];

    private static int Bayer(int x, int y)
    {
        int rank = 0;
        for (int bit = 1; bit < Side; bit <<= 1)
        {
            rank = (rank << 2) | (((x ^ y) & bit) == 0 ? 0 : 2) | ((y & bit) == 0 ? 0 : 1);
        }

        return rank;
    }
}
