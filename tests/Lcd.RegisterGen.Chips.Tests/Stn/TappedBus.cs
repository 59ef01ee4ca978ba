namespace Lcd.RegisterGen.Chips.Tests.Stn;

/// <summary>Counts the bytes on their way to a chip, can break off among them, and frames data as a 3-pin SPI transport does.</summary>
internal sealed class TappedBus(IBus? chip, bool announcesData = false) : IBus
{
    public int Bytes { get; set; }

    /// <summary>The count of bytes at which the bus throws, once.</summary>
    public int? FailsAt { get; set; }

    public bool CanRead => chip is { CanRead: true };

    public void WriteCommand(ReadOnlySpan<byte> bytes)
    {
        chip?.WriteCommand(bytes[..Allowed(bytes.Length)]);
        Count(bytes.Length);
    }

    public void WriteData(ReadOnlySpan<byte> bytes)
    {
        if (announcesData)
        {
            chip?.WriteCommand([0xE8, (byte)(bytes.Length - 1)]);
        }

        chip?.WriteData(bytes[..Allowed(bytes.Length)]);
        Count(bytes.Length);
    }

    public void ReadStatus(Span<byte> bytes) => chip?.ReadStatus(bytes);

    public void ReadData(Span<byte> bytes) => chip?.ReadData(bytes);

    public void Reset() => chip?.Reset();

    public void Wait(TimeSpan duration) => chip?.Wait(duration);

    private int Allowed(int length) => Math.Min(length, (FailsAt ?? int.MaxValue) - Bytes);

    private void Count(int length)
    {
        int allowed = Allowed(length);
        Bytes += allowed;
        if (allowed < length)
        {
            FailsAt = null;
            throw new IOException("The bus broke off.");
        }
    }
}
