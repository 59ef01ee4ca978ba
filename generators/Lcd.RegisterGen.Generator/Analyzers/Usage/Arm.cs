using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Lcd.RegisterGen.Generator.Analyzers.Usage;

/// <summary>Which way some conditions went. Two conditions that are spelled alike, and change nothing, count as one.</summary>
internal readonly record struct Route(ImmutableDictionary<object, int> Turns)
{
    public static Route Always { get; } = new(ImmutableDictionary<object, int>.Empty);

    public bool IsAlways => Turns.IsEmpty;

    /// <summary>The route that takes both, or null if they contradict each other.</summary>
    public Route? And(Route other)
    {
        var turns = Turns;
        return other.Turns.Any(turn => turns.TryGetValue(turn.Key, out int way) && way != turn.Value)
            ? null
            : new Route(turns.SetItems(other.Turns));
    }
}

/// <summary>One result of a conditional, switch or <c>??</c> expression, and the route to it.</summary>
internal readonly record struct Arm(IOperation Value, Route Route)
{
    /// <summary>The arms that can be reached, one level down; null for an expression that has none.</summary>
    public static IEnumerable<Arm>? Of(IOperation value) => value switch
    {
        IConditionalOperation { Condition.ConstantValue.Value: bool isTrue, WhenFalse: { } whenFalse } choice =>
            [new Arm(isTrue ? choice.WhenTrue : whenFalse, Route.Always)],
        IConditionalOperation { WhenFalse: { } whenFalse } choice => Fork(choice.Condition, choice.WhenTrue, whenFalse),
        ISwitchExpressionOperation { Value.ConstantValue: { HasValue: true, Value: var constant } } choice => Select(choice, constant),
        ISwitchExpressionOperation choice => Number(
            Decision([choice.Value, .. choice.Arms.SelectMany(arm => new[] { arm.Pattern, arm.Guard }).OfType<IOperation>()]),
            choice.Arms.Select(arm => arm.Value)),
        ICoalesceOperation choice =>
            Number(Decision([choice.Value]) is string text ? "?? " + text : choice, [choice.Value, choice.WhenNull]),
        _ => null,
    };

    private static IEnumerable<Arm> Fork(IOperation condition, IOperation whenTrue, IOperation whenFalse) =>
        condition is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not
            ? Fork(not.Operand, whenFalse, whenTrue)
            : Number(Decision([condition]), [whenTrue, whenFalse]);

    private static IEnumerable<Arm> Number(object decision, IEnumerable<IOperation> values) =>
        values.Select((value, way) => new Arm(value, new Route(Route.Always.Turns.Add(decision, way))));

    private static object Decision(IOperation[] tests) => tests.SelectMany(test => test.DescendantsAndSelf()).Any(MayDiffer)
        ? tests[0]
        : string.Join(" ", tests.SelectMany(test => test.Syntax.DescendantTokens().Select(token => token.Text).Append(";")));

    private static bool MayDiffer(IOperation part) =>
        part is IInvocationOperation or IAssignmentOperation or IIncrementOrDecrementOperation or IAwaitOperation
        || part.Syntax is InvocationExpressionSyntax;

    // A switch on a constant has one live arm. If it is not plain which, the result counts as unknown.
    private static IEnumerable<Arm>? Select(ISwitchExpressionOperation choice, object? constant)
    {
        foreach (var arm in choice.Arms)
        {
            bool? matches = arm.Pattern switch
            {
                IDiscardPatternOperation => true,
                IConstantPatternOperation pattern => Equals(pattern.Value.ConstantValue.Value, constant),
                _ => null,
            };
            if (matches != false)
            {
                return matches == true && arm.Guard is null ? [new Arm(arm.Value, Route.Always)] : null;
            }
        }

        return null;
    }
}
