namespace Lcd.RegisterGen.Iot;

/// <summary>What a transport needs to know about the host.</summary>
public sealed record BusOptions
{
    // Room for the longest framing, which is an S6D chip's start byte and dummy bytes, and some pixels.
    private const int LeastSpiTransfer = 16;

    private readonly int _maxSpiTransfer = 4096;

    /// <summary>
    /// Lets time pass. Pass an emulator's <c>Wait</c> to run on its virtual time. With null, the thread sleeps, or spins for
    /// the last millisecond, and never returns early.
    /// </summary>
    public Action<TimeSpan>? Wait { get; init; }

    /// <summary>The most bytes in one SPI transfer, from 16 up. The default, 4,096, is that of Linux's <c>spidev.bufsiz</c>.</summary>
    public int MaxSpiTransfer
    {
        get => _maxSpiTransfer;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, LeastSpiTransfer, nameof(MaxSpiTransfer));
            _maxSpiTransfer = value;
        }
    }
}
