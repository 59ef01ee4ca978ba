namespace Lcd.RegisterGen.Emulation;

/// <summary>An emulator that a driver, a sequence or a trace can use as its bus. It never throws on bus traffic.</summary>
public abstract class BusEmulator : ChipEmulator, IBus
{
    /// <summary>The width of the chip's word in a trace: 8, unless it is overridden with 16.</summary>
    public virtual int WordBits => 8;

    /// <summary>The same chip at its pins.</summary>
    /// <exception cref="NotSupportedException">An emulator of your own does not override this.</exception>
    public virtual IChipPins Pins => throw new NotSupportedException($"{GetType().Name} has no pins. Override Pins to give it some.");

    /// <inheritdoc/>
    public virtual bool CanRead => false;

    /// <inheritdoc/>
    public abstract void WriteCommand(ReadOnlySpan<byte> bytes);

    /// <inheritdoc/>
    public abstract void WriteData(ReadOnlySpan<byte> bytes);

    /// <inheritdoc/>
    public virtual void ReadStatus(Span<byte> bytes) => IgnoreRead(bytes);

    /// <inheritdoc/>
    public virtual void ReadData(Span<byte> bytes) => IgnoreRead(bytes);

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

    private void IgnoreRead(Span<byte> bytes)
    {
        bytes.Clear();
        Log.Report(FindingKind.Ignored, "This emulator does not answer reads, and gives zeros.");
    }
}
