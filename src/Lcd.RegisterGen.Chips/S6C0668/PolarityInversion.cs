namespace Lcd.RegisterGen.Chips.S6C0668;

/// <summary>
/// How often the drive changes polarity down the panel. Neighbouring outputs are always opposite, and each frame is the
/// opposite of the one before. The default is <see cref="Dot"/>.
/// </summary>
public readonly record struct PolarityInversion
{
    private readonly int _extraLines;

    private PolarityInversion(int lines) => _extraLines = lines - 1;

    /// <summary>On every line, so each dot is opposite to its four neighbours. It flickers least.</summary>
    public static PolarityInversion Dot => default;

    /// <summary>The number of lines that share a polarity.</summary>
    public int Lines => _extraLines + 1;

    /// <summary>N-line inversion, which draws less current than dot inversion.</summary>
    /// <param name="lines">The number of lines that share a polarity.</param>
    /// <returns>The setting.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The number is less than 1.</exception>
    public static PolarityInversion EveryLines(int lines)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(lines, 1);
        return new PolarityInversion(lines);
    }
}
