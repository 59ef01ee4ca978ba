namespace Lcd.RegisterGen.Chips;

/// <summary>
/// How a display with two or four shades shows the brightness of a pixel, which is (38 red + 75 green + 15 blue) / 128.
/// The default is a threshold of 128.
/// </summary>
public readonly record struct Dithering
{
    private const int Middle = 128;

    // Kept as a distance from the middle, so that default(Dithering) is the threshold that most pictures want.
    private readonly int _fromMiddle;

    private Dithering(bool ordered, int level) => (IsOrdered, _fromMiddle) = (ordered, level - Middle);

    /// <summary>An 8 x 8 Bayer pattern, for photographs and gradients. It is fixed to the glass, so separate draws leave no seam.</summary>
    public static Dithering Ordered => new(true, Middle);

    internal bool IsOrdered { get; }

    internal int Level => _fromMiddle + Middle;

    /// <summary>No pattern, for text and line art: each pixel takes the shade just above or just below its brightness.</summary>
    /// <param name="level">
    /// 1 to 255. With two shades, a pixel below this brightness is dark. With four, the same fraction divides each step.
    /// </param>
    /// <returns>The setting.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The level is outside 1 to 255.</exception>
    public static Dithering Threshold(int level)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(level, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(level, byte.MaxValue);
        return new Dithering(false, level);
    }

    /// <inheritdoc/>
    public override string ToString() => IsOrdered ? nameof(Ordered) : $"{nameof(Threshold)}({Level})";
}
