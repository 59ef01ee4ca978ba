using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Emulation;

/// <summary>A chip's parallel bus on the host's wires. A transfer lasts for as long as its strobe and chip select overlap.</summary>
internal sealed class ParallelLink
{
    private readonly IChipPins _pins;
    private readonly ControlLink _control;
    private readonly Wire[] _data;
    private readonly Wire _registerSelect;
    private readonly Wire _strobe;
    private readonly Wire? _read;
    private readonly bool _is6800;
    private bool _isSelected;
    private bool _isWriting;
    private bool _isReading;

    public ParallelLink(HostBoard host, IChipPins pins, ParallelWiring wiring)
    {
        _pins = pins;
        _is6800 = wiring.Protocol == ParallelProtocol.Motorola6800;
        _data = [.. wiring.Data.Select(pin => host.WireAt(pin))];
        _registerSelect = host.WireAt(wiring.RegisterSelect);
        _strobe = host.WireAt(wiring.Strobe).Watch(idle: !_is6800, Follow);
        _read = host.WireAt(wiring.Read)?.Watch(idle: !_is6800, Follow);
        _control = new ControlLink(host, pins, wiring, Follow);
        Follow();
    }

    private void Follow()
    {
        bool selected = _control.IsSelected, direction = _read?.Level ?? !_is6800;
        bool writing = selected && (_is6800 ? _strobe.Level && !direction : !_strobe.Level);
        bool reading = selected && (_is6800 ? _strobe.Level && direction : !direction);

        // The chip takes the lines as a write ends, and drives them as a read begins.
        if (_isWriting && !writing)
        {
            _pins.WriteParallel(_registerSelect.Level, (uint)Wire.Number(_data));
        }

        if (selected != _isSelected)
        {
            _pins.SetSelected(selected);
        }

        if (reading != _isReading)
        {
            uint answer = reading ? _pins.ReadParallel(_registerSelect.Level) : 0;
            for (int bit = 0; bit < _data.Length; bit++)
            {
                _data[bit].Answer = reading ? ((answer >> bit) & 1) != 0 : null;
            }
        }

        (_isSelected, _isWriting, _isReading) = (selected, writing, reading);
    }
}
