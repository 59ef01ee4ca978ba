// Usage: UNPACKED_PACKAGE MAP CODE. Compiles some statements and a map with the package's generator and analyzers, and prints
// the runtime and the diagnostics.
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Lcd.RegisterGen;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

Console.WriteLine(RuntimeInformation.FrameworkDescription);
string package = Path.GetFullPath(args[0]);
var loader = new PackageLoader(Path.Combine(package, "analyzers", "dotnet", "cs"));
var plugin = new AnalyzerFileReference(loader.PathOf("Lcd.RegisterGen.Generator"), loader);
plugin.AnalyzerLoadFailed += (_, failure) => Console.WriteLine($"error: {failure.ErrorCode} {failure.Message}");

var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
    .Append(Path.Combine(package, "lib", "net8.0", "Lcd.RegisterGen.dll"))
    .Select(path => MetadataReference.CreateFromFile(path));
var project = CSharpCompilation.Create("User", [CSharpSyntaxTree.ParseText(args[2])], references);
CSharpGeneratorDriver.Create(plugin.GetGenerators(LanguageNames.CSharp), [new MapText(args[1], File.ReadAllText(args[1]))])
    .RunGeneratorsAndUpdateCompilation(project, out var output, out var fromMaps);
var fromCode = await output.WithAnalyzers(plugin.GetAnalyzers(LanguageNames.CSharp)).GetAllDiagnosticsAsync();
fromMaps.AddRange(fromCode).ToList().ForEach(Console.WriteLine);

/// <summary>Loads as the compiler does: its own assemblies first, then those beside the analyzer, and nothing from anywhere else.</summary>
internal sealed class PackageLoader(string folder) : AssemblyLoadContext, IAnalyzerAssemblyLoader
{
    public string PathOf(string assembly) => Path.Combine(folder, assembly + ".dll");

    public void AddDependencyLocation(string fullPath)
    {
    }

    public Assembly LoadFromPath(string fullPath) => LoadFromAssemblyPath(fullPath);

    protected override Assembly Load(AssemblyName assemblyName)
    {
        try
        {
            return Default.LoadFromAssemblyName(assemblyName);
        }
        catch (IOException) when (File.Exists(PathOf(assemblyName.Name)))
        {
            return LoadFromAssemblyPath(PathOf(assemblyName.Name));
        }
    }
}
