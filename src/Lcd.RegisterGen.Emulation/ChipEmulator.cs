namespace Lcd.RegisterGen.Emulation;

/// <summary>A display chip in software: it keeps virtual time, renders what the glass shows, and reports what went wrong.</summary>
public abstract class ChipEmulator
{
    /// <summary>The picture's width: segment outputs, or triples of source outputs.</summary>
    public abstract int Width { get; }

    /// <summary>The picture's height: common or gate outputs.</summary>
    public abstract int Height { get; }

    /// <summary>The virtual time. Only <see cref="Wait"/> moves it.</summary>
    public TimeSpan Now => Log.Now;

    /// <summary>What has gone wrong so far, and then what would be wrong if the traffic ended now, such as a blank display.</summary>
    public IReadOnlyList<Finding> Findings =>
        [.. Log.Findings, .. FindingsAtEnd().Select(f => f with { Line = f.Line ?? Log.Line, Time = Now })];

    /// <summary>Where the emulator's parts report.</summary>
    protected internal FindingLog Log { get; } = new();

    /// <summary>Moves the virtual time on.</summary>
    public virtual void Wait(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        if (duration > TimeSpan.Zero)
        {
            Log.Standing.Settle();
        }

        // Half the range is kept free, so that adding a wait to the time can never overflow.
        Log.Now = TimeSpan.FromTicks(Now.Ticks + Math.Min(duration.Ticks, (long.MaxValue / 2) - Now.Ticks));
    }

    /// <summary>Forgets what has gone wrong so far.</summary>
    public void ClearFindings() => Log.Clear();

    /// <summary>What the glass shows now, in the chip's own coordinates.</summary>
    public Picture Render()
    {
        var pixels = new uint[Width * Height];
        Render(pixels);
        return new Picture(Width, Height, pixels);
    }

    /// <summary>Renders into memory of your own: <see cref="Width"/> x <see cref="Height"/> pixels as 0xFFRRGGBB, row by row.</summary>
    public void Render(Span<uint> pixels)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(pixels.Length, Width * Height);
        ScanOut(pixels[..(Width * Height)]);
    }

    /// <summary>Sets every pixel, as 0xFFRRGGBB. Glass that is not driven is white.</summary>
    protected abstract void ScanOut(Span<uint> pixels);

    /// <summary>What would be wrong if the traffic ended now. It changes no state.</summary>
    protected virtual IEnumerable<Finding> FindingsAtEnd() => [];
}
