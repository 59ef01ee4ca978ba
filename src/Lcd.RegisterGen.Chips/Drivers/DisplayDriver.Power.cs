namespace Lcd.RegisterGen.Chips;

// Power states, and the settings that outlast them.
public abstract partial class DisplayDriver
{
    private bool _inverted;

    /// <summary>Whether the display is off, on or asleep.</summary>
    public DisplayState State { get; private set; }

    /// <summary>Whether the chip shows the negative of its picture. Set while the display is not on, it takes effect when it is.</summary>
    public bool Inverted
    {
        get => _inverted;
        set => Change(ref _inverted, value, SendInverted);
    }

    /// <summary>
    /// Resets the chip, starts its supplies in the datasheet's order, and shows what was last drawn, which at first is white.
    /// A display that is asleep is woken, and one that is on is left alone.
    /// </summary>
    public void PowerOn()
    {
        if (State == DisplayState.Asleep)
        {
            Wake();
        }
        else if (State != DisplayState.On)
        {
            Invalidate();
            Enter(DisplayState.On, SendPowerOn);
        }
    }

    /// <summary>Blanks the display and stops its supplies in the datasheet's order, after which its power may be cut.</summary>
    public void PowerOff()
    {
        DisplayState from = State;
        if (from != DisplayState.Off)
        {
            Enter(DisplayState.Off, () => SendPowerOff(from));
        }
    }

    /// <summary>Blanks the display and puts the chip in its power-saving mode. A display that is asleep is left alone.</summary>
    /// <exception cref="InvalidOperationException">The display has not been powered on.</exception>
    public void Sleep() => FallAsleep(SendSleep);

    /// <summary>Leaves the power-saving mode and shows the picture again. A display that is on is left alone.</summary>
    /// <exception cref="InvalidOperationException">The display has not been powered on.</exception>
    public void Wake()
    {
        if (State == DisplayState.Asleep)
        {
            Enter(DisplayState.On, SendWake);
        }

        RequireOn();
    }

    /// <summary>Resets the chip, sends every setting, calls <see cref="Flush"/>, and turns the display on.</summary>
    private protected abstract void SendPowerOn();

    /// <summary>Powers down from a state that is on, asleep or unknown.</summary>
    private protected abstract void SendPowerOff(DisplayState from);

    private protected abstract void SendSleep();

    /// <summary>Wakes the chip, sends the settings that may have changed meanwhile, and turns the display on.</summary>
    private protected abstract void SendWake();

    private protected abstract void SendInverted(bool inverted);

    private protected void RequireOn()
    {
        if (State != DisplayState.On)
        {
            throw new InvalidOperationException(State switch
            {
                DisplayState.Off => "The display is off. Call PowerOn first.",
                DisplayState.Asleep => "The display is asleep. Call Wake first.",
                _ => "The bus failed during a power sequence, so the display's state is unknown. Call PowerOn to start again.",
            });
        }
    }

    /// <summary>Sends a setting if the display is on, and keeps it only if that succeeds. Check the value first.</summary>
    private protected void Change<T>(ref T setting, T value, Action<T> send)
    {
        if (State == DisplayState.On)
        {
            Transfer(() => send(value));
        }

        setting = value;
    }

    /// <summary>Uses the bus. If that fails, nothing about the chip's RAM or address registers is believed any longer.</summary>
    private protected void Transfer(Action traffic)
    {
        try
        {
            traffic();
        }
        catch
        {
            Invalidate();
            throw;
        }
    }

    /// <summary>Enters one of the chip's power-saving modes, unless it is in one already.</summary>
    private protected void FallAsleep(Action sequence)
    {
        if (State != DisplayState.Asleep)
        {
            RequireOn();
            Enter(DisplayState.Asleep, sequence);
        }
    }

    private protected void Enter(DisplayState state, Action sequence)
    {
        State = DisplayState.Unknown;
        Transfer(sequence);
        State = state;
    }
}
