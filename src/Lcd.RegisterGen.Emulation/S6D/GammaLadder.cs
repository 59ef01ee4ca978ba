namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>One polarity's gamma registers: four resistors in units of R, and the tap chosen for each of six levels.</summary>
internal sealed record GammaSettings(int Top, int Upper, int Lower, int Bottom, int[] Taps);

/// <summary>The resistor ladder that gives eight gray levels, and the fixed dividers that give the rest.</summary>
internal sealed record GammaLadder(int Fixed, int LastTap, int[] TapLevels, int[] FirstTaps, int[] TapPitches, int[] Spans, int[] Steps)
{
    public int Resistance(GammaSettings settings) => Fixed + settings.Top + settings.Upper + settings.Lower + settings.Bottom;

    /// <summary>Every level, V0 first, with <paramref name="drop"/> volts across the ladder from <paramref name="gvdd"/> down.</summary>
    public double[] Levels(GammaSettings settings, double gvdd, double drop)
    {
        // The upper gradient resistor lies below the first selector, and the lower one above the last.
        int[] above =
        [
            0,
            .. settings.Taps.Select((tap, i) =>
                FirstTaps[i] + (tap * TapPitches[i]) + (i > 0 ? settings.Upper : 0) + (i == FirstTaps.Length - 1 ? settings.Lower : 0)),
            LastTap + settings.Upper + settings.Lower,
        ];
        double[] taps = Array.ConvertAll(above, resistance => gvdd - (drop * (settings.Top + resistance) / Resistance(settings)));

        var levels = new double[Steps.Length];
        for (int tap = 0; tap < Spans.Length; tap++)
        {
            for (int level = TapLevels[tap]; level < TapLevels[tap + 1]; level++)
            {
                levels[level] = taps[tap] - ((taps[tap] - taps[tap + 1]) * Steps[level] / Spans[tap]);
            }
        }

        levels[^1] = taps[^1];
        return levels;
    }
}
