using System.Globalization;
using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen;

/// <summary>
/// Reads a trace an event at a time, in constant memory. A long line arrives as several events with the same <see cref="Line"/>.
/// </summary>
/// <param name="reader">The trace's text. It is not closed.</param>
/// <param name="wordBits">The width of the chip's word, 8 or 16: the <c>WordBits</c> of its generated chip class.</param>
public sealed class TraceReader(TextReader reader, int wordBits)
{
    private const int ChunkLength = 4096;

    private readonly TraceTokens _tokens = new(reader ?? throw new ArgumentNullException(nameof(reader)));
    private readonly int _wordBits = TraceLimits.CheckWordBits(wordBits);
    private readonly uint[] _values = new uint[ChunkLength];
    private readonly byte[] _bytes = new byte[ChunkLength * sizeof(ushort)];
    private int _count;
    private bool _lineGoesOn;
    private uint _repeated;
    private int _repeatsLeft;

    /// <summary>The event that <see cref="Read"/> moved to.</summary>
    public TraceEvent Event { get; private set; }

    /// <summary>The event's line, from 1.</summary>
    public long Line { get; private set; }

    /// <summary>The event's column, from 1.</summary>
    public long Column { get; private set; }

    /// <summary>The width of each of <see cref="Values"/>: 8, 9, 16 or 18.</summary>
    public int Bits { get; private set; }

    /// <summary>The words that were written or read, with repeats spelled out.</summary>
    public ReadOnlySpan<uint> Values => _values.AsSpan(0, _count);

    /// <summary>The length of a <see cref="TraceEvent.Delay"/>.</summary>
    public TimeSpan Delay { get; private set; }

    /// <summary>Moves to the next event, and returns false at the end of the trace.</summary>
    /// <exception cref="TraceFormatException">The text is not a trace.</exception>
    public bool Read()
    {
        _count = 0;
        if (_lineGoesOn && ReadValues())
        {
            return true;
        }

        if (!_tokens.NextEvent())
        {
            return false;
        }

        (Line, Column) = (_tokens.Line, _tokens.Column);
        ReadName();
        if (Event is TraceEvent.Reset or TraceEvent.Delay)
        {
            Delay = Event == TraceEvent.Delay ? TraceNumbers.Delay(_tokens) : default;
            return !_tokens.Next() ? true : throw _tokens.Error($"'{_tokens.Text}' is not expected here. Write one event a line.");
        }

        return ReadValues() ? true : throw new TraceFormatException("This event needs at least one value, such as 0x00.", Line, Column);
    }

    /// <summary>Plays the current event on a bus. A read is made as often as it has values, and its answer is dropped.</summary>
    /// <exception cref="TraceFormatException">The event has 9- or 18-bit values, and the bus cannot carry them.</exception>
    public void SendTo(IBus bus)
    {
        ArgumentNullException.ThrowIfNull(bus);
        switch (Event)
        {
            case TraceEvent.Reset:
                bus.Reset();
                break;
            case TraceEvent.Delay:
                bus.Wait(Delay);
                break;
            case TraceEvent.Command:
                bus.WriteCommand(Bytes());
                break;
            case TraceEvent.Status:
                bus.ReadStatus(Bytes());
                break;
            case TraceEvent.Data when Bits % 8 == 0:
                bus.WriteData(Bytes());
                break;
            case TraceEvent.Read when Bits % 8 == 0:
                bus.ReadData(Bytes());
                break;
            case TraceEvent.Data:
                Wide(bus).WriteWide(Values, Bits);
                break;
            default:
                Wide(bus).ReadWide(Values.ToArray(), Bits);
                break;
        }
    }

    /// <summary>Plays the rest of the trace on a bus.</summary>
    /// <exception cref="TraceFormatException">The text is not a trace. What came before the fault has been played.</exception>
    public void SendAllTo(IBus bus)
    {
        while (Read())
        {
            SendTo(bus);
        }
    }

    private IWideBus Wide(IBus bus) => bus as IWideBus ?? throw new TraceFormatException($"This chip has no {Bits}-bit bus.", Line, Column);

    private Span<byte> Bytes()
    {
        int size = Bits / 8;
        for (int i = 0; i < _count; i++)
        {
            Support.WriteBytes(_bytes.AsSpan(i * size, size), _values[i]);
        }

        return _bytes.AsSpan(0, _count * size);
    }

    private void ReadName()
    {
        Span<char> name = stackalloc char[TraceLimits.TokenLength];
        name = name[.._tokens.Text.ToLowerInvariant(name)];
        Event = name switch
        {
            "reset" => TraceEvent.Reset,
            "delay" => TraceEvent.Delay,
            "cmd" or "cmd8" or "cmd16" => TraceEvent.Command,
            "data" or "data8" or "data9" or "data16" or "data18" => TraceEvent.Data,
            "status" or "status8" or "status16" => TraceEvent.Status,
            "read" or "read8" or "read9" or "read16" or "read18" => TraceEvent.Read,
            _ => throw _tokens.Error($"'{_tokens.Text}' is not an event. A line starts with reset, delay, cmd, data, status or read."),
        };
        int width = name.IndexOfAnyInRange('0', '9');
        Bits = width < 0 ? _wordBits : int.Parse(name[width..], CultureInfo.InvariantCulture);
    }

    private bool ReadValues()
    {
        while (_count < ChunkLength)
        {
            if (_repeatsLeft == 0)
            {
                if (!_tokens.Next())
                {
                    break;
                }

                _repeated = TraceNumbers.Value(_tokens, Bits);
                _repeatsLeft = _tokens.TakeStar() ? TraceNumbers.Count(_tokens) : 1;
            }

            int taken = Math.Min(_repeatsLeft, ChunkLength - _count);
            _values.AsSpan(_count, taken).Fill(_repeated);
            _count += taken;
            _repeatsLeft -= taken;
        }

        _lineGoesOn = _count == ChunkLength;
        return _count > 0;
    }
}
