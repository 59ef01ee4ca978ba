namespace Lcd.RegisterGen.Emulation;

/// <summary>
/// Findings about a state rather than a word, such as a level out of range. Settings arrive one word at a time, so a state
/// is reported only if it lasts until time passes, the chip acts on it or the traffic ends. It keeps the line at which it arose.
/// </summary>
internal sealed class StandingFindings(FindingLog log)
{
    private List<(Finding Finding, bool Reported)> _current = [];
    private List<(Finding Finding, bool Reported)> _previous = [];

    /// <summary>The states that hold now and are not yet in the log.</summary>
    public IEnumerable<Finding> Unreported => _current.Where(entry => !entry.Reported).Select(entry => entry.Finding);

    /// <summary>Starts a new assessment: only what is added again goes on standing.</summary>
    public void Restart()
    {
        (_current, _previous) = (_previous, _current);
        _current.Clear();
    }

    public void Add(FindingKind kind, string message)
    {
        int known = _previous.FindIndex(entry => entry.Finding.Message == message);
        _current.Add(known >= 0 ? _previous[known] : (new Finding(kind, message) { Line = log.Line, Time = log.Now }, false));
    }

    /// <summary>Moves what stands into the log.</summary>
    public void Settle()
    {
        for (int i = 0; i < _current.Count; i++)
        {
            if (_current[i] is (var finding, false))
            {
                long? playing = log.Line;
                log.Line = finding.Line;
                log.Report(finding.Kind, finding.Message);
                log.Line = playing;
                _current[i] = (finding, true);
            }
        }
    }
}
