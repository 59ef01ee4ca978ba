namespace Lcd.RegisterGen.Chips;

// The flows of the S6D0114's figures 29, 84, 86 and 87, which the S6D0144 shares.
public abstract partial class S6DDriver
{
    private PowerMode _asleepIn;

    /// <summary>The states of PowerControl that the flows pass through.</summary>
    private protected enum PowerMode
    {
        Running,
        SourcesStopped,
        Stopped,
        Sleep,
        Standby,
        DeepStandby,
    }

    private protected abstract S6DWaits Waits { get; }

    /// <summary>
    /// Saves more power than <see cref="DisplayDriver.Sleep"/> by stopping the oscillator too.
    /// <see cref="DisplayDriver.Wake"/> ends it. A display that is asleep is left alone.
    /// </summary>
    /// <exception cref="InvalidOperationException">The display has not been powered on.</exception>
    public void Standby() => SavePower(PowerMode.Standby);

    private protected abstract void WriteStartOscillator();

    /// <summary>Writes every register that has no method of its own here, the voltages included.</summary>
    private protected abstract void WriteSettings();

    private protected abstract void WritePowerControl(PowerMode mode);

    private protected abstract void WriteRegulators(bool powerOn);

    /// <summary>Stops tying the sources to VCOM, until the settings are next written.</summary>
    private protected abstract void WriteNoEqualizing();

    private protected void SavePower(PowerMode mode) => FallAsleep(() => SendPowerSave(mode));

    private protected sealed override void SendPowerOn()
    {
        Restart();
        Start();
    }

    private protected sealed override void SendPowerOff(DisplayState from)
    {
        // A chip that is asleep has stopped its supplies already. In an unknown state, only a reset is sure to be heard.
        if (from == DisplayState.On)
        {
            Stop();
        }
        else if (from == DisplayState.Unknown)
        {
            Restart();
        }
    }

    private protected sealed override void SendSleep() => SendPowerSave(PowerMode.Sleep);

    private protected sealed override void SendWake()
    {
        if (_asleepIn == PowerMode.DeepStandby)
        {
            Invalidate();
            Restart();
        }
        else
        {
            Realign();
            if (_asleepIn == PowerMode.Standby)
            {
                StartOscillator();
            }

            WritePowerControl(PowerMode.Stopped);
        }

        Start();
    }

    private void SendPowerSave(PowerMode mode)
    {
        Stop();
        WritePowerControl(mode);
        _asleepIn = mode;
    }

    private void SendColorMode(bool eightColors)
    {
        RestoreRegisters();
        TurnDisplayOff();
        _eightColors = eightColors;
        try
        {
            Invalidate();
            Prepare();
            Bus.Wait(Waits.ColorMode);
            TurnDisplayOn();
        }
        catch
        {
            _eightColors = !eightColors;
            throw;
        }
    }

    /// <summary>Leaves the chip awake, blank and with its supplies stopped. The writes do that for a board with no reset wire.</summary>
    private void Restart()
    {
        Bus.Reset();
        Bus.Wait(Waits.Oscillator);
        Realign();
        StartOscillator();
        WriteStep(S6DStep.Off);
        WritePowerControl(PowerMode.Stopped);
        WriteRegulators(powerOn: false);
    }

    private void StartOscillator()
    {
        WriteStartOscillator();
        Bus.Wait(Waits.Oscillator);
    }

    private void Start()
    {
        WriteSettings();
        WriteRegulators(powerOn: false);
        WritePowerControl(PowerMode.Running);
        Bus.Wait(Waits.StepUp);
        WriteRegulators(powerOn: true);

        // This wait is also far longer than the one that a change of color mode needs.
        Prepare();
        Bus.Wait(Waits.PowerOn);
        TurnDisplayOn();
    }

    private void Stop()
    {
        RestoreRegisters();
        WriteNoEqualizing();
        TurnDisplayOff();
        WritePowerControl(PowerMode.SourcesStopped);
        WritePowerControl(PowerMode.Stopped);
        WriteRegulators(powerOn: false);
    }

    /// <summary>Fills GRAM, and sets how it will be shown, while the display is off.</summary>
    private void Prepare()
    {
        _registersInDoubt = false;
        Flush();
        WriteScreens(_screens);
        WriteStep(S6DStep.Off);
    }

    private void TurnDisplayOn()
    {
        WriteStep(new S6DStep(S6DOutput.Grounded));
        Bus.Wait(Waits.DisplayStep);
        WriteStep(new S6DStep(S6DOutput.Grounded, GatesOn: true));
        WriteStep(new S6DStep(S6DOutput.Picture, GatesOn: true));
        Bus.Wait(Waits.DisplayStep);
        WriteStep(S6DStep.Showing);
        if (_screens != _wholeScreen)
        {
            RestOutside(_screens);
        }
    }

    private void TurnDisplayOff()
    {
        WriteStep(new S6DStep(S6DOutput.Blank, GatesOn: true, ScanGates: true));
        Bus.Wait(Waits.DisplayStep);
        WriteStep(new S6DStep(S6DOutput.Blank, GatesOn: true));
        Bus.Wait(Waits.DisplayStep);
        WriteStep(S6DStep.Off);
    }

    private void WriteStep(S6DStep step) => WriteDisplayControl(step, Scan with { Resting = false });
}
