using Lcd.RegisterGen.Chips.S6D0114;

namespace Lcd.RegisterGen.Emulation;

/// <summary>What the board around an S6D0114 decides. An external level counts only while the registers stop the chip's own.</summary>
public sealed record S6D0114Board : S6DBoard
{
    private readonly double _oscillatorFrequency = S6D0114Chip.OscillatorFrequency;
    private readonly double _gammaResistor;
    private readonly double _externalReference;
    private readonly double _externalAvdd;
    private readonly double _externalGvdd;
    private readonly double _externalVgoff;

    /// <summary>A board with a 16-bit bus and the chip's own supplies.</summary>
    public S6D0114Board()
        : base(S6D0114Chip.TypicalVci)
    {
    }

    /// <summary>The oscillator's frequency in hertz, which a resistor on the board sets. The default is 177,000.</summary>
    public double OscillatorFrequency { get => _oscillatorFrequency; init => _oscillatorFrequency = Within(value, 1_000, 100_000_000); }

    /// <summary>The resistor from the foot of the gamma ladders to ground (EXVR), in the ladder's unit R. The default is 0.</summary>
    public double GammaResistor { get => _gammaResistor; init => _gammaResistor = Within(value, 0, 100_000); }

    /// <summary>The volts supplied to REGP and VCI1, with the rest of VCI on REGN; or 0 for none.</summary>
    public double ExternalReferenceVolts { get => _externalReference; init => _externalReference = Within(value, 0, HighestVolts); }

    /// <summary>The volts supplied to AVDD, or 0 for none.</summary>
    public double ExternalAvddVolts { get => _externalAvdd; init => _externalAvdd = Within(value, 0, HighestVolts); }

    /// <summary>The volts supplied to GVDD, or 0 for none.</summary>
    public double ExternalGvddVolts { get => _externalGvdd; init => _externalGvdd = Within(value, 0, HighestVolts); }

    /// <summary>The negative volts supplied to Vgoff, or 0 for none.</summary>
    public double ExternalVgoffVolts { get => _externalVgoff; init => _externalVgoff = Within(value, -HighestVolts, 0); }
}
