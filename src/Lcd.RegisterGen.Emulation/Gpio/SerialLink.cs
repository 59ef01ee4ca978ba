using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Emulation;

/// <summary>A chip's serial interface on the host's wires. An SPI port or a GPIO pin gives it its clock.</summary>
internal sealed class SerialLink
{
    private readonly IChipPins _pins;
    private readonly ControlLink _control;
    private readonly Wire? _registerSelect;
    private Wire? _output;

    /// <param name="host">The host.</param>
    /// <param name="pins">The chip.</param>
    /// <param name="wiring">The pins between them.</param>
    /// <param name="portSelects">Whether an SPI port drives chip select, through <see cref="SetSelected"/>.</param>
    public SerialLink(HostBoard host, IChipPins pins, SpiWiring wiring, bool portSelects)
    {
        _pins = pins;
        _registerSelect = host.WireAt(wiring.RegisterSelect);
        _control = new ControlLink(host, pins, wiring, FollowSelect);
        if (!portSelects)
        {
            FollowSelect();
        }
    }

    /// <summary>Takes the clock and the data from GPIO pins.</summary>
    public void ClockFrom(Wire clock, Wire input, Wire? output)
    {
        _output = output;
        clock.Changed += () =>
        {
            if (clock.Level)
            {
                bool answer = Clock(input.Level);
                if (output is not null && _control.IsSelected)
                {
                    output.Answer = answer;
                }
            }
        };
    }

    /// <summary>One rising edge, which returns the chip's output.</summary>
    public bool Clock(bool input) => _pins.ClockSerial(input, _registerSelect?.Level ?? false);

    public void SetSelected(bool selected)
    {
        _pins.SetSelected(selected);
        if (!selected && _output is not null)
        {
            _output.Answer = null;
        }
    }

    private void FollowSelect() => SetSelected(_control.IsSelected);
}
