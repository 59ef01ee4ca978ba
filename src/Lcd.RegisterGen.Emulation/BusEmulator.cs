namespace Lcd.RegisterGen.Emulation;

/// <summary>An emulator that a driver, a sequence or a trace can use as its bus. It never throws on bus traffic.</summary>
public abstract class BusEmulator : ChipEmulator, IBus
{
    /// <summary>The width of the chip's word in a trace: 8 or 16.</summary>
    public abstract int WordBits { get; }

    /// <summary>The same chip at its pins.</summary>
    public abstract IChipPins Pins { get; }

    /// <inheritdoc/>
    public abstract bool CanRead { get; }

    /// <inheritdoc/>
    public abstract void WriteCommand(ReadOnlySpan<byte> bytes);

    /// <inheritdoc/>
    public abstract void WriteData(ReadOnlySpan<byte> bytes);

    /// <inheritdoc/>
    public abstract void ReadStatus(Span<byte> bytes);

    /// <inheritdoc/>
    public abstract void ReadData(Span<byte> bytes);

    /// <inheritdoc/>
    public abstract void Reset();

    /// <summary>Plays a trace. Each finding gets the line of the word that caused it.</summary>
    /// <exception cref="TraceFormatException">The text is not a trace.</exception>
    public void Play(TextReader trace)
    {
        var reader = new TraceReader(trace, WordBits);
        while (reader.Read())
        {
            if (reader.Event != TraceEvent.Delay)
            {
                Log.Line = reader.Line;
            }

            reader.SendTo(this);
        }
    }

    /// <inheritdoc cref="Play(TextReader)"/>
    public void Play(string trace) => Play(new StringReader(trace));
}
