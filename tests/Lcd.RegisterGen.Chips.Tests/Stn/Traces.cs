namespace Lcd.RegisterGen.Chips.Tests.Stn;

internal static class Traces
{
    /// <summary>A trace's commands, resets and waits on one line, with each run of data as "data".</summary>
    public static string Brief(string trace) => string.Join(' ', trace
        .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Select(line => line.StartsWith("data", StringComparison.Ordinal) ? "data" : line)
        .Select(line => line.Replace("cmd ", "").Replace("0x", "").Replace("delay ", "")));

    /// <summary>What an action adds to a trace, in brief.</summary>
    public static string During(StringWriter trace, Action action)
    {
        trace.GetStringBuilder().Clear();
        action();
        return Brief(trace.ToString());
    }
}
