using System.Device.Gpio;

namespace Lcd.RegisterGen.Emulation;

/// <summary>One of the host's pins, and the wire from it to any chips.</summary>
internal sealed class Wire
{
    private bool _wasDriven;

    /// <summary>Raised when <see cref="Level"/> has changed.</summary>
    public event Action? Changed;

    public PinMode Mode { get; set; } = PinMode.Input;

    /// <summary>The level that the host last drove, which is what a chip sees.</summary>
    public bool Level { get; private set; }

    /// <summary>The level that a chip drives, if one does.</summary>
    public bool? Answer { get; set; }

    /// <summary>What the host reads.</summary>
    public bool Sensed => Mode switch
    {
        PinMode.Output => Level,
        PinMode.InputPullUp => Answer ?? true,
        PinMode.InputPullDown => Answer ?? false,
        _ => Answer ?? Level,
    };

    /// <summary>The number that some wires carry, the lowest bit first.</summary>
    public static ulong Number(Wire[] wires)
    {
        ulong value = 0;
        for (int bit = 0; bit < wires.Length; bit++)
        {
            value |= wires[bit].Level ? 1UL << bit : 0;
        }

        return value;
    }

    /// <summary>Joins a chip's input, whose board holds it at <paramref name="idle"/> until the host first drives it.</summary>
    public Wire Watch(bool idle, Action changed)
    {
        Level = _wasDriven ? Level : idle;
        Changed += changed;
        return this;
    }

    public void Drive(bool level)
    {
        _wasDriven = true;
        if (level != Level)
        {
            Level = level;
            Changed?.Invoke();
        }
    }
}
