namespace Lcd.RegisterGen.Emulation;

/// <summary>Where the parts of an emulator report. Repeats are counted, so that any amount of traffic fits in bounded memory.</summary>
public sealed class FindingLog
{
    // The same message is listed at its first few trace lines, and the last of those counts the rest.
    private const int PlacesPerMessage = 5;
    private const int MessagesPerKind = 50;
    private const string OverflowMessage = "There are more findings of this kind, each with its own message. Mend those above to see them.";

    private readonly List<Entry> _entries = [];
    private readonly Dictionary<(FindingKind, string), Entry> _latest = [];
    private readonly Dictionary<FindingKind, int> _messages = [];

    /// <summary>An empty log, for counting findings outside an emulator.</summary>
    public FindingLog() => Standing = new StandingFindings(this);

    /// <summary>The virtual time, which stamps each finding.</summary>
    public TimeSpan Now { get; internal set; }

    /// <summary>The trace line that is being played, which stamps each finding.</summary>
    public long? Line { get; set; }

    internal StandingFindings Standing { get; }

    /// <summary>The findings, in the order of their first appearance.</summary>
    public IReadOnlyList<Finding> Findings =>
        [.. _entries.Select(entry => entry.First with { Count = entry.Count }), .. Standing.Unreported];

    /// <summary>Reports something that happened <paramref name="count"/> times just now.</summary>
    public void Report(FindingKind kind, string message, long count = 1)
    {
        if (!_latest.TryGetValue((kind, message), out var entry))
        {
            int known = _messages.GetValueOrDefault(kind);
            if (known >= MessagesPerKind && message != OverflowMessage)
            {
                Report(kind, OverflowMessage, count);
                return;
            }

            _messages[kind] = known + 1;
        }

        if (entry is null || (entry.First.Line != Line && entry.Place < PlacesPerMessage && message != OverflowMessage))
        {
            entry = new Entry(new Finding(kind, message) { Line = Line, Time = Now }, (entry?.Place ?? 0) + 1);
            _latest[(kind, message)] = entry;
            _entries.Add(entry);
        }

        entry.Count += count;
    }

    /// <summary>Reports a fault, if there is one.</summary>
    public void Report(Fault? fault)
    {
        if (fault is { } present)
        {
            Report(Finding.From(present).Kind, present.Message);
        }
    }

    /// <summary>Reports each fault of a decoded word, a value or a rule check.</summary>
    public void Report(IReadOnlyList<Fault> faults)
    {
        ArgumentNullException.ThrowIfNull(faults);
        for (int i = 0; i < faults.Count; i++)
        {
            Report(faults[i]);
        }
    }

    internal void Clear()
    {
        Standing.Settle();
        _entries.Clear();
        _latest.Clear();
        _messages.Clear();
    }

    private sealed class Entry(Finding first, int place)
    {
        public Finding First => first;

        public int Place => place;

        public long Count { get; set; }
    }
}
