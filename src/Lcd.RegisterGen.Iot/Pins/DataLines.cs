using System.Device.Gpio;
using System.Numerics;

namespace Lcd.RegisterGen.Iot;

/// <summary>Pins that carry a number, the lowest bit first. Each costs a call to the driver, so only changes are written.</summary>
internal sealed class DataLines(GpioController gpio, IEnumerable<int> pins)
{
    private readonly int[] _pins = [.. pins];
    private ulong? _levels;

    public int Count => _pins.Length;

    public IEnumerable<(int? Pin, bool Level)> Low => _pins.Select(pin => ((int?)pin, false));

    /// <summary>Sets the direction and forgets the levels, which another bus on the same lines may have changed.</summary>
    public void Turn(PinMode mode)
    {
        _levels = null;
        foreach (int pin in _pins)
        {
            if (gpio.GetPinMode(pin) != mode)
            {
                gpio.SetPinMode(pin, mode);
            }
        }
    }

    public void Write(ulong value)
    {
        ulong changed = (value ^ _levels) ?? ((1UL << Count) - 1);
        _levels = null;
        for (; changed != 0; changed &= changed - 1)
        {
            int bit = BitOperations.TrailingZeroCount(changed);
            gpio.Write(_pins[bit], ((value >> bit) & 1) != 0);
        }

        _levels = value;
    }

    public ulong Read()
    {
        ulong value = 0;
        for (int bit = 0; bit < Count; bit++)
        {
            value |= gpio.Read(_pins[bit]) == PinValue.High ? 1UL << bit : 0;
        }

        return value;
    }
}
