using Lcd.RegisterGen.Chips.S6D0114;
using static Lcd.RegisterGen.Emulation.BoardCheck;

namespace Lcd.RegisterGen.Emulation;

/// <summary>What the board around an S6D0114 decides. An external level counts only while the registers stop the chip's own.</summary>
public sealed record S6D0114Board : S6DBoard
{
    /// <summary>A board with a 16-bit bus and the chip's own supplies.</summary>
    public S6D0114Board()
        : base(S6D0114Chip.TypicalVci)
    {
    }

    /// <summary>The oscillator's frequency in hertz, which a resistor on the board sets. The default is 177,000.</summary>
    public double OscillatorFrequency { get; init; } = S6D0114Chip.OscillatorFrequency;

    /// <summary>The resistor from the foot of the gamma ladders to ground (EXVR), in the ladder's unit R. The default is 0.</summary>
    public double GammaResistor { get; init; }

    /// <summary>The volts supplied to REGP and VCI1, with the rest of VCI on REGN; by default none.</summary>
    public double? ReferenceVolts { get; init; }

    /// <summary>The volts supplied to AVDD; by default none.</summary>
    public double? ExternalAvddVolts { get; init; }

    /// <summary>The volts supplied to GVDD; by default none.</summary>
    public double? ExternalGvddVolts { get; init; }

    /// <summary>The negative volts supplied to Vgoff; by default none.</summary>
    public double? ExternalVgoffVolts { get; init; }

    internal S6D0114Board Validated()
    {
        Validate();
        RequireWithin(OscillatorFrequency, 1_000, 100_000_000);
        RequireWithin(GammaResistor, 0, 100_000);
        RequireWithin(ReferenceVolts, 0, HighestVolts);
        RequireWithin(ExternalAvddVolts, 0, HighestVolts);
        RequireWithin(ExternalGvddVolts, 0, HighestVolts);
        RequireWithin(ExternalVgoffVolts, -HighestVolts, 0);
        return this;
    }
}
