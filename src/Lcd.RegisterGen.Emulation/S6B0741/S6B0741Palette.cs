using Lcd.RegisterGen.Chips.S6B0741;

namespace Lcd.RegisterGen.Emulation;

/// <summary>The FRC and PWM circuit: a gray is the mean of its pulse widths over the frames of the cycle.</summary>
internal static class S6B0741Palette
{
    public static Shades ShadesOf(S6B0741State state)
    {
        var mode = state.SetGrayMode;
        var (w, w2) = (state.SetWhiteFrames1And2, state.SetWhiteFrames3And4);
        var (l, l2) = (state.SetLightGrayFrames1And2, state.SetLightGrayFrames3And4);
        var (d, d2) = (state.SetDarkGrayFrames1And2, state.SetDarkGrayFrames3And4);
        var (b, b2) = (state.SetBlackFrames1And2, state.SetBlackFrames3And4);
        return new(
            Shade(mode, [w.Frame1, w.Frame2, w2.Frame3, w2.Frame4]),
            Shade(mode, [l.Frame1, l.Frame2, l2.Frame3, l2.Frame4]),
            Shade(mode, [d.Frame1, d.Frame2, d2.Frame3, d2.Frame4]),
            Shade(mode, [b.Frame1, b.Frame2, b2.Frame3, b2.Frame4]));
    }

    public static void Reset(S6B0741State state)
    {
        state.SetGrayMode = default;
        (state.SetWhiteFrames1And2, state.SetWhiteFrames3And4) = (default, default);
        (state.SetLightGrayFrames1And2, state.SetLightGrayFrames3And4) = (default, default);
        (state.SetDarkGrayFrames1And2, state.SetDarkGrayFrames3And4) = (default, default);
        (state.SetBlackFrames1And2, state.SetBlackFrames3And4) = (default, default);
    }

    private static uint Shade(SetGrayModeCommand mode, ReadOnlySpan<int> widths)
    {
        var (frames, steps) = ((int)mode.Cycle.Frames(), mode.Resolution.Steps());
        int driven = 0;
        foreach (int width in widths[..frames])
        {
            // A width that the row has no time for gives no pulse at all, not a full one.
            driven += width <= steps ? width : 0;
        }

        return Shades.Of((double)driven / (frames * steps));
    }
}
