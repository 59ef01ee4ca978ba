using System.Device.Gpio;
using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Iot;

/// <summary>
/// A bus on System.Device.Gpio, for one thread at a time. Once it is made, it owns its SPI or I2C device and the pins that it
/// had to open. It never owns the <see cref="GpioController"/>. An exception from the hardware is passed on as it is.
/// </summary>
public abstract class HardwareBus : IBus, IDisposable
{
    private readonly BusWiring? _wiring;
    private readonly IDisposable? _device;
    private bool _isDisposed;

    private protected HardwareBus(ChipInterface chip, IDisposable? device, GpioController? gpio, BusWiring? wiring, BusOptions? options)
    {
        ArgumentNullException.ThrowIfNull(chip);
        chip.Validate(nameof(chip));
        wiring?.Validate();
        (Chip, _device, _wiring) = (chip, device, wiring);
        Host = new Host(gpio, options);
    }

    /// <inheritdoc/>
    public abstract bool CanRead { get; }

    private protected ChipInterface Chip { get; }

    private protected Host Host { get; }

    /// <summary>The bytes that travel together, and that a call may not divide.</summary>
    private protected virtual int UnitBytes => 1;

    private protected virtual string WhyItCannotRead => $"This bus cannot read from the {Chip.Name}.";

    /// <inheritdoc/>
    public void WriteCommand(ReadOnlySpan<byte> bytes)
    {
        if (Admit(bytes, reading: false))
        {
            Write(data: false, bytes);
        }
    }

    /// <inheritdoc/>
    public void WriteData(ReadOnlySpan<byte> bytes)
    {
        if (Admit(bytes, reading: false))
        {
            Write(data: true, bytes);
        }
    }

    /// <inheritdoc/>
    public void ReadStatus(Span<byte> bytes)
    {
        if (Admit(bytes, reading: true))
        {
            Read(data: false, bytes);
        }
    }

    /// <inheritdoc/>
    public void ReadData(Span<byte> bytes)
    {
        if (Admit(bytes, reading: true))
        {
            Read(data: true, bytes);
        }
    }

    /// <summary>Pulses the reset pin, and waits until the chip accepts traffic. With no reset pin it only waits.</summary>
    public void Reset()
    {
        RequireUsable(reading: false);
        BeforePause();
        Host.Write(_wiring?.Reset, false);
        try
        {
            Host.Wait(Chip.ResetPulse);
        }
        finally
        {
            Host.Write(_wiring?.Reset, true);
        }

        AfterReset();
        Host.Wait(Chip.ResetRecovery);
    }

    /// <inheritdoc/>
    public void Wait(TimeSpan duration)
    {
        RequireUsable(reading: false);
        BeforePause();
        Host.Wait(duration);
    }

    /// <summary>Closes the pins that the bus opened, and disposes its SPI or I2C device. It does not power the display off.</summary>
    public void Dispose()
    {
        if (_isDisposed)
        {
            return;
        }

        _isDisposed = true;
        GC.SuppressFinalize(this);
        using (_device)
        {
            try
            {
                BeforePause();
            }
            finally
            {
                Host.Close();
            }
        }
    }

    private protected abstract void Write(bool data, ReadOnlySpan<byte> bytes);

    private protected virtual void Read(bool data, Span<byte> bytes) => throw new NotSupportedException(WhyItCannotRead);

    /// <summary>Sends whatever has been held back.</summary>
    private protected virtual void BeforePause()
    {
    }

    private protected virtual void AfterReset()
    {
    }

    /// <summary>Opens the pins with the chip deselected and out of reset. It is a constructor's last step, after every check.</summary>
    private protected void OpenPins(IEnumerable<(int? Pin, bool Level)> others) =>
        Host.Open([(_wiring?.ChipSelect, _wiring?.ChipSelectActiveHigh != true), (_wiring?.Reset, true), .. others]);

    /// <summary>Selects the chip, if its chip select is on a GPIO pin, until the result is disposed.</summary>
    private protected Selection Select()
    {
        Host.Write(_wiring?.ChipSelect, _wiring?.ChipSelectActiveHigh == true);
        return new Selection(this);
    }

    private protected void RequireUsable(bool reading)
    {
        // Linux's SpiDevice would open its file again if it were used after being disposed.
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (reading && !CanRead)
        {
            throw new NotSupportedException(WhyItCannotRead);
        }
    }

    // An empty transfer is dropped, because Linux's SPI and I2C devices throw on one.
    private bool Admit(ReadOnlySpan<byte> bytes, bool reading)
    {
        RequireUsable(reading);
        return bytes.Length % UnitBytes == 0
            ? !bytes.IsEmpty
            : throw new ArgumentException($"This bus carries whole 16-bit words, and the length, {bytes.Length}, is odd.", nameof(bytes));
    }

    private protected readonly ref struct Selection(HardwareBus bus)
    {
        public void Dispose() => bus.Host.Write(bus._wiring?.ChipSelect, bus._wiring?.ChipSelectActiveHigh != true);
    }
}
