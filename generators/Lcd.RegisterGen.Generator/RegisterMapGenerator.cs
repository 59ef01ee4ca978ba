using Lcd.RegisterGen.Generator.Emit;
using Lcd.RegisterGen.Generator.Pipeline;
using Microsoft.CodeAnalysis;

namespace Lcd.RegisterGen.Generator;

/// <summary>Turns each *.regmap.json of a project into C#. No step looks at the compilation, so editing C# reruns none.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class RegisterMapGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var rootNamespace = context.AnalyzerConfigOptionsProvider
            .Select((options, _) => options.GlobalOptions.TryGetValue("build_property.RootNamespace", out string? name) ? name : "");

        var files = context.AdditionalTextsProvider
            .Where(text => text.Path.EndsWith(".regmap.json", StringComparison.OrdinalIgnoreCase))
            .Combine(rootNamespace)
            .Select((input, cancellation) => MapFile.Read(input.Left, input.Right, cancellation))
            .WithTrackingName("ReadMap");

        // This is the one step that sees all maps. Its result is almost always empty, and so leaves the steps after it cached.
        var clashes = files
            .Select((file, _) => file.Claim)
            .Collect()
            .Select((claims, _) => NameClashes.Find(claims))
            .WithTrackingName("FindClashes");

        var sound = files
            .Combine(clashes)
            .Select((input, _) => input.Right.Any(clash => clash.Path == input.Left.Path) ? null : input.Left.Input)
            .WithTrackingName("DropClashingMaps");

        context.RegisterSourceOutput(files.SelectMany((file, _) => file.Errors), Report);
        context.RegisterSourceOutput(clashes.SelectMany((errors, _) => errors), Report);
        context.RegisterSourceOutput(sound, (output, input) =>
        {
            foreach (var (name, source) in input is null ? [] : Emitter.Emit(input, output.CancellationToken))
            {
                output.AddSource(name, source);
            }
        });
    }

    private static void Report(SourceProductionContext output, FileError error) => output.ReportDiagnostic(error.ToDiagnostic());
}
