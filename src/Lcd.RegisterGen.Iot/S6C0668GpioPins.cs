using System.Device.Gpio;
using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Iot;

/// <summary>
/// A cascade of S6C0668s on GPIO pins, for one thread at a time. It owns the pins that it had to open, and not their controller.
/// GPIO is too slow to keep a large panel refreshed, and an operating system may stretch the latch pulse past its limit.
/// </summary>
public sealed class S6C0668GpioPins : IS6C0668Pins, IDisposable
{
    private readonly S6C0668Wiring _wiring;
    private readonly Host _host;
    private readonly DataLines _lines;
    private bool _isDisposed;

    /// <summary>Checks the wiring and opens the pins, all low.</summary>
    /// <param name="gpio">The controller of the wiring's pins.</param>
    /// <param name="wiring">The pins.</param>
    /// <param name="options">Facts about the host, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The wiring cannot exist.</exception>
    public S6C0668GpioPins(GpioController gpio, S6C0668Wiring wiring, BusOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(wiring);
        wiring.Validate();
        (_wiring, _host) = (wiring, new Host(gpio, options));
        _lines = new DataLines(_host.Gpio, wiring.Data);
        int?[] others =
        [
            wiring.GammaSupply, wiring.DriverSupply, wiring.Clock, wiring.Latch, wiring.StartPulse,
            wiring.Polarity, wiring.InvertData, wiring.Shift, wiring.FrameStart,
        ];
        _host.Open([.. others.Select(pin => (pin, false)), .. _lines.Low, (wiring.LogicSupply, false)]);
    }

    private Host Host => _isDisposed ? throw new ObjectDisposedException(nameof(S6C0668GpioPins)) : _host;

    /// <inheritdoc/>
    public void SetSupply(Supply supply, bool enabled)
    {
        if (supply == Supply.Logic && !enabled)
        {
            // No input may be above VDD1, and a line that broke off may have left some high.
            Host.Write(_wiring.Clock, false);
            _lines.Write(0);
        }

        Host.Write(_wiring.PinOf(supply), enabled);
    }

    /// <inheritdoc/>
    /// <exception cref="NotSupportedException">The levels have TEST high, which the wiring ties low.</exception>
    public void SetControl(ControlPins levels)
    {
        if (levels.Test)
        {
            throw new NotSupportedException("TEST is tied low.");
        }

        // CLK1 falls first, to keep its pulse short, and rises last, once POL is steady.
        if (!levels.Latch)
        {
            Host.Write(_wiring.Latch, false);
        }

        Host.Write(_wiring.Shift, levels.Shift == ShiftDirection.Ascending);
        Host.Write(_wiring.InvertData, levels.InvertData);
        Host.Write(_wiring.Polarity, levels.Polarity == Polarity.OddPositive);
        Host.Write(_wiring.StartPulse, levels.StartPulse);
        if (levels.Latch)
        {
            Host.Write(_wiring.Latch, true);
        }
    }

    /// <inheritdoc/>
    public void Clock(ReadOnlySpan<DataWord> words)
    {
        // The set-up and hold times are a few nanoseconds, and every call to a GPIO driver takes longer.
        Host.Write(_wiring.Clock, false);
        foreach (DataWord word in words)
        {
            _lines.Write(word.Raw);
            Pulse(_wiring.Clock);
        }
    }

    /// <inheritdoc/>
    public void StartFrame() => Pulse(_wiring.FrameStart);

    /// <inheritdoc/>
    public void Wait(TimeSpan duration) => Host.Wait(duration);

    /// <summary>Closes the pins that were opened. It does not power the display off.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        _host.Close();
    }

    private void Pulse(int pin)
    {
        Host.Write(pin, true);
        Host.Write(pin, false);
    }
}
