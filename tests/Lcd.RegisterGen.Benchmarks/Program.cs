using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Iot.Device.Graphics;
using Lcd.RegisterGen.Benchmarks;
using Perfolizer.Horology;

// What is a count or a whole process, and so no job for BenchmarkDotNet, is a verb.
Dictionary<string, Action> verbs = new()
{
    ["constant"] = ConstantInitializer.Run,
    ["bus-bytes"] = BusBytes.Run,
    ["analyzers"] = AnalyzerCost.Run,
    ["long-trace"] = LongTrace.Run,
};

if (args is [var name] && verbs.TryGetValue(name, out var verb))
{
    verb();
    return 0;
}

if (args is [] || !args[0].StartsWith('-'))
{
    Console.Error.WriteLine($"Give one of {string.Join(", ", verbs.Keys)}, or BenchmarkDotNet's options, such as --filter '*'.");
    return 2;
}

BitmapImage.RegisterImageFactory(new ArrayImageFactory());

// In this process, because a process for each benchmark would first build the generator and the chips again.
var job = Job.Default
    .WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(100))
    .WithWarmupCount(8)
    .WithIterationCount(15);
var config = DefaultConfig.Instance
    .AddJob(job.AsDefault())
    .AddDiagnoser(new MemoryDiagnoser(new MemoryDiagnoserConfig(displayGenColumns: false)))
    .AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory)
    .HideColumns(Column.StdDev, Column.RatioSD);
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
