using static System.FormattableString;

namespace Lcd.RegisterGen.Emulation;

internal static class Waits
{
    // A host that works out a wait from the frame rate may round it down by a tick or two.
    private static readonly TimeSpan Rounding = TimeSpan.FromMicroseconds(1);

    /// <summary>Reports a wait that was cut short. <paramref name="what"/> holds a {0} for the time that did pass.</summary>
    public static void CheckWait(this FindingLog log, TimeSpan since, TimeSpan wait, FindingKind kind, string what, string source)
    {
        var passed = log.Now - since;
        if (passed < wait - Rounding)
        {
            log.Report(kind, $"{what.Replace("{0}", Text(passed), StringComparison.Ordinal)} ({source}). Wait at least {Text(wait)}.");
        }
    }

    public static string Text(TimeSpan time) => time > TimeSpan.Zero && time.TotalMilliseconds < 1
        ? Invariant($"{time.TotalMicroseconds:0.#} µs")
        : Invariant($"{time.TotalMilliseconds:0.##} ms");
}
