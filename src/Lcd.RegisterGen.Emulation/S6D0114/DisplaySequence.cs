using Lcd.RegisterGen.Chips.S6D0114;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>Watches the S6D0114's flows for turning the display on and off, and for changing to and from 8 colors.</summary>
internal sealed class DisplaySequence(FindingLog log)
{
    private TimeSpan _lastStep;
    private TimeSpan? _colorsChanged;

    public void Reset() => _colorsChanged = null;

    public void Changed(DriveState before, DriveState after, FrameSettings frame)
    {
        bool running = before.Sources != SourceDrive.Off;
        if (running && before.Awake && (!after.Awake || (before.SuppliesOn && !after.SuppliesOn)))
        {
            log.Report(
                FindingKind.BadSequence,
                "The chip was powered down with the display running (Figures 86 and 87). Turn the display off first.");
        }

        CheckColors(before, after);
        if (after.GatesOn && !before.GatesOn)
        {
            Step(before.Sources == SourceDrive.Grounded, "DisplayControl.GatesOn was set", "Output = Grounded", frame);
        }
        else if (after.ScanGates && !before.ScanGates)
        {
            bool inOrder = before is { GatesOn: true, Sources: SourceDrive.Picture };
            Step(inOrder, "DisplayControl.ScanGates was set", "GatesOn with Output = Picture", frame);
        }
        else if (before.ScanGates && !after.ScanGates)
        {
            Step(before.Sources == SourceDrive.Blank, "DisplayControl.ScanGates was cleared", "Output = Blank", frame);
        }
        else if (before.GatesOn && !after.GatesOn)
        {
            bool inOrder = before is { ScanGates: false, Sources: SourceDrive.Blank };
            Step(inOrder, "DisplayControl.GatesOn was cleared", "clearing ScanGates with Output = Blank", frame);
        }

        if ((before.Sources, before.GatesOn, before.ScanGates) != (after.Sources, after.GatesOn, after.ScanGates))
        {
            _lastStep = log.Now;
        }
    }

    private void CheckColors(DriveState before, DriveState after)
    {
        if (before.EightColors != after.EightColors)
        {
            _colorsChanged = after.Sources == SourceDrive.Off ? log.Now : null;
            if (_colorsChanged is null)
            {
                log.Report(
                    FindingKind.BadSequence,
                    "DisplayControl.EightColors changed with the display running (Figure 84). Turn it off, change the mode, and wait "
                    + $"{Waits.Text(S6D0114Chip.ColorModeWait)}.");
            }
        }
        else if (after.Sources != SourceDrive.Off && _colorsChanged is { } changed)
        {
            _colorsChanged = null;
            const string What = "The display was started {0} after EightColors changed";
            log.CheckWait(changed, S6D0114Chip.ColorModeWait, FindingKind.TooEarly, What, "Figure 84");
        }
    }

    private void Step(bool inOrder, string step, string previous, FrameSettings frame)
    {
        if (inOrder)
        {
            var wait = TimeSpan.FromSeconds(S6D0114Chip.DisplayStepFrames * frame.Seconds);
            log.CheckWait(_lastStep, wait, FindingKind.TooEarly, $"{step} {{0}} after {previous}", "Figure 86");
        }
        else
        {
            log.Report(
                FindingKind.BadSequence,
                $"{step} out of turn (Figure 86). It comes {S6D0114Chip.DisplayStepFrames} frames after {previous}.");
        }
    }
}
