using System.Globalization;

namespace Lcd.RegisterGen.Maps;

/// <summary>Words of any width. A command with its parameters can be far longer than 64 bits.</summary>
public static class Bits
{
    public static BigInteger Ones(int count) => (BigInteger.One << count) - 1;

    public static bool Fits(BigInteger number, int width) => number >= 0 && number >> width == 0;

    /// <summary>Reads bytes that come most significant first.</summary>
    public static BigInteger FromBytes(IEnumerable<byte> bytes) => bytes.Aggregate(BigInteger.Zero, (word, next) => (word << 8) | next);

    public static byte[] ToBytes(BigInteger word, int count) =>
        [.. Enumerable.Range(1, count).Select(n => (byte)((word >> (8 * (count - n))) & 0xFF))];

    /// <summary>A word as 0x and as many digits as its width needs.</summary>
    public static string Hex(BigInteger word, int width) =>
        "0x" + word.ToString("X", CultureInfo.InvariantCulture).TrimStart('0').PadLeft(Math.Max(1, (width + 3) / 4), '0');

    /// <summary>The runs of set bits in a mask, highest first.</summary>
    public static EquatableArray<BitRun> RunsOf(BigInteger mask)
    {
        var runs = new List<BitRun>();
        byte[] bytes = mask.ToByteArray();
        for (int bit = (bytes.Length * 8) - 1; bit >= 0; bit--)
        {
            if ((bytes[bit / 8] & (1 << (bit % 8))) == 0)
            {
                continue;
            }

            if (runs.Count > 0 && runs[runs.Count - 1].Low == bit + 1)
            {
                runs[runs.Count - 1] = runs[runs.Count - 1] with { Low = bit };
            }
            else
            {
                runs.Add(new BitRun(bit, bit));
            }
        }

        return [.. runs];
    }

    /// <summary>"bit 7" or "bits 15:14, 3:0".</summary>
    public static string Describe(EquatableArray<BitRun> runs) =>
        (runs.Sum(r => r.Width) == 1 ? "bit " : "bits ") + string.Join(", ", runs);
}
