using System.Collections.Immutable;
using Lcd.RegisterGen.Generator.Analyzers.Usage;
using Lcd.RegisterGen.Maps.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lcd.RegisterGen.Generator.Analyzers;

/// <summary>Checks the fields that <c>new</c> and <c>with</c> set, one by one and against the rules across them.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class InitializerAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Diagnostics.InCode[MisuseKind.ForbiddenValue], Diagnostics.InCode[MisuseKind.Rule]);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, OperationKind.ObjectCreation, OperationKind.With);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        if (Settings.Of(context.Operation) is not { } settings)
        {
            return;
        }

        var syntax = context.Operation.Syntax;
        foreach (var verdict in settings.Judge())
        {
            var misuse = verdict.Misuse;
            if (misuse.Kind != MisuseKind.Rule || !LaterUse.Excuses(syntax, settings.Checks.Entry.Rules[misuse.Subject]))
            {
                verdict.Report(context, syntax.GetLocation());
            }
        }
    }
}
