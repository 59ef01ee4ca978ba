namespace Lcd.RegisterGen.Benchmarks;

/// <summary>Times the SDK's own compiler on a large project, with and without our analyzers, on a warm server as a build would.</summary>
internal static class AnalyzerCost
{
    private const int WarmUps = 2;

    public static void Run()
    {
        using var folder = new TempFolder();
        var (compiler, arguments) = LargeProject.Write(folder);
        string[] ours = [.. new[] { "Lcd.RegisterGen.Generator", "Lcd.RegisterGen.Maps", "Scriban.Signed" }.Select(Analyzer)];
        string[] usual = [.. arguments.Where(argument => argument != "/noconfig")];
        string[] bare = [.. usual.Where(argument => !argument.StartsWith("/analyzer:", StringComparison.Ordinal))];

        // A server of its own, which no other build uses and which ends by itself.
        string server = $"/shared:{Guid.NewGuid():N}";

        string wrong = folder.Write("Wrong.txt", "class A { object _b = Lcd.RegisterGen.Chips.S6D0144.DriverOutput.FromRaw(0x194); }");
        Require.That(Compile([.. usual, .. ours, $"\"{wrong}\""]).Output.Contains("error LCD1"), "The analyzers did not run.");

        Console.WriteLine("| other analyzers | seconds without | seconds with | median ratio | middle half |\n|---|---|---|---|---|");
        Compare("the SDK's", usual, rounds: 15);
        Compare("none", bare, rounds: 5);

        void Compare(string others, string[] without, int rounds)
        {
            var pairs = Enumerable.Range(0, WarmUps + rounds).Select(round => Pair(without, round % 2 == 0)).ToList()[WarmUps..];
            var ratios = pairs.ConvertAll(pair => pair.With / pair.Without);
            Console.WriteLine(
                $"| {others} | {pairs.Select(pair => pair.Without).Median():F2} | {pairs.Select(pair => pair.With).Median():F2} "
                + $"| {ratios.Median():F3} | {ratios.Quantile(0.25):F3} to {ratios.Quantile(0.75):F3} |");
        }

        // The order alternates, because the server goes on getting faster.
        (double Without, double With) Pair(string[] without, bool oursFirst)
        {
            double first = Compile(oursFirst ? [.. without, .. ours] : without).Succeeded().Seconds;
            double second = Compile(oursFirst ? without : [.. without, .. ours]).Succeeded().Seconds;
            return oursFirst ? (second, first) : (first, second);
        }

        Dotnet Compile(string[] options) => Dotnet.Run(
            folder.Root, compiler, server, "/keepalive:10", "/noconfig", "@" + folder.Write("csc.rsp", string.Join('\n', options)));
    }

    private static string Analyzer(string name) => $"/analyzer:\"{Dotnet.Assembly(name)}\"";
}
