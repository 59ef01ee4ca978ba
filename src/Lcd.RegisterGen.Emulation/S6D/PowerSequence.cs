namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>Watches the oscillator and the supplies come up: their order, and the waits between them.</summary>
internal sealed class PowerSequence(ChipFacts facts, FindingLog log)
{
    private TimeSpan? _oscillatorStarted;
    private TimeSpan? _resetAt;
    private bool _oscillatorStopped;
    private TimeSpan _stepUpStarted;
    private TimeSpan _suppliesStarted;

    /// <summary>A pulse on the reset pin. The first one tells that power came on when the clock began.</summary>
    public void Reset(bool first)
    {
        if (_oscillatorStopped)
        {
            StartOscillator();
        }
        else if (first)
        {
            _oscillatorStarted = TimeSpan.Zero;
        }

        _resetAt = facts.ResetRestartsOscillator ? log.Now : null;
    }

    public void StartOscillator() => (_oscillatorStarted, _oscillatorStopped) = (log.Now, false);

    /// <summary>Hears of an instruction. One finding is enough for all that follow it within the same wait.</summary>
    public void CheckOscillator()
    {
        if (_oscillatorStarted is null && _resetAt is null)
        {
            return;
        }

        // The text asks for the wait after power-up and after R00h. That a running oscillator needs it after a reset is inferred.
        if (_oscillatorStarted is { } started && log.Now - started < facts.OscillatorWait)
        {
            const string What = "An instruction came {0} after the oscillator started";
            log.CheckWait(started, facts.OscillatorWait, FindingKind.TooEarly, What, facts.Cite.Oscillator);
        }
        else if (_resetAt is { } reset)
        {
            const string What = "An instruction came {0} after a reset, which may restart the oscillator";
            log.CheckWait(reset, facts.OscillatorWait, FindingKind.BadSequence, What, facts.Cite.Oscillator);
        }

        (_oscillatorStarted, _resetAt) = (null, null);
    }

    public void Changed(DriveState before, DriveState after)
    {
        if ((after.Standby && !before.Standby) || after.DeepStandby)
        {
            _oscillatorStopped = true;
        }
        else if (before.Standby && !after.Standby && _oscillatorStopped)
        {
            _oscillatorStopped = false;
            log.Report(
                FindingKind.BadSequence,
                $"Standby was left with the oscillator stopped ({facts.Cite.Oscillator}). "
                + $"Write StartOscillator and wait {Waits.Text(facts.OscillatorWait)} first.");
        }

        if (after.StepUpOn && !before.StepUpOn)
        {
            _stepUpStarted = log.Now;
        }

        if (after.SuppliesOn && !before.SuppliesOn)
        {
            _suppliesStarted = log.Now;
        }

        if (after.PowerOn && !before.PowerOn)
        {
            const string Remedy = "Set PowerControl.SupplyCurrent";
            Check(after.StepUpOn, _stepUpStarted, facts.StepUpWait, "Regulators.PowerOn was set", "the step-up circuits", Remedy);
        }

        if (after.Sources != SourceDrive.Off && before.Sources == SourceDrive.Off)
        {
            const string Remedy = "Set PowerControl.SupplyCurrent and Regulators.PowerOn";
            Check(after.SuppliesOn, _suppliesStarted, facts.PowerOnWait, "The display was started", "the supplies", Remedy);
        }
    }

    private void Check(bool running, TimeSpan since, TimeSpan wait, string step, string circuits, string remedy)
    {
        if (running)
        {
            log.CheckWait(since, wait, facts.ShortPowerWait, $"{step} {{0}} after {circuits} came on", facts.Cite.PowerFlow);
        }
        else
        {
            log.Report(FindingKind.BadSequence, $"{step} before {circuits} came on ({facts.Cite.PowerFlow}). {remedy} first.");
        }
    }
}
