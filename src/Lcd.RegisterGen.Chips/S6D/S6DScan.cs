namespace Lcd.RegisterGen.Chips;

/// <summary>The states that the display-on and display-off flows pass through.</summary>
internal enum S6DOutput
{
    Off,
    Grounded,
    Blank,
    Picture,
}

/// <summary>The part of DisplayControl that a step of those flows sets.</summary>
internal readonly record struct S6DStep(S6DOutput Output, bool GatesOn = false, bool ScanGates = false)
{
    public static S6DStep Off => new(S6DOutput.Off);

    public static S6DStep Showing => new(S6DOutput.Picture, GatesOn: true, ScanGates: true);
}

/// <summary>The rest of DisplayControl.</summary>
/// <param name="Reverse">Code 0 gets full drive.</param>
/// <param name="EightColors">The gray levels are stopped.</param>
/// <param name="Screens">The lines that are shown.</param>
/// <param name="Resting">The other lines get the panel's own drive, instead of being scanned white.</param>
internal readonly record struct S6DScan(bool Reverse, bool EightColors, S6DScreens Screens, bool Resting);

/// <summary>Lines of the chip, from the first to the last.</summary>
internal readonly record struct S6DLines(int Start, int End);

/// <summary>The lines that show GRAM, in the order that the chip wants them.</summary>
/// <param name="Upper">The band with the lower line numbers.</param>
/// <param name="Lower">A second band, if there is one.</param>
/// <param name="Swapped">The band that the user named first is <paramref name="Lower"/>.</param>
internal readonly record struct S6DScreens(S6DLines Upper, S6DLines? Lower = null, bool Swapped = false);

/// <summary>The waits of a chip's flows.</summary>
internal sealed record S6DWaits
{
    public required TimeSpan Oscillator { get; init; }

    public required TimeSpan StepUp { get; init; }

    public required TimeSpan PowerOn { get; init; }

    public required TimeSpan ColorMode { get; init; }

    public required TimeSpan DisplayStep { get; init; }

    public required TimeSpan PartialDisplay { get; init; }

    /// <summary>A wait that is sure to hold so many frames: it has one to spare, since an RC oscillator may run slow.</summary>
    public static TimeSpan Frames(int frames, double cyclesPerFrame, double hertz) =>
        TimeSpan.FromMilliseconds(Math.Ceiling(TimeSpan.FromSeconds((frames + 1) * cyclesPerFrame / hertz).TotalMilliseconds));
}
