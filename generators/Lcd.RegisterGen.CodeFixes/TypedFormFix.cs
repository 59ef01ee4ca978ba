using System.Collections.Immutable;
using Lcd.RegisterGen.Generator;
using Lcd.RegisterGen.Generator.Analyzers.Usage;
using Lcd.RegisterGen.Maps.Checks;
using Lcd.RegisterGen.Maps.CSharp;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.CodeFixes;

/// <summary>Turns a raw constant into the typed form. A forbidden value or a broken rule stays an error.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(TypedFormFix))]
public sealed class TypedFormFix : TextFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(
            Diagnostics.HasTypedForm.Id,
            Diagnostics.InCode[MisuseKind.ForbiddenValue].Id,
            Diagnostics.InCode[MisuseKind.Rule].Id);

    private protected override string Title => "Use the typed form";

    private protected override IReadOnlyList<TextChange> Mend(Site site)
    {
        if (site.Call is not { IsRaw: true } call)
        {
            return [];
        }

        var type = call.Operation.TargetMethod.ContainingType;
        var form = new TypedForm(call.Chip.Map, name => site.Qualify(type, name)) { KeepsFaults = true };
        return Step.TypedFormOf(call, form) is not { } steps ? []
            : call.Kind == CallKind.FromRaw ? ChainLayout.ReplaceValue(site, call.Syntax, steps[0].Text)
            : ChainLayout.ReplaceCall(site, call, steps);
    }
}
