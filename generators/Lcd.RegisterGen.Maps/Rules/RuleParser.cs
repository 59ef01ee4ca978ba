using System.Text.RegularExpressions;
using Lcd.RegisterGen.Maps.Json;
using Lcd.RegisterGen.Maps.Reading;

namespace Lcd.RegisterGen.Maps.Rules;

/// <summary>Parses one condition by precedence climbing. Each method returns null once an error has been reported.</summary>
internal sealed class RuleParser
{
    private static readonly Regex Token = new(@"[\w.]+|<=|>=|==|!=|&&|\|\||\S");
    private static readonly string[][] Levels = [["||"], ["&&"], ["==", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];

    private readonly JsonNode _node;
    private readonly RuleScope _scope;
    private readonly ErrorList _errors;
    private readonly List<Match> _tokens;
    private readonly List<CodeTable> _enums = [];
    private int _at;
    private bool _hasUnknownName;

    private RuleParser(JsonNode node, RuleScope scope, ErrorList errors)
    {
        (_node, _scope, _errors) = (node, scope, errors);
        _tokens = [.. Token.Matches(node.Text).Cast<Match>()];
        foreach (var token in _tokens)
        {
            if (char.IsLetter(token.Value[0]) && scope.TryFind(token.Value, [], out var found)
                && found is FieldValue { Field.Enum: { } table } && !_enums.Contains(table))
            {
                _enums.Add(table);
            }
        }
    }

    private string Current => _at < _tokens.Count ? _tokens[_at].Value : "";

    public static Condition? Parse(JsonNode node, RuleScope scope, ErrorList errors)
    {
        if (node.Text.Length > MapLimits.RuleLength)
        {
            throw errors.Stop(MapErrorKind.Limit, node.Place, $"A rule's condition has at most {MapLimits.RuleLength} characters.");
        }

        var parser = new RuleParser(node, scope, errors);
        var root = parser.Level(0, depth: 0);
        if (root is not null && parser.Current != "")
        {
            root = parser.Fail(parser._at, $"'{parser.Current}' is not an operator that a rule knows.");
        }

        if (root is null || parser._hasUnknownName)
        {
            return null;
        }

        string? problem = !root.IsTruth ? "This is a number, and a rule needs a condition. Compare it with something."
            : !root.Fields.Any() ? "A condition must name at least one field."
            : !Bits.Fits(root.Bound, 127) ? "The arithmetic in this condition can pass 127 bits."
            : null;
        if (problem is not null)
        {
            errors.Add(MapErrorKind.BadRule, node.Place, problem);
            return null;
        }

        return new Condition(Text.OneLine(node.Text), root);
    }

    private Expression? Level(int level, int depth)
    {
        if (level == Levels.Length)
        {
            return Operand(depth);
        }

        var left = Level(level + 1, depth);
        while (left is not null && Levels[level].Contains(Current))
        {
            int at = _at++;
            left = Level(level + 1, depth) is { } right ? Join(left, at, right) : null;
        }

        return left;
    }

    private Expression? Join(Expression left, int at, Expression right)
    {
        string symbol = _tokens[at].Value;
        if (symbol is "&&" or "||" && !(left.IsTruth && right.IsTruth) && !_hasUnknownName)
        {
            return Fail(at, $"'{symbol}' needs a condition on each side.");
        }

        return symbol[0] is '<' or '>' && left is Binary { IsTruth: true }
            ? Fail(at, "Comparisons do not chain. Write A <= B && B <= C.")
            : new Binary(left, symbol, right);
    }

    private Expression? Operand(int depth)
    {
        if (depth > MapLimits.Nesting)
        {
            throw _errors.Stop(MapErrorKind.Limit, PlaceOf(_at), $"A rule nests at most {MapLimits.Nesting} levels deep.");
        }

        string token = Current;
        int at = _at++;
        switch (token)
        {
            case "(":
                var inner = Level(0, depth + 1);
                return inner is null ? null : Current == ")" && ++_at > 0 ? inner : Fail(_at, "A ')' is missing.");
            case "-":
                return Operand(depth + 1) is { } negated ? new Binary(new Literal(0), "-", negated) : null;
            case "!":
                return Operand(depth + 1) is not { } denied ? null
                    : denied.IsTruth || _hasUnknownName ? new Binary(denied, "==", new Literal(0, IsKeyword: true))
                    : Fail(at, "'!' needs a condition after it.");
            case "true" or "false":
                return new Literal(token == "true" ? 1 : 0, IsKeyword: true);
            case [var first, ..] when char.IsLetter(first):
                return Name(token, at);
            default:
                return Numbers.Whole(token) is { } number ? new Literal(number) : Fail(at, "Expected a field, a whole number or '('.");
        }
    }

    // Parsing goes on past a name that is not known, to find the others.
    private Expression Name(string name, int at)
    {
        if (!_scope.TryFind(name, _enums, out var found))
        {
            var known = _scope.Names.Concat(_enums.SelectMany(e => e.Values.SelectMany(v => new[] { v.Name, $"{e.Name}.{v.Name}" })));
            _errors.Unknown(MapErrorKind.UnknownName, PlaceOf(at), "field, constant or enum member", name, known);
        }

        _hasUnknownName |= found is null;
        return found ?? new Literal(0);
    }

    private Place PlaceOf(int token) =>
        token < _tokens.Count ? _node.Within(_tokens[token].Index, _tokens[token].Length) : _node.Within(_node.Text.Length, 1);

    private Expression? Fail(int token, string message)
    {
        _errors.Add(MapErrorKind.BadRule, PlaceOf(token), message);
        return null;
    }
}
