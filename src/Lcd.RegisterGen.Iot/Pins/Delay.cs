using System.Diagnostics;

namespace Lcd.RegisterGen.Iot;

/// <summary>Waits in real time. Thread.Sleep alone would cut a wait down to whole milliseconds.</summary>
internal static class Delay
{
    private static readonly TimeSpan ShortestSleep = TimeSpan.FromMilliseconds(1);

    public static void AtLeast(TimeSpan duration)
    {
        long start = Stopwatch.GetTimestamp();

        // Going one tick past the end makes up for a start that was read late in a step of the counter.
        for (TimeSpan left = duration; left >= TimeSpan.Zero; left = duration - Stopwatch.GetElapsedTime(start))
        {
            if (left > ShortestSleep)
            {
                Thread.Sleep((int)Math.Min(left.TotalMilliseconds, int.MaxValue));
            }
        }
    }
}
