namespace Lcd.RegisterGen.Maps;

public enum FieldKind
{
    Flag,
    Enum,
    Number,
}

/// <summary>
/// A field. Its <em>code</em> is its bits as an unsigned number; its <em>value</em> is what C# sees, with a flag as 0 or 1.
/// </summary>
public sealed record Field
{
    public required string Name { get; init; }

    public required Prose Prose { get; init; }

    /// <summary>Where its bits lie, most significant first.</summary>
    public required EquatableArray<BitRun> Runs { get; init; }

    public FieldKind Kind { get; init; }

    public CodeTable? Enum { get; init; }

    public BigInteger Scale { get; init; } = 1;

    public BigInteger Offset { get; init; }

    public bool IsSigned { get; init; }

    /// <summary>The lowest value in range. It lies on a step.</summary>
    public BigInteger Min { get; init; }

    /// <summary>The highest value in range. It lies on a step.</summary>
    public BigInteger Max { get; init; }

    /// <summary>Lowest first.</summary>
    public EquatableArray<BigInteger> ForbiddenCodes { get; init; }

    public string? Unit { get; init; }

    public Access Access { get; init; }

    public bool IsWriteOneToClear { get; init; }

    public EquatableArray<Quantity> Quantities { get; init; }

    /// <summary>The stated reset code, which is always legal; null if the map states none.</summary>
    public BigInteger? ResetCode { get; init; }

    public int Width => Runs.Sum(run => run.Width);

    public BigInteger Mask => Runs.Aggregate(BigInteger.Zero, (mask, run) => mask | run.Mask);

    /// <summary>The lowest and highest value that any code has.</summary>
    public (BigInteger Low, BigInteger High) Span
    {
        get
        {
            BigInteger top = Bits.Ones(IsSigned ? Width - 1 : Width), first = ValueOf(IsSigned ? top + 1 : 0), last = ValueOf(top);
            return (BigInteger.Min(first, last), BigInteger.Max(first, last));
        }
    }

    public BigInteger CodeIn(BigInteger word) =>
        Runs.Aggregate(BigInteger.Zero, (code, run) => (code << run.Width) | ((word & run.Mask) >> run.Low));

    /// <summary>A word with this field set to a code.</summary>
    public BigInteger Put(BigInteger word, BigInteger code)
    {
        foreach (var run in Runs.Reverse())
        {
            word = (word & ~run.Mask) | ((code << run.Low) & run.Mask);
            code >>= run.Width;
        }

        return word;
    }

    public BigInteger ValueOf(BigInteger code)
    {
        bool isNegative = IsSigned && code >> (Width - 1) != 0;
        return ((isNegative ? code - (BigInteger.One << Width) : code) * Scale) + Offset;
    }

    /// <summary>The code that has a value, legal or not; null if the bits cannot hold it.</summary>
    public BigInteger? CodeOf(BigInteger value)
    {
        var (low, high) = Span;
        return value >= low && value <= high && (value - Offset) % Scale == 0 ? ((value - Offset) / Scale) & Bits.Ones(Width) : null;
    }

    /// <summary>What a code counts as in a rule: its value, with an alias standing for its member's own code.</summary>
    public BigInteger MeaningOf(BigInteger code) => Enum?.Find(code)?.Code ?? ValueOf(code);

    public bool Allows(BigInteger code) => code == ResetCode || InRange(code);

    /// <summary>Whether a code is legal on its own account, and not just as the reset code.</summary>
    public bool InRange(BigInteger code) =>
        !ForbiddenCodes.HasSorted(code) && (Enum is null ? ValueOf(code) >= Min && ValueOf(code) <= Max : Enum.Find(code) is not null);
}
