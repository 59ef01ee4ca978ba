using System.Buffers;
using System.Device.Gpio;
using System.Device.I2c;
using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Iot;

/// <summary>
/// I2C for a register chip of your own. An address is held until its data comes, and both go in one transaction; a read follows
/// its address after a repeated start. An address or command that nothing follows goes out with the next call, or on <see cref="Flush"/>.
/// </summary>
public sealed class I2cRegisterBus : HardwareBus
{
    private static readonly ChipInterface WithoutReset = new("I2C chip") { ResetPulse = TimeSpan.Zero, ResetRecovery = TimeSpan.Zero };

    private readonly I2cDevice _device;
    private readonly ArrayBufferWriter<byte> _held = new();

    /// <summary>A bus for a chip with no reset pin.</summary>
    /// <param name="device">The chip's I2C device, which the bus disposes.</param>
    public I2cRegisterBus(I2cDevice device)
        : this(WithoutReset, device, gpio: null, resetPin: null)
    {
    }

    /// <summary>A bus with a reset pin, or options.</summary>
    /// <param name="chip">The chip, for its reset times.</param>
    /// <param name="device">The chip's I2C device, which the bus disposes.</param>
    /// <param name="gpio">The controller of the reset pin, if there is one.</param>
    /// <param name="resetPin">The pin on the chip's active-low reset, or null.</param>
    /// <param name="options">Facts about the host, or null for the defaults.</param>
    public I2cRegisterBus(ChipInterface chip, I2cDevice device, GpioController? gpio, int? resetPin, BusOptions? options = null)
        : base(chip, device, gpio, new SpiWiring { Reset = resetPin }, options)
    {
        ArgumentNullException.ThrowIfNull(device);
        _device = device;
        OpenPins([]);
    }

    /// <inheritdoc/>
    public override bool CanRead => true;

    /// <summary>Sends an address or command that is still waiting for data, as a transaction of its own.</summary>
    public void Flush()
    {
        RequireUsable(reading: false);
        BeforePause();
    }

    private protected override void Write(bool data, ReadOnlySpan<byte> bytes)
    {
        if (!data)
        {
            BeforePause();
            _held.Write(bytes);
        }
        else if (_held.WrittenCount > 0)
        {
            _held.Write(bytes);
            _device.Write(TakeHeld());
        }
        else
        {
            throw new InvalidOperationException(
                "On I2C, data with no address before it would be taken for one. Send a payload in one piece.");
        }
    }

    private protected override void Read(bool data, Span<byte> bytes)
    {
        if (_held.WrittenCount > 0)
        {
            _device.WriteRead(TakeHeld(), bytes);
        }
        else
        {
            _device.Read(bytes);
        }
    }

    private protected override void BeforePause()
    {
        if (_held.WrittenCount > 0)
        {
            _device.Write(TakeHeld());
        }
    }

    // The bytes are let go before they are sent, so that a transaction that fails is not repeated by a later call.
    private ReadOnlySpan<byte> TakeHeld()
    {
        ReadOnlySpan<byte> bytes = _held.WrittenSpan;
        _held.ResetWrittenCount();
        return bytes;
    }
}
