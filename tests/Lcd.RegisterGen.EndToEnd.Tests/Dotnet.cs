using System.Diagnostics;

namespace Lcd.RegisterGen.EndToEnd.Tests;

/// <summary>One run of <c>dotnet</c> as a process of its own.</summary>
internal sealed record Dotnet(int Exit, string Output, string Error)
{
    /// <summary>A program that this project references.</summary>
    public static string Program(string name) => Path.Combine(AppContext.BaseDirectory, name + ".dll");

    public static Task<Dotnet> Run(params string[] args) => Run(TimeSpan.FromMinutes(15), heapBytes: null, args);

    public static async Task<Dotnet> Run(TimeSpan mostTime, long? heapBytes, params string[] args)
    {
        var start = new ProcessStartInfo("dotnet", args) { RedirectStandardOutput = true, RedirectStandardError = true };
        if (heapBytes is not null)
        {
            start.Environment["DOTNET_GCHeapHardLimit"] = $"{heapBytes:X}";
        }

        using var process = Process.Start(start);
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        try
        {
            await process.WaitForExitAsync().WaitAsync(mostTime);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }

        return new Dotnet(process.ExitCode, (await output).ReplaceLineEndings("\n"), await error);
    }

    public Dotnet Succeeded()
    {
        Assert.True(Exit == 0, Output + Error);
        return this;
    }
}
