namespace Lcd.RegisterGen.Chips;

/// <summary>Which GPIO pins of the host go to which pins of a chip. A transport and an emulator take the same description.</summary>
public abstract record Wiring
{
    private protected Wiring()
    {
    }

    /// <summary>Every pin, with null for one that is not wired.</summary>
    private protected abstract IEnumerable<int?> Pins { get; }

    /// <summary>Checks that the wiring can exist. Transports and emulators call this before they touch a pin.</summary>
    /// <exception cref="ArgumentException">A pin is negative or has two jobs, or the data lines are too few or too many.</exception>
    public virtual void Validate()
    {
        HashSet<int> seen = [];
        foreach (int pin in Pins.OfType<int>())
        {
            if (pin < 0)
            {
                throw new ArgumentException($"The wiring names pin {pin}. Leave a pin that is not wired null.");
            }

            if (!seen.Add(pin))
            {
                throw new ArgumentException($"The wiring gives pin {pin} two jobs.");
            }
        }
    }
}
