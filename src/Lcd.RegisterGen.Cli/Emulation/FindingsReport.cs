using Lcd.RegisterGen.Cli.Input;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Cli.Emulation;

internal static class FindingsReport
{
    public static int ExitCodeOf(IReadOnlyList<Finding> findings) =>
        findings.Any(f => f.Severity == Severity.Error) ? ExitCode.ErrorsFound : ExitCode.Clean;

    public static IEnumerable<object> AsJson(IReadOnlyList<Finding> findings) => findings.Select(f => new
    {
        Kind = f.KindName,
        Severity = f.Severity == Severity.Error ? "error" : "warning",
        Line = f.Line ?? 1,
        f.Message,
        f.Count,
    });

    /// <summary>Prints each finding as a compiler would, so that an editor can jump to its line.</summary>
    public static void Print(IReadOnlyList<Finding> findings, string? trace, TextWriter output)
    {
        foreach (var finding in findings)
        {
            output.WriteLine(trace is null ? finding.ToString() : $"{InputFile.NameOf(trace)}({finding.Line ?? 1}): {finding}");
        }
    }

    public static string Summary(IReadOnlyList<Finding> findings)
    {
        string Count(Severity severity, string word) =>
            findings.Where(f => f.Severity == severity).Sum(f => f.Count) is var count && count == 1 ? $"1 {word}" : $"{count:N0} {word}s";
        return $"{Count(Severity.Error, "error")}, {Count(Severity.Warning, "warning")}";
    }
}
