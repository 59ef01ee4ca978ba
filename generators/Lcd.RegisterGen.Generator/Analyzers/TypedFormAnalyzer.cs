using System.Collections.Immutable;
using Lcd.RegisterGen.Generator.Analyzers.Usage;
using Lcd.RegisterGen.Maps.CSharp;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Lcd.RegisterGen.Generator.Analyzers;

/// <summary>
/// Suggests the typed form of a legal raw constant. It stands alone because a build skips an analyzer that has only
/// suggestions to make.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TypedFormAnalyzer : DiagnosticAnalyzer
{
    private const int MostShown = 3;

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Diagnostics.HasTypedForm);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, OperationKind.Invocation);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        if (ChipCall.Of((IInvocationOperation)context.Operation) is { IsRaw: true } call
            && Step.TypedFormOf(call, new TypedForm(call.Chip.Map)) is { } steps
            && !call.Judge().Any())
        {
            string form = string.Join(".", steps.Take(MostShown).Select(step => step.Text)) + (steps.Count > MostShown ? " and so on" : "");
            context.ReportDiagnostic(Diagnostic.Create(Diagnostics.HasTypedForm, call.Location, $"This can be written as {form}."));
        }
    }
}
