using Lcd.RegisterGen.Chips.S6B0741;
using static Lcd.RegisterGen.Emulation.BoardCheck;

namespace Lcd.RegisterGen.Emulation;

/// <summary>How an S6B0741 is wired.</summary>
public sealed record S6B0741Board() : StnBoard(S6B0741Chip.TypicalSupply, S6B0741Chip.ReferenceTemperature)
{
    /// <summary>The largest step-up that the booster has capacitors for. The default is six times.</summary>
    public StepUp MaxStepUp { get; init; } = StepUp.Times6;

    /// <summary>The oscillator's frequency in hertz, which the resistor on OSC1 sets. The default is that of 620 kΩ.</summary>
    public double OscillatorFrequency { get; init; } = S6B0741Chip.OscillatorFrequency;

    internal S6B0741Board Validated()
    {
        Validate(S6B0741Chip.MinTemperature, S6B0741Chip.MaxTemperature);
        Require(Enum.IsDefined(MaxStepUp), $"{MaxStepUp} is not a step-up.");
        RequirePositive(OscillatorFrequency);
        Require(
            ReferenceVolts is null || (ReferenceVolts >= S6B0741Chip.MinExternalReference && ReferenceVolts <= SupplyVolts),
            $"VEXT takes {S6B0741Chip.MinExternalReference} V to VDD, not {ReferenceVolts} V (Table 17).");
        return this;
    }
}
