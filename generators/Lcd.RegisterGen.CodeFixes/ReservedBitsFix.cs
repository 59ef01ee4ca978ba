using System.Collections.Immutable;
using Lcd.RegisterGen.Generator;
using Lcd.RegisterGen.Generator.Analyzers.Usage;
using Lcd.RegisterGen.Maps.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.CodeFixes;

/// <summary>Puts the reserved bits of a raw constant at their stated values, and keeps its other bits.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ReservedBitsFix))]
public sealed class ReservedBitsFix : TextFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(Diagnostics.InCode[MisuseKind.ReservedBits].Id);

    private protected override string Title => "Restore the reserved bits";

    private protected override IReadOnlyList<TextChange> Mend(Site site)
    {
        var constants = site.Diagnostic.AdditionalLocations.Select(location => Unwrap(site.NodeAt(location))).ToList();
        return site.Diagnostic.Properties.TryGetValue(Verdict.RestoredKey, out string? literals)
            && !constants.Exists(constant => constant.IsKind(SyntaxKind.Utf8StringLiteralExpression))
            ? [.. constants.Zip(literals!.Split(' '), (old, hex) => ChainLayout.ReplaceValue(site, old, Spell(site, old, hex)))
                .SelectMany(c => c)]
            : [];
    }

    private static SyntaxNode Unwrap(SyntaxNode constant) => constant switch
    {
        CastExpressionSyntax { Type: PredefinedTypeSyntax, Expression: LiteralExpressionSyntax literal } cast
            when cast.Type.ToString() is "byte" or "ushort" => literal,
        _ => constant,
    };

    private static string Spell(Site site, SyntaxNode old, string hex)
    {
        string literal = old.ToString().StartsWith("0b", StringComparison.OrdinalIgnoreCase)
            ? "0b" + string.Join("_", hex.Skip(2).Select(digit => Convert.ToString(Convert.ToInt32($"{digit}", 16), 2).PadLeft(4, '0')))
            : hex;

        // An item of new[] { ... } or an arm may be what makes the whole a byte.
        bool setsType = old.Parent
            is not (ArgumentSyntax or ExpressionElementSyntax or InitializerExpressionSyntax { Parent: ArrayCreationExpressionSyntax });
        return setsType && site.Model.GetTypeInfo(old, site.Cancellation).Type?.SpecialType == SpecialType.System_Byte
            ? "(byte)" + literal
            : literal;
    }
}
