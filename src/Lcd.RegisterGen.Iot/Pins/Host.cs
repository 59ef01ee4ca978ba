using System.Device.Gpio;

namespace Lcd.RegisterGen.Iot;

/// <summary>A transport's use of the host: the pins that it opened on a controller that it does not own, and its waits.</summary>
internal sealed class Host(GpioController? gpio, BusOptions? options)
{
    private readonly Action<TimeSpan> _wait = options?.Wait ?? Delay.AtLeast;
    private readonly List<int> _opened = [];

    public GpioController Gpio =>
        gpio ?? throw new ArgumentNullException(nameof(gpio), "The wiring names pins, so it needs a GpioController.");

    /// <summary>Makes pins outputs at the given levels, with no glitch. If one fails, those opened so far are closed again.</summary>
    public void Open(IEnumerable<(int? Pin, bool Level)> outputs)
    {
        try
        {
            foreach (var (wired, level) in outputs)
            {
                if (wired is not int pin)
                {
                    continue;
                }

                // OpenPin accepts a pin that is already open, which then stays its first owner's to close.
                if (!Gpio.IsPinOpen(pin))
                {
                    Gpio.OpenPin(pin);
                    _opened.Add(pin);
                }

                Gpio.OpenPin(pin, PinMode.Output, level);
            }
        }
        catch
        {
            Close();
            throw;
        }
    }

    /// <summary>Sets a pin, if it is wired.</summary>
    public void Write(int? pin, bool level)
    {
        if (pin is int wired)
        {
            Gpio.Write(wired, level);
        }
    }

    public void Wait(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        if (duration > TimeSpan.Zero)
        {
            _wait(duration);
        }
    }

    public void Close()
    {
        try
        {
            foreach (int pin in _opened.Where(pin => Gpio.IsPinOpen(pin)))
            {
                Gpio.ClosePin(pin);
            }
        }
        catch (ObjectDisposedException)
        {
            // The controller was disposed first, which closed all its pins.
        }

        _opened.Clear();
    }
}
