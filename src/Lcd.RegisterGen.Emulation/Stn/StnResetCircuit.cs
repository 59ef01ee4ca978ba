namespace Lcd.RegisterGen.Emulation;

/// <summary>The reset pin: whether it has ever been pulsed, for how long, and whether the chip is ready again.</summary>
internal sealed class StnResetCircuit(StnFacts facts, FindingLog log)
{
    private bool _isOwed = true;
    private TimeSpan? _heldSince;
    private TimeSpan _readyAt;

    public bool IsHeld => _heldSince is not null;

    public void PowerUp() => (_isOwed, _heldSince, _readyAt) = (true, null, TimeSpan.Zero);

    /// <summary>A whole pulse with its recovery, which takes no virtual time.</summary>
    public void Pulse() => (_isOwed, _heldSince, _readyAt) = (false, null, TimeSpan.Zero);

    public void Hold() => (_isOwed, _heldSince) = (false, _heldSince ?? log.Now);

    public void Release()
    {
        if (_heldSince is not { } since)
        {
            return;
        }

        if (log.Now - since < facts.ResetPulse)
        {
            log.Report(
                FindingKind.TooEarly,
                $"The reset pulse is shorter than {Waits.Text(facts.ResetPulse)} ({facts.Sources.ResetTiming}). "
                + "Hold the pin low for longer.");
        }

        (_heldSince, _readyAt) = (null, log.Now + facts.ResetTime);
    }

    /// <summary>The status flag. A poll outlasts the recovery, so that a loop on the flag ends although words take no time.</summary>
    public bool Poll()
    {
        NoteUse();
        bool resetting = IsHeld || log.Now < _readyAt;
        _readyAt = TimeSpan.Zero;
        return resetting;
    }

    /// <summary>Whether the chip takes these words.</summary>
    public bool Admits(int words)
    {
        if (IsHeld)
        {
            log.Report(
                FindingKind.Ignored,
                $"The chip takes nothing while its reset pin is low ({facts.Sources.Reset}). Release it first.",
                words);
            return false;
        }

        NoteUse();
        if (log.Now < _readyAt)
        {
            _readyAt = TimeSpan.Zero;
            log.Report(
                FindingKind.TooEarly,
                $"A reset goes on for up to {Waits.Text(facts.ResetTime)} after the pin rises "
                + $"({facts.Sources.ResetTiming}). Wait that long before the first access.");
        }

        return true;
    }

    private void NoteUse()
    {
        if (_isOwed)
        {
            _isOwed = false;
            log.Report(
                FindingKind.NoReset,
                $"The chip's state is undefined until its reset pin is pulsed, and the reset command is no substitute "
                + $"({facts.Sources.Reset}). Pulse the pin first.");
        }
    }
}
