using Lcd.RegisterGen.Chips.S6D0114;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>Watches the S6D0114's flows for bursts and for the RGB and VSYNC interfaces.</summary>
internal sealed class VideoSequence(FindingLog log)
{
    private TimeSpan? _switched;
    private TimeSpan? _tornFrame;
    private bool _needsAddress;

    public void Reset() => (_switched, _needsAddress) = (null, false);

    /// <summary>Hears of a write that <paramref name="registers"/> does not hold yet.</summary>
    public void Writing(Decoded write, S6D0114State registers)
    {
        if (write.Is<GramAddress>())
        {
            _needsAddress = false;
        }
        else if (write.Is(out EntryMode entry))
        {
            _needsAddress |= entry.Burst != registers.EntryMode.Burst;
        }
        else if (write.Is(out DisplayInterface video) && video.Clock != registers.DisplayInterface.Clock)
        {
            _switched = video.Clock is DisplayClock.Rgb or DisplayClock.Vsync ? log.Now : null;
            if (_switched is not null && registers.DisplayInterface.Clock != DisplayClock.Internal)
            {
                log.Report(
                    FindingKind.BadSequence,
                    "The chip went straight between the RGB and VSYNC interfaces (Table 22). Return to the internal clock in between.");
            }
        }
    }

    /// <summary>Hears of the first GRAM access since a register was written.</summary>
    public void OpeningGram(ChipModel model)
    {
        if (_needsAddress)
        {
            _needsAddress = false;
            log.Report(
                FindingKind.BadSequence,
                "GRAM was accessed straight after EntryMode.Burst changed (Page 96). Write GramAddress in between.");
        }

        var (gram, video) = (model.Gram, model.Video);
        bool movingPicture = video is { RgbWritesGram: true } or { Timing: ScanTiming.Vsync };
        if (movingPicture && _switched is { } switched)
        {
            _switched = null;
            var wait = TimeSpan.FromSeconds(S6D0114Chip.InterfaceSwitchFrames * model.Frame.Seconds);
            log.CheckWait(
                switched, wait, FindingKind.TooEarly, "GRAM was accessed {0} after DisplayInterface.Clock changed", "Figures 53 and 65");
        }

        if (movingPicture && gram.Group == 1)
        {
            log.Report(
                FindingKind.BadSequence,
                "The RGB and VSYNC interfaces are meant for four-word bursts (Table 22). Set EntryMode.Burst.");
        }

        // The datasheet speaks both for and against these two, so they are warnings, and the chip does as it is told.
        if (video.Timing != ScanTiming.Internal && gram.Keep != 0)
        {
            log.Report(
                FindingKind.BadSequence,
                "The write mask may not work on the RGB and VSYNC interfaces (Table 30, against page 101). Clear both mask registers.");
        }

        if (gram.Group > 1 && gram.Columns.End - gram.Columns.Start + 1 < S6D0114Chip.MinBurstWindow)
        {
            log.Report(
                FindingKind.BadSequence,
                $"A burst may not work in a window of fewer than {S6D0114Chip.MinBurstWindow} columns (Table 31, against page 97). "
                + "Clear EntryMode.Burst for it.");
        }
    }

    /// <summary>On the VSYNC interface a frame is whole only if every row is written before the scan comes near it.</summary>
    public void CheckLead(int topRow, int lines, ScanClock clock)
    {
        int scan = clock.Position;
        if (clock.LastVsync != _tornFrame && scan < lines && topRow < scan + S6D0114Chip.VsyncMarginLines)
        {
            _tornFrame = clock.LastVsync;
            log.Report(
                FindingKind.BadSequence,
                "Writes on the VSYNC interface fell behind the scan, so the frame tears (Page 82). Start at VSYNC, and write faster.");
        }
    }
}
