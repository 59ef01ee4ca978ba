using System.Collections.Immutable;
using Lcd.RegisterGen.Maps.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.Generator.Analyzers.Usage;

/// <summary>A misuse that is certain, and the choice of each operand that shows it.</summary>
internal sealed record Verdict(Misuse Misuse, IReadOnlyList<Operand> Operands, Choice[] Choices)
{
    /// <summary>The diagnostic property that lists, for each additional location, the literal that restores its reserved bits.</summary>
    public const string RestoredKey = "Restored";

    private const int MostCombinations = 64;

    private TextSpan? Span => Misuse.Operands switch
    {
        null => null,
        var (first, last) when first == last => Choices[first].Syntax.Span,
        var (first, last) => TextSpan.FromBounds(Operands[first].Syntax.SpanStart, Operands[last].Syntax.Span.End),
    };

    public static IEnumerable<Verdict> Of(IReadOnlyList<Operand> operands, Func<BigInteger?[], Misuse?> check) =>
        Of(operands, values => check(values) is { } misuse ? [misuse] : Array.Empty<Misuse>());

    /// <summary>
    /// Each arm is taken to be reachable, but no pair of arms is, since their conditions may exclude each other. So an arm
    /// is at fault only if it is so with every choice of the other operands that can go with it.
    /// </summary>
    public static IEnumerable<Verdict> Of(IReadOnlyList<Operand> operands, Func<BigInteger?[], IEnumerable<Misuse>> check)
    {
        if (operands.All(operand => operand.Choices is [{ Route.IsAlways: true }]))
        {
            return Check([.. operands.Select(operand => operand.Choices[0])]);
        }

        var routes = operands.SelectMany(operand => operand.Choices).Select(choice => choice.Route).Where(route => !route.IsAlways);
        return routes.Prepend(Route.Always).SelectMany(CertainOn).GroupBy(v => (Identity(v), v.Span)).Select(same => same.First());

        IEnumerable<Verdict> Check(Choice[] choices) =>
            check(Array.ConvertAll(choices, choice => choice.Value)).Select(misuse => new Verdict(misuse, operands, choices));

        IEnumerable<Verdict> CertainOn(Route route)
        {
            List<Verdict>? certain = null;
            foreach (var choices in Combinations(operands, route).TakeWhile(_ => certain is not []))
            {
                var found = Check(choices).ToList();
                certain = certain?.FindAll(verdict => found.Exists(other => Identity(other) == Identity(verdict))) ?? found;
            }

            return certain ?? [];
        }

        static (MisuseKind, (int, int)?, int) Identity(Verdict verdict) =>
            (verdict.Misuse.Kind, verdict.Misuse.Operands, verdict.Misuse.Subject);
    }

    /// <summary>Reports it at its operands, or else at <paramref name="whole"/>.</summary>
    public void Report(OperationAnalysisContext context, Location whole)
    {
        if (IsDead(context.Operation))
        {
            return;
        }

        context.ReportDiagnostic(Diagnostic.Create(
            Diagnostics.InCode[Misuse.Kind],
            Span is { } span ? Location.Create(context.Operation.Syntax.SyntaxTree, span) : whole,
            Misuse.Restored.Select(restored => Choices[restored.Operand].Syntax.GetLocation()),
            ImmutableDictionary<string, string?>.Empty
                .Add(RestoredKey, string.Join(" ", Misuse.Restored.Select(r => Bits.Hex(r.Value, r.Width)))),
            Misuse.Message));
    }

    // Code such as `if (Lines <= 160) { ... Lines ... }` guards a constant with a constant.
    private static bool IsDead(IOperation code) => code.Parent is { } parent
        && ((parent is IConditionalOperation { Condition.ConstantValue.Value: bool isTrue } choice
            && code == (isTrue ? choice.WhenFalse : choice.WhenTrue))
            || IsDead(parent));

    private static IEnumerable<Choice[]> Combinations(IReadOnlyList<Operand> operands, Route route)
    {
        List<(Choice[] Choices, Route Route)> combinations =
            [([.. operands.Select(o => new Choice(o.Constant, o.Syntax, Route.Always))], route)];
        foreach (int at in Enumerable.Range(0, operands.Count).Where(i => operands[i].Choices is not [{ Route.IsAlways: true }]))
        {
            var wider = (from combination in combinations
                         from choice in operands[at].Choices
                         let both = combination.Route.And(choice.Route)
                         where both is not null
                         select (combination.Choices, Choice: choice, Route: both.Value)).Take(MostCombinations + 1).ToList();

            // Past the limit this operand stays unknown, which can hide a fault but not invent one.
            if (wider.Count <= MostCombinations)
            {
                combinations = wider.ConvertAll(next => (With(next.Choices, at, next.Choice), next.Route));
            }
        }

        return combinations.Select(combination => combination.Choices);

        static Choice[] With(Choice[] choices, int at, Choice choice)
        {
            var copy = (Choice[])choices.Clone();
            copy[at] = choice;
            return copy;
        }
    }
}
