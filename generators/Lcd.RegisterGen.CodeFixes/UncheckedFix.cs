using System.Collections.Immutable;
using System.Numerics;
using Lcd.RegisterGen.Generator;
using Lcd.RegisterGen.Generator.Analyzers.Usage;
using Lcd.RegisterGen.Maps.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.CodeFixes;

/// <summary>Sends a value as it is, whatever the datasheet says. It is offered only where the result compiles and does not throw.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UncheckedFix))]
public sealed class UncheckedFix : TextFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = Diagnostics.InCode
        .Where(pair => pair.Key is not (MisuseKind.TooWide or MisuseKind.NoSuchIndex or MisuseKind.NoSuchCode))
        .Select(pair => pair.Value.Id)
        .ToImmutableArray();

    private protected override string Title => "Send it unchecked";

    private protected override IReadOnlyList<TextChange> Mend(Site site) => site.Call switch
    {
        { Kind: CallKind.WriteRaw } call => Write(site, call),
        { Kind: CallKind.CommandRaw } call => Stream(site, call),
        { Kind: CallKind.Command } call => Command(site, call),
        { Kind: CallKind.FromRaw } call => Value(call.Operation, () => Rename(call, "Unchecked")),
        null when site.Operation is { Type: { } type } value && Settings.Of(value) is { Word: { } word, Checks.Entry: var entry } => Value(
            value,
            () => ChainLayout.ReplaceValue(
                site, value.Syntax, $"{site.Qualify(type, entry.TypeName)}.Unchecked({Bits.Hex(word, entry.Width)})")),
        _ => [],
    };

    private static IReadOnlyList<TextChange> Rename(ChipCall call, string name) => [new TextChange(call.Name.Span, name)];

    private static IReadOnlyList<TextChange> Write(Site site, ChipCall call)
    {
        if (Verdict.Of([call[0], call[1]], values => call.Chip.InUncheckedWrite(values[0], values[1])).Any())
        {
            return [];
        }

        var builder = call.Operation.TargetMethod.ContainingType;
        var word = (ExpressionSyntax)call[1].Syntax;
        string? text = Step.Write(call, register =>
            builder.ContainingNamespace.GetTypeMembers(register.TypeName)[0].GetMembers("Unchecked")
                is [IMethodSymbol { Parameters: [var raw] }, ..]
            && site.Model.ClassifyConversion(word, raw.Type).IsImplicit
                ? $"{site.Qualify(builder, register.TypeName)}.Unchecked({word})"
                : null);
        return text is null
            ? Rename(call, "WriteUnchecked")
            : ChainLayout.ReplaceCall(site, call, [new Step(text, call.Syntax.ArgumentList.Span)]);
    }

    private static IReadOnlyList<TextChange> Stream(Site site, ChipCall call)
    {
        // CommandUnchecked sends everything with register-select low, so on a chip with parameters the channel of each byte must be known.
        bool hasParameters = call.Chip.Map.Commands.Any(command => command.HasPayload || command.Width > command.EncodingBits);
        bool isCovered = false;
        var steps = Step.Respell(call.Chip, ByteList.Of(call.Argument(0)), (part, bytes) =>
        {
            bool hasUnknownTail = part is { Command: null, Misuses: [var fault] } && fault.Operands?.Last < part.Start + part.Length - 1;
            if (part.Misuses.Count == 0 || (hasParameters && hasUnknownTail))
            {
                return null;
            }

            isCovered |= bytes.Exists(b => b.Syntax.Span.IntersectsWith(site.Diagnostic.Location.SourceSpan));
            return Send([.. bytes.Select(b => Step.Spell([b]))], part.Command?.EncodingBits / 8 ?? bytes.Count);
        });
        return isCovered && (hasParameters || steps!.Count > 1) ? ChainLayout.ReplaceCall(site, call, steps!)
            : hasParameters ? []
            : Rename(call, "CommandUnchecked");
    }

    private static IReadOnlyList<TextChange> Command(Site site, ChipCall call)
    {
        var command = call.Checks!.Entry;
        if (Settings.Of(call).Word is not BigInteger word)
        {
            return [];
        }

        string text = Send([.. command.BytesOf(word).Select(b => Bits.Hex(b, 8))], command.EncodingBits / 8);
        if (command.HasPayload
            && call.Argument(command.Fields.Count) is { Parent: IArgumentOperation { ArgumentKind: ArgumentKind.Explicit } } payload)
        {
            text += $".WriteData({payload.Syntax})";
        }

        return ChainLayout.ReplaceCall(site, call, [new Step(text, call.Syntax.ArgumentList.Span)]);
    }

    private static string Send(List<string> bytes, int encoding) =>
        $"CommandUnchecked({string.Join(", ", bytes.Take(encoding))})"
        + (bytes.Count > encoding ? $".WriteData({string.Join(", ", bytes.Skip(encoding))})" : "");

    // Unchecked returns another type, which only Write takes and which has Raw but no fields.
    private static IReadOnlyList<TextChange> Value(IOperation value, Func<IReadOnlyList<TextChange>> replace)
    {
        if (MappedTypes.EntryOf(value.Type)?.Entry is not { Kind: EntryKind.Register, CanWrite: true })
        {
            return [];
        }

        if (TakesUnchecked(value))
        {
            return replace();
        }

        if (Consumer(value) is not IVariableInitializerOperation { Parent: IVariableDeclaratorOperation local }
            || local.Syntax.Parent is not VariableDeclarationSyntax { Variables.Count: 1, Type: var type }
            || !Root(local).Descendants().OfType<ILocalReferenceOperation>()
                .Where(use => SymbolEqualityComparer.Default.Equals(use.Local, local.Symbol))
                .All(TakesUnchecked))
        {
            return [];
        }

        return replace() is [_, ..] changes ? [new TextChange(type.Span, "var"), .. changes] : [];

        static IOperation Root(IOperation operation) => operation.Parent is null ? operation : Root(operation.Parent);
    }

    private static IOperation? Consumer(IOperation value) =>
        value.Parent is IConversionOperation { IsImplicit: true } cast && SymbolEqualityComparer.Default.Equals(cast.Type, value.Type)
            ? cast.Parent
            : value.Parent;

    private static bool TakesUnchecked(IOperation value) => Consumer(value) switch
    {
        IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Write", Syntax: InvocationExpressionSyntax call } write } =>
            MappedTypes.ChipOf(write.TargetMethod.ContainingType) is not null
            && !call.Expression.GetLastToken().IsKind(SyntaxKind.GreaterThanToken),
        IPropertyReferenceOperation { Property.Name: "Raw" } or ISimpleAssignmentOperation { Target: IDiscardOperation } => true,
        IExpressionStatementOperation => true,
        _ => false,
    };
}
