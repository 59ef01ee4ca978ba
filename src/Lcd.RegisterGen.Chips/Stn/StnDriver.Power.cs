namespace Lcd.RegisterGen.Chips;

// The order of the power sequences, and recovery from a fault.
public abstract partial class StnDriver
{
    // The chip may hold other settings or icons than the driver does, or be waiting for the second byte of a command.
    private bool _isStale;

    /// <summary>Sends every setting, and leaves the chip out of power save with its supplies started.</summary>
    private protected abstract void SendSettings();

    private protected abstract void SendReset();

    private protected abstract void SendNoOperation();

    private protected abstract void SendDisplayOn();

    private protected abstract void SendInverse(bool on);

    /// <summary>Blanks the glass and stops the oscillator and the supplies.</summary>
    private protected abstract void SendPowerSave();

    /// <summary>What the chip needs between power save and the wait for its voltages to drain.</summary>
    private protected virtual void SendDischarge()
    {
    }

    private protected sealed override void ForgetChipState() => _isStale = true;

    private protected sealed override void SendPowerOn()
    {
        SendReset();
        Start();
    }

    private protected sealed override void SendWake()
    {
        EndBrokenCommand();
        Start();
    }

    private protected sealed override void SendSleep()
    {
        EndBrokenCommand();
        SendPowerSave();
    }

    private protected sealed override void SendPowerOff(DisplayState from)
    {
        // Also from sleep, which may be a standby with the oscillator running.
        SendSleep();
        SendDischarge();
        _bus.Wait(_panel.DischargeTime);
    }

    private protected sealed override void SendInverted(bool inverted)
    {
        RefreshIfStale();
        SendInverse(inverted);
    }

    /// <summary>Changes a setting whose value has been checked.</summary>
    private protected void Update<T>(ref T setting, T value, Action<T> send) => Change(ref setting, value, changed =>
    {
        RefreshIfStale();
        send(changed);
    });

    /// <summary>Gives a command that a fault cut short its second byte, so that it does not swallow the next opcode.</summary>
    private protected void EndBrokenCommand()
    {
        if (_isStale)
        {
            SendNoOperation();
        }
    }

    private void Start()
    {
        Restore();
        Flush();
        _bus.Wait(_panel.SettleTime);
        SendDisplayOn();
    }

    private void RefreshIfStale()
    {
        if (_isStale)
        {
            EndBrokenCommand();
            Restore();
            SendDisplayOn();
        }
    }

    private void Restore()
    {
        SendSettings();
        if (_icons.Length > 0)
        {
            SendIcons(0, _frame.Size.Width);
        }

        _isStale = false;
    }
}
