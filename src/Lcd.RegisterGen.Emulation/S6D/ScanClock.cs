namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The display timing: how fast frames come, and where the scan is at this moment of virtual time.</summary>
internal sealed class ScanClock(ChipModel model, FindingLog log)
{
    private TimeSpan _started;
    private double _syncSeconds;

    /// <summary>When VSYNC last fell.</summary>
    public TimeSpan? LastVsync { get; private set; }

    /// <summary>Whether the scan has what it needs to run: the oscillator, or sync from outside.</summary>
    public bool HasTiming => model.Video.Timing == ScanTiming.Internal || model.Board.SyncRate > 0 || LastVsync is not null;

    public double FrameRate => FrameSeconds > 0 ? 1 / FrameSeconds : 0;

    /// <summary>The lines since the first driven line of this frame, which is negative during the back porch.</summary>
    public int Position
    {
        get
        {
            var frame = model.Frame;
            var timing = model.Video.Timing;
            bool pulsed = timing != ScanTiming.Internal && LastVsync is not null;
            double seconds = (log.Now - (pulsed ? LastVsync!.Value : _started)).TotalSeconds;
            double period = FrameSeconds;

            // After the last pulse of VSYNC no new frame starts: the scan waits in the front porch.
            if (period > 0 && (!pulsed || model.Board.SyncRate > 0))
            {
                seconds %= period;
            }

            double lineSeconds = timing == ScanTiming.Rgb && period > 0 ? period / frame.TotalLines : frame.LineSeconds;
            return (int)Math.Min(seconds / lineSeconds, frame.TotalLines) - frame.BackPorch;
        }
    }

    /// <summary>The line being driven, or 0 while none is.</summary>
    public int Line
    {
        get
        {
            if (model.Drive is not { Awake: true, Sources: not SourceDrive.Off } || !HasTiming)
            {
                return 0;
            }

            var frame = model.Frame;
            int position = Position, fields = frame.Fields;
            for (int field = 0; field < fields && position >= 0; field++)
            {
                int lines = (frame.Lines - field + fields - 1) / fields;
                if (position < lines)
                {
                    return (position * fields) + field;
                }

                position -= lines + (field == 0 ? frame.AfterFirstField : frame.AfterSecondField);
            }

            return 0;
        }
    }

    private double FrameSeconds =>
        model.Video.Timing == ScanTiming.Internal ? model.Frame.Seconds
        : model.Board.SyncRate > 0 ? 1 / model.Board.SyncRate
        : _syncSeconds;

    public void Start() => _started = log.Now;

    public void Vsync()
    {
        if (LastVsync is { } last)
        {
            _syncSeconds = (log.Now - last).TotalSeconds;
        }

        LastVsync = log.Now;
    }
}
