namespace Lcd.RegisterGen.Emulation;

/// <summary>The pixel that each of the four gray levels gives. A monochrome chip uses the first and the last.</summary>
internal readonly record struct Shades(uint White, uint Light, uint Dark, uint Black)
{
    public const uint Unlit = 0xFFFFFFFF;

    public static Shades None { get; } = new(Unlit, Unlit, Unlit, Unlit);

    public static Shades Monochrome { get; } = new(Unlit, Unlit, Unlit, Of(1));

    /// <summary>The pixel for a dot that is driven for this part of its time.</summary>
    public static uint Of(double drive) => Unlit - (0x010101 * (uint)Math.Round(byte.MaxValue * drive, MidpointRounding.AwayFromZero));

    /// <summary>Inverse and all-points act on the gray level, before the palette, and all-points wins.</summary>
    public Shades With(bool inverse, bool allPoints) =>
        allPoints ? new(Black, Black, Black, Black) : inverse ? new(Black, Dark, Light, White) : this;
}
