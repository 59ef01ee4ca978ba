using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Lcd.RegisterGen.Generator.Analyzers.Usage;

/// <summary>The bytes of a <c>CommandRaw</c> as far as the call shows them. If it <paramref name="IsOpen"/>, more may follow.</summary>
internal sealed record ByteList(IReadOnlyList<Operand> Bytes, bool IsOpen)
{
    private static readonly ByteList Unknown = new([], IsOpen: true);

    public BigInteger?[] Constants => [.. Bytes.Select(operand => operand.Constant)];

    /// <summary>A list for each arm.</summary>
    public static IEnumerable<ByteList> AllOf(IOperation value) =>
        Arm.Of(Unwrap(value))?.SelectMany(arm => AllOf(arm.Value)) ?? [Of(value)];

    public static ByteList Of(IOperation value) => Unwrap(value) switch
    {
        IArrayCreationOperation { Initializer: { } items } => new([.. items.ElementValues.Select(Operand.Of)], IsOpen: false),
        IUtf8StringOperation text => new([.. Encoding.UTF8.GetBytes(text.Value).Select(b => Operand.Of(b, text.Syntax))], IsOpen: false),
        IBinaryOperation { OperatorMethod: null } sum => Join([Of(sum.LeftOperand), Of(sum.RightOperand)]),

        // Roslyn 4.8 has no operation types for these, so their items are told by syntax.
        { Syntax: CollectionExpressionSyntax } list => ItemsOf(list),
        { Syntax: StackAllocArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax } list => ItemsOf(list),
        _ => Unknown,
    };

    private static IOperation Unwrap(IOperation value) =>
        value is IConversionOperation { OperatorMethod: null or { ContainingType.Name: "Span" or "ReadOnlySpan" } } cast
            ? Unwrap(cast.Operand)
            : value;

    private static ByteList ItemsOf(IOperation list)
    {
        IReadOnlyList<SyntaxNode>? items = list.Syntax switch
        {
            CollectionExpressionSyntax collection => collection.Elements,
            StackAllocArrayCreationExpressionSyntax array => array.Initializer?.Expressions,
            _ => ((ImplicitStackAllocArrayCreationExpressionSyntax)list.Syntax).Initializer.Expressions,
        };
        int start = items is [var first, ..] ? first.SpanStart : int.MaxValue;
        var values = list.ChildOperations.Where(child => child.Syntax.SpanStart >= start).ToList();
        return items?.Count == values.Count
            ? Join(values.Select((value, i) =>
                items[i] is SpreadElementSyntax ? Unknown : new ByteList([Operand.Of(value)], IsOpen: false)))
            : Unknown;
    }

    private static ByteList Join(IEnumerable<ByteList> lists)
    {
        var bytes = new List<Operand>();
        foreach (var list in lists)
        {
            bytes.AddRange(list.Bytes);
            if (list.IsOpen)
            {
                return new ByteList(bytes, IsOpen: true);
            }
        }

        return new ByteList(bytes, IsOpen: false);
    }
}
