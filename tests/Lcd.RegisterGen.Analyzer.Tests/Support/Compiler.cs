using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.Analyzer.Tests.Support;

/// <summary>Compiles as a user's project does that has only compiled references: the runtime, the five chips and the Mixed map.</summary>
internal static class Compiler
{
    private static readonly MetadataReference[] Runtime = [.. Net80.References.All, Reference(typeof(IBus))];
    private static readonly AssemblyLoadContext Loaded = new("User code");

    public static CSharpParseOptions Syntax { get; } = new(LanguageVersion.CSharp12);

    public static CSharpCompilationOptions Options { get; } = new(OutputKind.DynamicallyLinkedLibrary);

    public static string MixedMap { get; } = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Support", "Mixed.regmap.json"));

    public static MetadataReference[] References { get; } = [.. Runtime, Reference(typeof(BlankPeriod)), BuildMixed()];

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = [.. AllOf<DiagnosticAnalyzer>(typeof(Diagnostics))];

    public static IEnumerable<T> AllOf<T>(Type neighbour) => neighbour.Assembly.ExportedTypes
        .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)))
        .Select(type => (T)Activator.CreateInstance(type));

    public static Compilation Create(string source) =>
        CSharpCompilation.Create("User" + Guid.NewGuid().ToString("N"), [CSharpSyntaxTree.ParseText(source, Syntax)], References, Options);

    public static Compilation Generate(Compilation compilation, string map, out ImmutableArray<Diagnostic> errors)
    {
        CSharpGeneratorDriver.Create([new RegisterMapGenerator().AsSourceGenerator()], [new MapText(map)], Syntax)
            .RunGeneratorsAndUpdateCompilation(compilation, out var output, out errors);
        return output;
    }

    /// <summary>The analyzers' diagnostics for code that compiles, each call's in the order in which they were reported.</summary>
    public static async Task<List<Diagnostic>> AnalyzeAsync(Compilation compilation)
    {
        var all = await compilation.WithAnalyzers(Analyzers).GetAllDiagnosticsAsync();
        Assert.DoesNotContain(all, d => d.Id == "AD0001" || (d.Severity == DiagnosticSeverity.Error && !IsOurs(d)));
        return [.. all.Where(IsOurs)];

        static bool IsOurs(Diagnostic diagnostic) => diagnostic.Id.StartsWith("LCD", StringComparison.Ordinal);
    }

    public static async Task<List<Diagnostic>> ErrorsAsync(string source) =>
        (await AnalyzeAsync(Create(source))).FindAll(d => d.Severity >= DiagnosticSeverity.Warning);

    /// <summary>Runs the static method <c>Run</c> of the class <c>User</c>.</summary>
    public static object Run(string source) => Loaded.LoadFromStream(new MemoryStream(Emit(Create(source))))
        .GetType("User").GetMethod("Run").Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);

    private static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.DoesNotContain(compilation.Emit(image).Diagnostics, d => d.Severity == DiagnosticSeverity.Error);
        return image.ToArray();
    }

    private static PortableExecutableReference Reference(Type type) => MetadataReference.CreateFromFile(
        type.Assembly.Location,
        documentation: XmlDocumentationProvider.CreateFromFile(Path.ChangeExtension(type.Assembly.Location, ".xml")));

    private static PortableExecutableReference BuildMixed()
    {
        var compilation = Generate(CSharpCompilation.Create("Mixed", [], Runtime, Options), MixedMap, out var errors);
        Assert.Empty(errors);
        byte[] image = Emit(compilation);
        Loaded.LoadFromStream(new MemoryStream(image));
        return MetadataReference.CreateFromImage(image);
    }

    private sealed class MapText(string text) : AdditionalText
    {
        public override string Path => "Demo.regmap.json";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
