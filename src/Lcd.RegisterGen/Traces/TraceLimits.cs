namespace Lcd.RegisterGen;

/// <summary>The bounds of the trace format. The recorder keeps to them, so whatever it writes can be read.</summary>
internal static class TraceLimits
{
    public const int Repeat = 1 << 24;

    public const int TokenLength = 64;

    public static readonly TimeSpan Delay = TimeSpan.FromDays(1);

    public static void CheckDelay(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(duration, Delay);
    }

    public static int CheckWordBits(int wordBits) =>
        wordBits is 8 or 16 ? wordBits : throw new ArgumentOutOfRangeException(nameof(wordBits), wordBits, "A word has 8 or 16 bits.");
}
