namespace Lcd.RegisterGen.Chips.Tests.S6D;

/// <summary>Passes traffic on to a chip, counts it, and can break off.</summary>
internal sealed class TappedBus(IWideBus chip) : IWideBus
{
    public bool CanRead { get; set; } = true;

    /// <summary>Calls of any kind.</summary>
    public int Calls { get; set; }

    /// <summary>Bits written.</summary>
    public int Bits { get; set; }

    /// <summary>The call that throws, counted as <see cref="Calls"/> is.</summary>
    public int? FailingCall { get; set; }

    /// <summary>How many bytes of a write that throws still reach the chip.</summary>
    public int BytesBeforeFault { get; set; }

    public void WriteCommand(ReadOnlySpan<byte> bytes)
    {
        chip.WriteCommand(Delivered(bytes));
        Count(8 * bytes.Length);
    }

    public void WriteData(ReadOnlySpan<byte> bytes)
    {
        chip.WriteData(Delivered(bytes));
        Count(8 * bytes.Length);
    }

    public void WriteWide(ReadOnlySpan<uint> transfers, int bits)
    {
        Count(bits * transfers.Length);
        chip.WriteWide(transfers, bits);
    }

    public void ReadStatus(Span<byte> bytes)
    {
        Count(0);
        chip.ReadStatus(bytes);
    }

    public void ReadData(Span<byte> bytes)
    {
        Count(0);
        chip.ReadData(bytes);
    }

    public void ReadWide(Span<uint> transfers, int bits)
    {
        Count(0);
        chip.ReadWide(transfers, bits);
    }

    public void Reset()
    {
        Count(0);
        chip.Reset();
    }

    public void Wait(TimeSpan duration)
    {
        Count(0);
        chip.Wait(duration);
    }

    private ReadOnlySpan<byte> Delivered(ReadOnlySpan<byte> bytes) =>
        Calls == FailingCall ? bytes[..Math.Min(bytes.Length, BytesBeforeFault)] : bytes;

    private void Count(int bits)
    {
        Bits += bits;
        if (Calls++ == FailingCall)
        {
            throw new IOException("The bus failed.");
        }
    }
}
