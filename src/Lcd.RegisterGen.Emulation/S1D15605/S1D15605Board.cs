using Lcd.RegisterGen.Chips.S1D15605;
using static Lcd.RegisterGen.Emulation.BoardCheck;

namespace Lcd.RegisterGen.Emulation;

/// <summary>Which chip of the S1D15605 series is fitted, and how it is wired.</summary>
public sealed record S1D15605Board() : StnBoard(S1D15605Chip.TypicalSupply, S1D15605Chip.ReferenceTemperature)
{
    /// <summary>The member of the series. The default is the S1D15605.</summary>
    public S1D15605Variant Variant { get; init; } = S1D15605Variant.S1D15605;

    /// <summary>The regulator grade. The default is D00B; D02B needs <see cref="StnBoard.ReferenceVolts"/>.</summary>
    public Grade Grade { get; init; } = Grade.D00B;

    /// <summary>The factor that the booster's capacitors are wired for: 2, 3 or the default, 4.</summary>
    public int StepUp { get; init; } = S1D15605Chip.MaxStepUp;

    /// <summary>The frequency in hertz of a clock on the CL pin (CLS low), in place of the built-in oscillator.</summary>
    public double? ClockFrequency { get; init; }

    /// <summary>Whether a second chip, <see cref="S1D15605Emulator.Slave"/>, takes its timing and levels from this one.</summary>
    public bool HasSlave { get; init; }

    internal S1D15605Board Validated()
    {
        Validate(S1D15605Chip.MinTemperature, S1D15605Chip.MaxTemperature);
        Require(Enum.IsDefined(Variant), $"{Variant} is not a member of the S1D15605 series.");
        Require(Enum.IsDefined(Grade), $"{Grade} is not a grade.");
        Require(Interface != StnInterface.ThreePinSpi, $"The {Variant} has no 3-pin SPI: its serial interface needs the A0 pin (Table 1).");
        Require(
            Grade is Grade.D00B or Grade.D11B || S1D15605Chip.ReferenceOptions(Variant) > 1,
            $"The {Variant} is not made in grade {Grade} (Table 11).");
        Require(
            (Grade == Grade.D02B) == (ReferenceVolts is not null),
            $"Grade D02B needs the voltage of the board's reference, and no other grade takes one (Table 9).");
        Require(
            StepUp is >= S1D15605Chip.MinStepUp and <= S1D15605Chip.MaxStepUp,
            $"The booster can be wired for {S1D15605Chip.MinStepUp} to {S1D15605Chip.MaxStepUp} times, not {StepUp} (Figure 7).");

        var (slowest, fastest) = (S1D15605Chip.MinExternalClock(Variant), S1D15605Chip.MaxExternalClock(Variant));
        Require(
            ClockFrequency is null || (ClockFrequency >= slowest && ClockFrequency <= fastest),
            $"The {Variant} takes a clock of {slowest} to {fastest} Hz, not {ClockFrequency} Hz (Table 18).");
        return this;
    }
}
