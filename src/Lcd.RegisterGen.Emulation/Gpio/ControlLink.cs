using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Emulation;

/// <summary>The reset and chip select wires, which every bus has.</summary>
internal sealed class ControlLink
{
    private readonly Wire? _select;
    private readonly bool _activeLevel;

    /// <param name="host">The host.</param>
    /// <param name="pins">The chip.</param>
    /// <param name="wiring">The pins between them.</param>
    /// <param name="selectChanged">Called on each edge of chip select. It is the caller who passes that on to the chip.</param>
    public ControlLink(HostBoard host, IChipPins pins, BusWiring wiring, Action selectChanged)
    {
        _activeLevel = wiring.ChipSelectActiveHigh;
        _select = host.WireAt(wiring.ChipSelect)?.Watch(idle: !_activeLevel, selectChanged);
        if (host.WireAt(wiring.Reset) is { } reset && !reset.Watch(idle: true, () => pins.SetReset(!reset.Level)).Level)
        {
            pins.SetReset(true);
        }
    }

    /// <summary>Whether the chip is selected. With no wire, it is tied so.</summary>
    public bool IsSelected => _select is null || _select.Level == _activeLevel;
}
