using System.Diagnostics.CodeAnalysis;

namespace Lcd.RegisterGen.Emulation;

/// <summary>The emulated host: its wires, and the clock that its chips follow.</summary>
internal sealed class HostBoard(TimeProvider? time)
{
    public const int PinCount = 1024;

    private readonly Wire?[] _wires = new Wire?[PinCount];
    private readonly List<(ChipEmulator Chip, TimeSpan Due)> _chips = [];
    private readonly long _start = time?.GetTimestamp() ?? 0;
    private TimeSpan _passed;

    /// <summary>Held while a pin or a port is used, because a program may drive its backlight from another thread.</summary>
    public object Gate { get; } = new();

    [return: NotNullIfNotNull(nameof(pin))]
    public Wire? WireAt(int? pin) => pin switch
    {
        null => null,
        >= 0 and < PinCount => _wires[pin.Value] ??= new Wire(),
        _ => throw new ArgumentOutOfRangeException(nameof(pin), pin, $"The emulated host has pins 0 to {PinCount - 1}."),
    };

    public void Add(ChipEmulator chip)
    {
        CatchUp();
        _chips.Add((chip, default));
    }

    /// <summary>Lets the chips live through the time that has passed on the host's clock.</summary>
    public void CatchUp()
    {
        TimeSpan step = (time?.GetElapsedTime(_start) ?? _passed) - _passed;
        if (step <= TimeSpan.Zero)
        {
            return;
        }

        // All the targets are fixed first, because a master's wait moves its slave too.
        _passed += step;
        for (int i = 0; i < _chips.Count; i++)
        {
            _chips[i] = (_chips[i].Chip, _chips[i].Chip.Now + step);
        }

        foreach (var (chip, due) in _chips)
        {
            if (due > chip.Now)
            {
                chip.Wait(due - chip.Now);
            }
        }
    }
}
