using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.Cli.Tests;

/// <summary>Builds as a user's project would, with the real generator and analyzers.</summary>
internal static class UserProject
{
    private static readonly MetadataReference[] References =
    [
        .. new[] { typeof(object).Assembly, typeof(IBus).Assembly, typeof(S6D0144Chip).Assembly }
            .Concat("System.Runtime System.Collections System.Linq System.Memory".Split(' ').Select(Assembly.Load))
            .Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
    ];

    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        .. typeof(RegisterMapGenerator).Assembly.ExportedTypes
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(DiagnosticAnalyzer)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)),
    ];

    public static ImmutableArray<Diagnostic> MapErrors(string mapPath) => Generate("", mapPath).Errors;

    /// <summary>Builds a listing with no error or warning, runs it, and returns the trace of its sequence.</summary>
    public static async Task<string> TraceOfAsync(string listing, string? mapPath)
    {
        var (compilation, errors) = Generate(listing + "\nthrow new System.Exception(init.ToTrace());", mapPath);
        var all = errors.Concat(await compilation.WithAnalyzers(Analyzers).GetAllDiagnosticsAsync());
        Assert.Empty(all.Where(d => d.Severity >= DiagnosticSeverity.Warning).Select(d => d.ToString()));

        using var image = new MemoryStream();
        Assert.True(compilation.Emit(image).Success);
        image.Position = 0;
        var main = new AssemblyLoadContext(null).LoadFromStream(image).EntryPoint;

        // Top-level statements cannot return a string, and the console is shared with other tests.
        object[] arguments = [Array.Empty<string>()];
        return Assert.Throws<Exception>(() => main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)).Message;
    }

    private static (Compilation Compilation, ImmutableArray<Diagnostic> Errors) Generate(string source, string? mapPath)
    {
        var compilation = CSharpCompilation.Create("User", [CSharpSyntaxTree.ParseText(source)], References);
        using var file = mapPath is null ? null : File.OpenRead(mapPath);
        AdditionalText[] maps = file is null ? [] : [new MapText(mapPath, SourceText.From(file))];
        CSharpGeneratorDriver.Create([new RegisterMapGenerator().AsSourceGenerator()], maps)
            .RunGeneratorsAndUpdateCompilation(compilation, out var output, out var errors);
        return (output, errors);
    }
}
