using System.Device.Gpio;
using System.Device.Spi;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S6B0741;

namespace Lcd.RegisterGen.Iot;

/// <summary>
/// The S6B0741's SPI with no register-select pin. The bus announces all data with the length command, so do not send that
/// command yourself. It only writes.
/// </summary>
public sealed class ThreePinSpiBus : SpiBus
{
    /// <summary>Checks the settings and opens the pins.</summary>
    /// <param name="chip"><see cref="ChipInterface.S6B0741"/>, with any changes of yours.</param>
    /// <param name="spi">The port, which the bus disposes.</param>
    /// <param name="gpio">The controller of the wiring's pins, if it has any.</param>
    /// <param name="wiring">The reset and chip select pins, if any.</param>
    /// <param name="options">Facts about the host, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The port's settings or the wiring do not suit the chip, or it has no such interface.</exception>
    public ThreePinSpiBus(
        ChipInterface chip, SpiDevice spi, GpioController? gpio = null, SpiWiring? wiring = null, BusOptions? options = null)
        : base(chip, spi, gpio, wiring, options)
    {
        if (!chip.HasThreePinSpi)
        {
            throw new ArgumentException($"The {chip.Name} has no 3-pin SPI with a length command.", nameof(chip));
        }

        OpenPins([(wiring?.RegisterSelect, false)]);
    }

    private protected override void Write(bool data, ReadOnlySpan<byte> bytes)
    {
        Span<byte> header = stackalloc byte[data ? SetDataLengthCommand.ByteCount : 0];
        int most = data ? Math.Min(S6B0741Chip.MaxDataLength, MaxTransfer - header.Length) : MaxTransfer;
        while (!bytes.IsEmpty)
        {
            int length = Math.Min(bytes.Length, most);
            if (data)
            {
                new SetDataLengthCommand { Bytes = length }.CopyTo(header);
            }

            // The chip forgets the length when it is deselected.
            Send(header, bytes[..length]);
            bytes = bytes[length..];
        }
    }
}
