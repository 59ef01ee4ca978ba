namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>
/// Faults of the registers as a whole. Changing two registers passes through a state that nobody meant, so a fault counts
/// only once it has stood while time passed. It keeps the line of the write that brought it about.
/// </summary>
internal sealed class StandingFindings(FindingLog log)
{
    private readonly List<Finding> _reported = [];
    private readonly List<Finding> _waiting = [];

    public IEnumerable<Finding> Uncommitted => _waiting;

    /// <summary>Takes all that is wrong now.</summary>
    public void Update(List<Finding> present)
    {
        _reported.RemoveAll(finding => !Holds(present, finding));
        _waiting.RemoveAll(finding => !Holds(present, finding));
        foreach (var finding in present)
        {
            if (!Holds(_reported, finding) && !Holds(_waiting, finding))
            {
                _waiting.Add(finding with { Line = log.Line });
            }
        }
    }

    public void Commit()
    {
        long? line = log.Line;
        foreach (var finding in _waiting)
        {
            log.Line = finding.Line;
            log.Report(finding.Kind, finding.Message);
        }

        log.Line = line;
        _reported.AddRange(_waiting);
        _waiting.Clear();
    }

    private static bool Holds(List<Finding> findings, Finding finding) => findings.Exists(other => other.Message == finding.Message);
}
