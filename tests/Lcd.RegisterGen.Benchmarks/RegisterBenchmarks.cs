using System.Diagnostics.CodeAnalysis;
using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>A register with two bounded fields, reserved bits, a rule and a reset value that is not 0. Times are for one word.</summary>
public class RegisterBenchmarks
{
    private const int Count = 1024;

    private readonly (int Front, int Back)[] _porches = new (int, int)[Count];
    private readonly ushort[] _words = new ushort[Count];

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        for (int i = 0; i < Count; i++)
        {
            _porches[i] = (random.Next(2, 9), random.Next(2, 9));
            _words[i] = (ushort)((_porches[i].Front << 8) | _porches[i].Back);
        }

        Require.That(Encode() == EncodeByHand() && Decode() == DecodeByHand(), "The generated code and the baseline disagree.");
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Encode")]
    public int EncodeByHand()
    {
        int sum = 0;
        foreach (var (front, back) in _porches)
        {
            if (front is < 2 or > 14)
            {
                Refuse(front);
            }

            if (back is < 2 or > 14)
            {
                Refuse(back);
            }

            sum += (ushort)((front << 8) | back);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Encode")]
    public int Encode()
    {
        int sum = 0;
        foreach (var (front, back) in _porches)
        {
            sum += new BlankPeriod { FrontPorch = front, BackPorch = back }.Raw;
        }

        return sum;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Decode")]
    public int DecodeByHand()
    {
        int sum = 0;
        foreach (ushort word in _words)
        {
            int front = (word >> 8) & 0xF, back = word & 0xF;
            if ((word & 0xF0F0) == 0 && front is >= 2 and <= 14 && back is >= 2 and <= 14 && front + back <= 16)
            {
                sum += front - back;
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
            var porch = BlankPeriod.Decode(word);
            if (porch.IsValid)
            {
                sum += porch.FrontPorch - porch.BackPorch;
            }
        }

        return sum;
    }

    [DoesNotReturn]
    private static void Refuse(int lines) => throw new ArgumentOutOfRangeException(nameof(lines), lines, "A porch takes 2 to 14 lines.");
}
