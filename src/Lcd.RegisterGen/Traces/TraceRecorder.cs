using System.Globalization;

namespace Lcd.RegisterGen;

/// <summary>A bus that writes its traffic as a trace, a line for each call, and can pass it on to another bus.</summary>
/// <param name="writer">Where the trace goes. The recorder does not close it.</param>
/// <param name="wordBits">The width of the chip's word, 8 or 16: the <c>WordBits</c> of its generated chip class.</param>
/// <param name="next">The bus that gets the traffic too. Without one, the recorder cannot read.</param>
public sealed class TraceRecorder(TextWriter writer, int wordBits, IBus? next = null) : IWideBus
{
    // Shorter runs are spelled out, so that a command's parameters stay easy to count.
    private const int ShortestRun = 8;

    private readonly TextWriter _writer = writer ?? throw new ArgumentNullException(nameof(writer));
    private readonly int _wordBits = TraceLimits.CheckWordBits(wordBits);

    /// <inheritdoc/>
    public bool CanRead => next is { CanRead: true };

    private IBus Source => next ?? throw new NotSupportedException("This recorder has no bus to read from.");

    /// <inheritdoc/>
    public void WriteCommand(ReadOnlySpan<byte> bytes)
    {
        next?.WriteCommand(bytes);
        Record("cmd", bytes);
    }

    /// <inheritdoc/>
    public void WriteData(ReadOnlySpan<byte> bytes)
    {
        next?.WriteData(bytes);
        Record("data", bytes);
    }

    /// <inheritdoc/>
    public void ReadStatus(Span<byte> bytes)
    {
        Source.ReadStatus(bytes);
        Record("status", bytes);
    }

    /// <inheritdoc/>
    public void ReadData(Span<byte> bytes)
    {
        Source.ReadData(bytes);
        Record("read", bytes);
    }

    /// <inheritdoc/>
    public void WriteWide(ReadOnlySpan<uint> transfers, int bits)
    {
        CheckWidth(bits);
        foreach (uint transfer in transfers)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(transfer, 1u << bits, nameof(transfers));
        }

        if (next is not null)
        {
            Wide(next).WriteWide(transfers, bits);
        }

        Record("data", transfers, bits);
    }

    /// <inheritdoc/>
    public void ReadWide(Span<uint> transfers, int bits)
    {
        CheckWidth(bits);
        Wide(Source).ReadWide(transfers, bits);
        Record("read", transfers, bits);
    }

    /// <inheritdoc/>
    public void Reset()
    {
        next?.Reset();
        _writer.Write("reset\n");
    }

    /// <inheritdoc/>
    public void Wait(TimeSpan duration)
    {
        TraceLimits.CheckDelay(duration);
        next?.Wait(duration);
        var (ticks, unit) = duration.Ticks % TimeSpan.TicksPerMillisecond == 0
            ? (TimeSpan.TicksPerMillisecond, "ms")
            : (TimeSpan.TicksPerMicrosecond, "us");
        _writer.Write(string.Create(CultureInfo.InvariantCulture, $"delay {(decimal)duration.Ticks / ticks}{unit}\n"));
    }

    private static IWideBus Wide(IBus bus) => bus as IWideBus ?? throw new NotSupportedException("The next bus carries whole bytes only.");

    private static void CheckWidth(int bits)
    {
        if (bits is not (9 or 18))
        {
            throw new ArgumentOutOfRangeException(nameof(bits), bits, "A wide transfer has 9 or 18 bits.");
        }
    }

    private void Record(string name, ReadOnlySpan<byte> bytes)
    {
        int size = bytes.Length % (_wordBits / 8) == 0 ? _wordBits / 8 : 1;
        var words = new uint[bytes.Length / size];
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = (uint)CompilerServices.Support.ReadBytes(bytes.Slice(i * size, size));
        }

        Record(name, words, size * 8);
    }

    private void Record(string name, ReadOnlySpan<uint> words, int bits)
    {
        if (words.IsEmpty)
        {
            return;
        }

        _writer.Write(bits == _wordBits ? name : name + bits.ToString(CultureInfo.InvariantCulture));
        string format = "X" + ((bits + 3) / 4).ToString(CultureInfo.InvariantCulture);
        while (!words.IsEmpty)
        {
            int differs = words.IndexOfAnyExcept(words[0]);
            int run = Math.Min(differs < 0 ? words.Length : differs, TraceLimits.Repeat);
            _writer.Write(" 0x" + words[0].ToString(format, CultureInfo.InvariantCulture));
            if (run >= ShortestRun)
            {
                _writer.Write("*" + run.ToString(CultureInfo.InvariantCulture));
            }

            words = words[(run >= ShortestRun ? run : 1)..];
        }

        _writer.Write('\n');
    }
}
