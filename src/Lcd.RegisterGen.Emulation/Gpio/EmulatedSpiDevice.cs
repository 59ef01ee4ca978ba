using System.Device.Spi;
using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Emulation;

/// <summary>
/// An SPI port with an emulated chip on it, from <see cref="EmulatedGpioDriver.ConnectSpi"/>. The chip is clocked bit by bit,
/// so settings that would garble the traffic on a board garble it here. Transfers are refused as Linux's spidev refuses them.
/// </summary>
public sealed class EmulatedSpiDevice : SpiDevice
{
    private const int BitsPerByte = 8;

    private readonly HostBoard _host;
    private readonly BusEmulator _chip;
    private readonly SpiConnectionSettings _settings;
    private readonly SerialLink _link;
    private readonly string[] _timingFaults;

    // Null where the port's chip select does not go to the chip; false where its polarity is the wrong one.
    private readonly bool? _transferSelects;
    private int _maxTransfer = 4096;
    private bool _lastBit;
    private bool _isDisposed;

    internal EmulatedSpiDevice(HostBoard host, BusEmulator chip, SpiConnectionSettings settings, SpiWiring wiring)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.DataBitLength, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(settings.DataBitLength, sizeof(uint) * BitsPerByte);
        (_host, _chip, _settings) = (host, chip, Copy(settings));
        _timingFaults = [.. SerialTiming.Faults(chip, settings)];
        if (wiring.ChipSelect is null && settings.ChipSelectLine >= 0)
        {
            _transferSelects = settings.ChipSelectLineActiveState == wiring.ChipSelectActiveHigh;
        }

        _link = new SerialLink(host, chip.Pins, wiring, portSelects: _transferSelects is not null);
    }

    /// <summary>A copy of the port's settings.</summary>
    public override SpiConnectionSettings ConnectionSettings => Copy(_settings);

    /// <summary>The most bytes in one transfer. The default, 4,096, is that of Linux's <c>spidev.bufsiz</c>.</summary>
    public int MaxTransfer
    {
        get => _maxTransfer;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
            _maxTransfer = value;
        }
    }

    // spidev keeps a word in one, two or four bytes, the lowest first.
    private int WordBytes => _settings.DataBitLength <= BitsPerByte ? 1 : _settings.DataBitLength <= 2 * BitsPerByte ? 2 : sizeof(uint);

    /// <inheritdoc/>
    public override void Read(Span<byte> buffer) =>
        Transfer(buffer.IsEmpty ? throw new ArgumentException("The buffer is empty.", nameof(buffer)) : buffer.Length, [], buffer);

    /// <inheritdoc/>
    public override void Write(ReadOnlySpan<byte> buffer) => Transfer(buffer.Length, buffer, []);

    /// <inheritdoc/>
    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        if (writeBuffer.Length != readBuffer.Length)
        {
            throw new ArgumentException("The two buffers differ in length.", nameof(readBuffer));
        }

        Transfer(writeBuffer.Length, writeBuffer, readBuffer);
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        _isDisposed = true;
        base.Dispose(disposing);
    }

    private static SpiConnectionSettings Copy(SpiConnectionSettings settings) => new(settings.BusId, settings.ChipSelectLine)
    {
        Mode = settings.Mode,
        DataBitLength = settings.DataBitLength,
        ClockFrequency = settings.ClockFrequency,
        DataFlow = settings.DataFlow,
        ChipSelectLineActiveState = settings.ChipSelectLineActiveState,
    };

    private void Transfer(int length, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (length == 0 || length > MaxTransfer || length % WordBytes != 0)
        {
            throw new IOException($"An SPI transfer of {length} bytes was refused. spidev takes 1 to {MaxTransfer} bytes, in whole words.");
        }

        // A program may pass one buffer for both directions.
        sent = sent.Overlaps(received) ? sent.ToArray() : sent;
        received.Clear();
        lock (_host.Gate)
        {
            _host.CatchUp();
            foreach (string fault in _timingFaults)
            {
                _chip.Log.Report(FindingKind.TooEarly, fault);
            }

            if (_transferSelects == false)
            {
                _chip.Log.Report(
                    FindingKind.Ignored,
                    "The port deselects the chip during each transfer. Change ChipSelectLineActiveState.");
                return;
            }

            SetSelected(true);
            Shift(length / WordBytes * _settings.DataBitLength, sent, received);
            SetSelected(false);
        }
    }

    private void SetSelected(bool selected)
    {
        if (_transferSelects is not null)
        {
            _link.SetSelected(selected);
        }
    }

    private void Shift(int bits, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        for (int i = 0; i < bits; i++)
        {
            // In modes 1 and 2 the data changes on the very edge at which the chip samples it, and here it loses that race.
            var (index, mask) = Locate(_settings.Mode == SpiMode.Mode2 ? Math.Min(i + 1, bits - 1) : i);
            bool bit = !sent.IsEmpty && (sent[index] & mask) != 0;
            bool answer = _link.Clock(_settings.Mode == SpiMode.Mode1 ? _lastBit : bit);
            _lastBit = bit;
            if (answer && !received.IsEmpty)
            {
                (index, mask) = Locate(i);
                received[index] |= mask;
            }
        }
    }

    /// <summary>Where in a buffer the bit of a given clock lies.</summary>
    private (int Index, byte Mask) Locate(int clock)
    {
        var (word, sentBefore) = Math.DivRem(clock, _settings.DataBitLength);
        int bit = _settings.DataFlow == DataFlow.LsbFirst ? sentBefore : _settings.DataBitLength - 1 - sentBefore;
        return ((word * WordBytes) + (bit / BitsPerByte), (byte)(1 << (bit % BitsPerByte)));
    }
}
