namespace Lcd.RegisterGen.Maps;

/// <summary>A part of a rule. Everything evaluates to a whole number, with a truth value as 0 or 1.</summary>
public abstract record Expression
{
    public abstract bool IsTruth { get; }

    /// <summary>No value that this or any part of it can take is further from 0.</summary>
    public abstract BigInteger Bound { get; }

    public virtual IEnumerable<FieldValue> Fields => [];

    public abstract BigInteger Evaluate(Func<FieldValue, BigInteger> codeOf);
}

public sealed record Literal(BigInteger Value, bool IsKeyword = false) : Expression
{
    public override bool IsTruth => IsKeyword;

    public override BigInteger Bound => BigInteger.Abs(Value);

    public override BigInteger Evaluate(Func<FieldValue, BigInteger> codeOf) => Value;
}

/// <summary>A field of the register or command named <paramref name="Owner"/>.</summary>
public sealed record FieldValue(string Owner, Field Field) : Expression
{
    public override bool IsTruth => Field.Kind == FieldKind.Flag;

    public override BigInteger Bound { get; } = BigInteger.Max(-Field.Span.Low, Field.Span.High);

    public override IEnumerable<FieldValue> Fields => [this];

    public override BigInteger Evaluate(Func<FieldValue, BigInteger> codeOf) => Field.MeaningOf(codeOf(this));

    public override int GetHashCode() => (Owner, Field.Name).GetHashCode();
}

/// <summary>Two parts and a C# operator. The parser writes <c>!a</c> as <c>a == false</c>, and <c>-a</c> as <c>0 - a</c>.</summary>
public sealed record Binary(Expression Left, string Operator, Expression Right) : Expression
{
    public override bool IsTruth => Operator is not ("+" or "-" or "*" or "/" or "%");

    public override BigInteger Bound => Operator switch
    {
        "+" or "-" => Left.Bound + Right.Bound,
        "*" => BigInteger.Max(Left.Bound, 1) * BigInteger.Max(Right.Bound, 1),
        _ => BigInteger.Max(BigInteger.Max(Left.Bound, Right.Bound), 1),
    };

    public override IEnumerable<FieldValue> Fields => Left.Fields.Concat(Right.Fields);

    public override BigInteger Evaluate(Func<FieldValue, BigInteger> codeOf)
    {
        BigInteger left = Left.Evaluate(codeOf), right = Right.Evaluate(codeOf);
        return Operator switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            "/" => right.IsZero ? 0 : left / right,
            "%" => right.IsZero ? 0 : left % right,
            "<" => Truth(left < right),
            "<=" => Truth(left <= right),
            ">" => Truth(left > right),
            ">=" => Truth(left >= right),
            "==" => Truth(left == right),
            "!=" => Truth(left != right),
            "&&" => left & right,
            _ => left | right,
        };
    }

    private static BigInteger Truth(bool holds) => holds ? 1 : 0;
}
