namespace Lcd.RegisterGen.Chips.S6B0741;

/// <summary>How long a shade is driven in each frame of the cycle, in PWM steps. Longer is darker.</summary>
/// <param name="Frame1">The width in the first frame.</param>
/// <param name="Frame2">The width in the second frame.</param>
/// <param name="Frame3">The width in the third frame.</param>
/// <param name="Frame4">The width in the fourth frame, which a cycle of three leaves out.</param>
public readonly record struct PulseWidths(int Frame1, int Frame2, int Frame3, int Frame4)
{
    /// <summary>The same width in every frame. Widths that differ give finer shades, but flicker below 130 frames a second.</summary>
    /// <param name="width">The width.</param>
    public PulseWidths(int width)
        : this(width, width, width, width)
    {
    }
}

/// <summary>How dark the four shades are. The default spaces them evenly: 0, 3, 6 and 9 steps of 9.</summary>
public sealed record GrayPalette
{
    /// <summary>The frames that a shade is averaged over. The default is four.</summary>
    public FrameCycle Cycle { get; init; }

    /// <summary>The steps in a row's time, which no width may exceed. The default is 9.</summary>
    public PwmResolution Resolution { get; init; }

    /// <summary>The lightest shade.</summary>
    public PulseWidths White { get; init; }

    /// <summary>The shade of a pixel two thirds as bright as white.</summary>
    public PulseWidths LightGray { get; init; } = new(3);

    /// <summary>The shade of a pixel a third as bright as white.</summary>
    public PulseWidths DarkGray { get; init; } = new(6);

    /// <summary>The darkest shade.</summary>
    public PulseWidths Black { get; init; } = new(9);

    internal void Check(string parameter)
    {
        SendTo(new S6B0741Sequence());
        Check(White, nameof(White), parameter);
        Check(LightGray, nameof(LightGray), parameter);
        Check(DarkGray, nameof(DarkGray), parameter);
        Check(Black, nameof(Black), parameter);
    }

    internal void SendTo<T>(T chip)
        where T : S6B0741Builder<T> => chip
        .SetGrayMode(Cycle, Resolution)
        .SetWhiteFrames1And2(White.Frame1, White.Frame2)
        .SetWhiteFrames3And4(White.Frame3, White.Frame4)
        .SetLightGrayFrames1And2(LightGray.Frame1, LightGray.Frame2)
        .SetLightGrayFrames3And4(LightGray.Frame3, LightGray.Frame4)
        .SetDarkGrayFrames1And2(DarkGray.Frame1, DarkGray.Frame2)
        .SetDarkGrayFrames3And4(DarkGray.Frame3, DarkGray.Frame4)
        .SetBlackFrames1And2(Black.Frame1, Black.Frame2)
        .SetBlackFrames3And4(Black.Frame3, Black.Frame4);

    private void Check(PulseWidths shade, string name, string parameter)
    {
        int[] widths = [shade.Frame1, shade.Frame2, shade.Frame3, shade.Frame4];
        int widest = widths.Take((int)Cycle.Frames()).Max();
        StnPanel.Require(
            widest <= Resolution.Steps(),
            parameter,
            $"{name} has a width of {widest} in {Resolution.Steps()} PWM steps, which the chip would not drive at all.");
    }
}
