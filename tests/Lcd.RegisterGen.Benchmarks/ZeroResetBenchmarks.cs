using System.Diagnostics.CodeAnalysis;
using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>Like <see cref="RegisterBenchmarks"/>, for a register that resets to 0 and so is stored with no XOR.</summary>
public class ZeroResetBenchmarks
{
    private const int Count = 1024;

    private readonly (int X, int Y)[] _points = new (int, int)[Count];
    private readonly ushort[] _words = new ushort[Count];

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        for (int i = 0; i < Count; i++)
        {
            _points[i] = (random.Next(128), random.Next(160));
            _words[i] = (ushort)((_points[i].Y << 8) | _points[i].X);
        }

        Require.That(Encode() == EncodeByHand() && Decode() == DecodeByHand(), "The generated code and the baseline disagree.");
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Encode")]
    public int EncodeByHand()
    {
        int sum = 0;
        foreach (var (x, y) in _points)
        {
            if (y is < 0 or > 159)
            {
                Refuse(y);
            }

            if (x is < 0 or > 127)
            {
                Refuse(x);
            }

            sum += (ushort)((y << 8) | x);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Encode")]
    public int Encode()
    {
        int sum = 0;
        foreach (var (x, y) in _points)
        {
            sum += new GramAddress { Y = y, X = x }.Raw;
        }

        return sum;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Decode")]
    public int DecodeByHand()
    {
        int sum = 0;
        foreach (ushort word in _words)
        {
            int y = word >> 8, x = word & 0xFF;
            if (y <= 159 && x <= 127)
            {
                sum += y - x;
            }
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Decode")]
    public int Decode()
    {
        int sum = 0;
        foreach (ushort word in _words)
        {
            var address = GramAddress.Decode(word);
            if (address.IsValid)
            {
                sum += address.Y - address.X;
            }
        }

        return sum;
    }

    [DoesNotReturn]
    private static void Refuse(int place) => throw new ArgumentOutOfRangeException(nameof(place), place, "GRAM has no such place.");
}
