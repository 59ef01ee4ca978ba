using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>Runs lcdreg, as a process, on recordings of the S6D0144 driver drawing frame after frame.</summary>
internal static class LongTrace
{
    private const int Rounds = 3;

    public static void Run()
    {
        using var folder = new TempFolder();
        Console.WriteLine("| trace | seconds | peak working set |\n|---|---|---|");
        var small = Measure(folder, megabytes: 50);
        var large = Measure(folder, megabytes: 500);
        Console.WriteLine($"| ratio | {large.Seconds / small.Seconds:F2} | {large.PeakBytes / small.PeakBytes:F2} |");
    }

    private static (double Seconds, double PeakBytes) Measure(TempFolder folder, int megabytes)
    {
        string path = folder.PathOf("frames.trace");
        Record(path, megabytes * 1_000_000L);
        var runs = Enumerable.Range(0, Rounds)
            .Select(_ => Dotnet.Run(folder.Root, Dotnet.Assembly("lcdreg"), "run", "--chip", "S6D0144", path).Succeeded())
            .ToList();
        double seconds = runs.Select(run => run.Seconds).Median(), peak = runs.Max(run => run.PeakBytes);
        Console.WriteLine($"| {megabytes} MB | {seconds:F2} | {peak / 1e6:F1} MB |");
        return (seconds, peak);
    }

    private static void Record(string path, long bytes)
    {
        using var file = File.Create(path);
        using var writer = new StreamWriter(file, bufferSize: 1 << 16);
        var bus = new TraceRecorder(writer, S6D0144Chip.WordBits);
        var driver = new S6D0144Driver(bus);
        var frames = new Frames(driver.Width, driver.Height);
        driver.PowerOn();
        while (file.Position < bytes)
        {
            driver.Draw(frames.Next());
            bus.Wait(TimeSpan.FromMilliseconds(20));
        }

        // Otherwise the system would write the file out while lcdreg is being timed.
        writer.Flush();
        file.Flush(flushToDisk: true);
    }
}
