namespace Lcd.RegisterGen.Chips.S6D0114;

/// <summary>The gamma registers of an S6D0114, as a module's maker gives them. Each starts at its reset value.</summary>
public readonly record struct S6D0114Gamma
{
    /// <summary>The low end of both gray scales, and the kind of storage capacitor.</summary>
    public GammaBottom Bottom { get; init; }

    /// <summary>V1 and V8 of the positive gray scale.</summary>
    public GammaPositiveHigh PositiveHigh { get; init; }

    /// <summary>V20 and V43 of the positive gray scale.</summary>
    public GammaPositiveMiddle PositiveMiddle { get; init; }

    /// <summary>V55 and V62 of the positive gray scale.</summary>
    public GammaPositiveLow PositiveLow { get; init; }

    /// <summary>The slope of the positive gray scale.</summary>
    public GammaPositiveGradient PositiveGradient { get; init; }

    /// <summary>V1 and V8 of the negative gray scale.</summary>
    public GammaNegativeHigh NegativeHigh { get; init; }

    /// <summary>V20 and V43 of the negative gray scale.</summary>
    public GammaNegativeMiddle NegativeMiddle { get; init; }

    /// <summary>V55 and V62 of the negative gray scale.</summary>
    public GammaNegativeLow NegativeLow { get; init; }

    /// <summary>The slope of the negative gray scale.</summary>
    public GammaNegativeGradient NegativeGradient { get; init; }

    internal S6D0114Sequence ToSequence() => new S6D0114Sequence()
        .Write(Bottom)
        .Write(PositiveHigh).Write(PositiveMiddle).Write(PositiveLow).Write(PositiveGradient)
        .Write(NegativeHigh).Write(NegativeMiddle).Write(NegativeLow).Write(NegativeGradient);
}
