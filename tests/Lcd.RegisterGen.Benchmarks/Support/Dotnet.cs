using System.Diagnostics;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>One finished run of the dotnet command. Its peak working set is the last that could be read while it lived.</summary>
internal sealed record Dotnet(int ExitCode, string Output, double Seconds, long PeakBytes)
{
    public static Dotnet Run(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(milliseconds: 20))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return new Dotnet(process.ExitCode, output.Result, seconds, peak);
    }

    /// <summary>The path of an assembly that this project references.</summary>
    public static string Assembly(string name) => Path.Combine(AppContext.BaseDirectory, name + ".dll");

    public Dotnet Succeeded() => ExitCode == 0 ? this : throw new InvalidOperationException($"dotnet exited with {ExitCode}:\n{Output}");

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just exited.
            return 0;
        }
    }
}
