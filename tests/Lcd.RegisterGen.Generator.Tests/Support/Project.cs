using System.Reflection;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lcd.RegisterGen.Generator.Tests;

/// <summary>A user's project with some maps in it, built as strictly as one can be: every warning on, and overflow checked.</summary>
internal sealed class Project
{
    private readonly Compilation _output;

    public Project(params AdditionalText[] maps)
        : this(LanguageVersion.CSharp12, maps)
    {
    }

    public Project(LanguageVersion version, AdditionalText[] maps)
    {
        var language = new CSharpParseOptions(version, DocumentationMode.Diagnose);
        var tracked = new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true);
        Driver = CSharpGeneratorDriver
            .Create([new RegisterMapGenerator().AsSourceGenerator()], maps, language, driverOptions: tracked)
            .RunGeneratorsAndUpdateCompilation(Empty, out _output, out _);
    }

    public static CSharpCompilation Empty { get; } = CSharpCompilation.Create(
        "UserProject",
        references: [.. Net80.References.All, MetadataReference.CreateFromFile(typeof(IBus).Assembly.Location)],
        options: new(
            OutputKind.DynamicallyLinkedLibrary,
            checkOverflow: true,
            warningLevel: 9999,
            nullableContextOptions: NullableContextOptions.Enable));

    public GeneratorDriver Driver { get; }

    public GeneratorRunResult Result => Driver.GetRunResult().Results.Single();

    public static Project Of(params string[] maps) => new([.. maps.Select((map, i) => new MapText($"map{i}.regmap.json", map))]);

    /// <summary>Compiles and loads the generated code, and fails on any error or warning.</summary>
    public Assembly Build()
    {
        using var image = new MemoryStream();
        var diagnostics = Result.Diagnostics.Concat(_output.Emit(image).Diagnostics);
        var problems = diagnostics.Where(d => d.Severity >= DiagnosticSeverity.Warning).Take(10).Select(WithItsLine).ToList();
        Assert.True(problems.Count == 0, string.Join("\n", problems));
        return Assembly.Load(image.ToArray());
    }

    private static string WithItsLine(Diagnostic problem) =>
        $"{problem}\n    {problem.Location.SourceTree?.GetText().Lines.GetLineFromPosition(problem.Location.SourceSpan.Start)}";
}
