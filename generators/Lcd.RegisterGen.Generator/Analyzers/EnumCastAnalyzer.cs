using System.Collections.Immutable;
using Lcd.RegisterGen.Generator.Analyzers.Usage;
using Lcd.RegisterGen.Maps.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Lcd.RegisterGen.Generator.Analyzers;

/// <summary>Checks a cast to a generated enum that is kept or passed on, and so is out of the other analyzers' sight.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EnumCastAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Diagnostics.InCode[MisuseKind.NoSuchCode]);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, OperationKind.Conversion);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        if (context.Operation is { IsImplicit: false, Type: { TypeKind: TypeKind.Enum } type } cast
            && MappedTypes.ChipOf(type) is { } chip
            && chip.Map.Enums.FirstOrDefault(e => e.Name == type.Name) is { } table
            && IsKept(cast))
        {
            foreach (var verdict in Verdict.Of([Operand.Of(cast)], values => chip.InCast(table, values[0])))
            {
                verdict.Report(context, cast.Syntax.GetLocation());
            }
        }
    }

    // Comparing with a code that does not exist is how a decoded value is found to hold it. A cast that goes straight into
    // a field gets that field's own error, which says more.
    private static bool IsKept(IOperation value) => value.Parent switch
    {
        IConversionOperation or IConditionalOperation or ICoalesceOperation => IsKept(value.Parent),
        ISwitchExpressionArmOperation or ISwitchExpressionOperation => IsKept(value.Parent),
        IBinaryOperation or IPatternOperation or ICaseClauseOperation => false,
        IArgumentOperation { Parent: IInvocationOperation call } =>
            call.TargetMethod.Name is not (nameof(Equals) or nameof(Enum.IsDefined)) && ChipCall.Of(call) is null,
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property: var property } } =>
            MappedTypes.EntryOf(property.ContainingType)?.Entry.Fields.Any(field => field.Name == property.Name) != true,
        _ => true,
    };
}
