using System.Device.Gpio;
using System.Device.Spi;
using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Iot;

/// <summary>SPI with a register-select pin, as on the S1D15605, the S6B0741 and most small displays. It only writes.</summary>
public sealed class FourWireSpiBus : SpiBus
{
    private readonly int _registerSelect;

    /// <summary>Checks the settings and opens the pins.</summary>
    /// <param name="chip">The chip.</param>
    /// <param name="spi">The port, which the bus disposes.</param>
    /// <param name="gpio">The controller of the wiring's pins.</param>
    /// <param name="wiring">The pins, which must include <see cref="SpiWiring.RegisterSelect"/>.</param>
    /// <param name="options">Facts about the host, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The port's settings or the wiring do not suit the chip, or it has no such interface.</exception>
    public FourWireSpiBus(ChipInterface chip, SpiDevice spi, GpioController gpio, SpiWiring wiring, BusOptions? options = null)
        : base(chip, spi, gpio, wiring, options)
    {
        ArgumentNullException.ThrowIfNull(wiring);
        if (chip.S6D is not null)
        {
            throw new ArgumentException($"The {chip.Name}'s SPI has no register-select pin. Use {nameof(StartByteSpiBus)}.", nameof(chip));
        }

        _registerSelect = wiring.RegisterSelect ?? throw new ArgumentException("Four-wire SPI needs a RegisterSelect pin.", nameof(wiring));
        OpenPins([(_registerSelect, false)]);
    }

    private protected override void Write(bool data, ReadOnlySpan<byte> bytes)
    {
        Host.Write(_registerSelect, data);
        while (!bytes.IsEmpty)
        {
            int length = Math.Min(bytes.Length, MaxTransfer);
            Send([], bytes[..length]);
            bytes = bytes[length..];
        }
    }
}
