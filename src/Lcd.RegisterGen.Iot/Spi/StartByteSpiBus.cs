using System.Device.Gpio;
using System.Device.Spi;
using Lcd.RegisterGen.Chips;
using static System.FormattableString;

namespace Lcd.RegisterGen.Iot;

/// <summary>
/// The S6D chips' SPI, on which a start byte opens each transfer. Reads give what a parallel bus gives: the serial dummy bytes
/// are left out, and a read of GRAM starts with one dummy word.
/// </summary>
public sealed class StartByteSpiBus : SpiBus
{
    private readonly S6DFraming _framing;
    private readonly int _clock;
    private bool _selectsGram;
    private bool _owesDummyRead;

    /// <summary>Checks the settings and opens the pins.</summary>
    /// <param name="chip"><see cref="ChipInterface.S6D0144"/> or <see cref="ChipInterface.S6D0114"/>, with any changes of yours.</param>
    /// <param name="spi">The port, which the bus disposes.</param>
    /// <param name="gpio">The controller of the wiring's pins, if it has any.</param>
    /// <param name="wiring">The reset and chip select pins, if any.</param>
    /// <param name="options">Facts about the host, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The port's settings or the wiring do not suit the chip, or it has no such interface.</exception>
    public StartByteSpiBus(
        ChipInterface chip, SpiDevice spi, GpioController? gpio = null, SpiWiring? wiring = null, BusOptions? options = null)
        : base(chip, spi, gpio, wiring, options)
    {
        _framing = chip.S6D
            ?? throw new ArgumentException($"The {chip.Name} takes no start byte. Use {nameof(FourWireSpiBus)}.", nameof(chip));
        _clock = spi.ConnectionSettings.ClockFrequency;
        OpenPins([(wiring?.RegisterSelect, false)]);
    }

    /// <summary>The level of the chip's ID pin, IM0. The default is low.</summary>
    public bool Id { get; init; }

    /// <summary>Whether the chip's SDO goes to the port's MISO. Many modules leave it out, so the default is false.</summary>
    public bool HasDataOut { get; init; }

    /// <summary>Whether <see cref="HasDataOut"/> is set and the port's clock is slow enough for reads.</summary>
    public override bool CanRead => HasDataOut && _clock <= _framing.MaxReadClock;

    private protected override int UnitBytes => S6DFraming.WordBytes;

    private protected override string WhyItCannotRead =>
        $"To read the {Chip.Name} over SPI, wire its SDO, set {nameof(HasDataOut)}, "
        + Invariant($"and keep the clock to {_framing.MaxReadClock:N0} Hz.");

    private protected override void Write(bool data, ReadOnlySpan<byte> bytes)
    {
        _selectsGram = data ? _selectsGram : _framing.SelectsGram(bytes);
        _owesDummyRead = true;
        byte start = _framing.StartByte(Id, data, false);
        while (!bytes.IsEmpty)
        {
            int length = PieceOf(bytes.Length, dummyBytes: 0);
            Send([start], bytes[..length]);
            bytes = bytes[length..];
        }
    }

    private protected override void Read(bool data, Span<byte> bytes)
    {
        bool gram = data && _selectsGram;
        byte start = _framing.StartByte(Id, data, true);
        while (!bytes.IsEmpty)
        {
            int skipped = gram ? _framing.GramDummyBytes : _framing.RegisterDummyBytes;
            if (gram && _owesDummyRead)
            {
                // The last of the dummy bytes stand in for the parallel bus's dummy word.
                skipped -= _framing.GramDummyReads * UnitBytes;
                _owesDummyRead = false;
            }

            int length = PieceOf(bytes.Length, skipped);
            Receive(start, skipped, bytes[..length]);
            bytes = bytes[length..];
        }
    }

    private protected override void AfterReset() => _selectsGram = false;

    // The chip drops half a word when it is deselected, so a piece holds whole ones.
    private int PieceOf(int length, int dummyBytes) => Math.Min(length, (MaxTransfer - 1 - dummyBytes) / UnitBytes * UnitBytes);
}
