using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Emulation;

/// <summary>A cascade of S6C0668s, with its board's supply switches and gate driver, on the host's wires.</summary>
internal static class SourceDriverLink
{
    public static void Connect(HostBoard host, S6C0668Emulator chip, S6C0668Wiring wiring)
    {
        Wire[] data = [.. wiring.Data.Select(pin => host.WireAt(pin))];
        OnRise(wiring.Clock, () => chip.Clock([DataWord.Decode(Wire.Number(data))]));
        OnRise(wiring.FrameStart, chip.StartFrame);
        OnControl(wiring.Latch, high => chip.Control with { Latch = high });
        OnControl(wiring.StartPulse, high => chip.Control with { StartPulse = high });
        OnControl(wiring.InvertData, high => chip.Control with { InvertData = high });
        OnControl(wiring.Polarity, high => chip.Control with { Polarity = high ? Polarity.OddPositive : Polarity.OddNegative });
        OnControl(wiring.Shift, high => chip.Control with { Shift = high ? ShiftDirection.Ascending : ShiftDirection.Descending });
        foreach (Supply supply in Enum.GetValues<Supply>())
        {
            OnEdge(wiring.PinOf(supply), high => chip.SetSupply(supply, high));
        }

        void OnControl(int pin, Func<bool, ControlPins> levels) => OnEdge(pin, high => chip.SetControl(levels(high)));

        void OnRise(int pin, Action rose) => OnEdge(pin, high =>
        {
            if (high)
            {
                rose();
            }
        });

        void OnEdge(int? pin, Action<bool> changed)
        {
            if (host.WireAt(pin) is { } wire && wire.Watch(idle: false, () => changed(wire.Level)).Level)
            {
                changed(true);
            }
        }
    }
}
