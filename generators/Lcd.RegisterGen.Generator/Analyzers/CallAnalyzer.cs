using System.Collections.Immutable;
using Lcd.RegisterGen.Generator.Analyzers.Usage;
using Lcd.RegisterGen.Maps.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Lcd.RegisterGen.Generator.Analyzers;

/// <summary>Checks the constant arguments of generated methods: raw words and commands, a command's fields, and indices.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CallAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = Diagnostics.InCode
        .Where(pair => pair.Key != MisuseKind.NoSuchCode)
        .Select(pair => pair.Value)
        .ToImmutableArray();

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, OperationKind.Invocation);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        if (ChipCall.Of((IInvocationOperation)context.Operation) is { } call)
        {
            foreach (var verdict in call.Judge())
            {
                verdict.Report(context, call.Location);
            }
        }
    }
}
