using Lcd.RegisterGen.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Lcd.RegisterGen.Analyzer.Tests.Support;

/// <summary>Does what an editor does with a document and a code fix.</summary>
internal static class Editor
{
    public static Document Open(string source) => new AdhocWorkspace()
        .AddProject("User", LanguageNames.CSharp)
        .WithMetadataReferences(Compiler.References)
        .WithParseOptions(Compiler.Syntax)
        .WithCompilationOptions(Compiler.Options)
        .AddDocument("User.cs", source);

    /// <summary>The source after the first fix on offer, or after its fix-all; null if none is offered.</summary>
    public static async Task<string> FixAsync<TFix>(string source, bool all = false)
        where TFix : TextFix, new()
    {
        var (fix, document) = (new TFix(), Open(source));
        var diagnostics = (await Compiler.AnalyzeAsync(await document.Project.GetCompilationAsync()))
            .Where(d => fix.FixableDiagnosticIds.Contains(d.Id))
            .OrderBy(d => d.Location.SourceSpan.Start)
            .ToList();
        CodeAction action = null;
        foreach (var diagnostic in diagnostics.TakeWhile(_ => action is null))
        {
            await fix.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (offer, _) => action = offer, default));
        }

        if (action is null)
        {
            return null;
        }

        if (all)
        {
            action = await fix.GetFixAllProvider().GetFixAsync(new FixAllContext(
                document, fix, FixAllScope.Solution, action.EquivalenceKey, fix.FixableDiagnosticIds, new Found(diagnostics), default));
        }

        var change = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single();
        return (await change.ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString();
    }

    private sealed class Found(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult<IEnumerable<Diagnostic>>([]);
    }
}
