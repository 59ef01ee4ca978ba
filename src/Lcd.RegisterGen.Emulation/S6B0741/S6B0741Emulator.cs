using Lcd.RegisterGen.Chips.S6B0741;

namespace Lcd.RegisterGen.Emulation;

/// <summary>A Samsung S6B0741.</summary>
public sealed partial class S6B0741Emulator : StnEmulator
{
    private bool _oscillatorStarted;

    /// <summary>A chip that has power, and has not been reset yet.</summary>
    /// <param name="board">How it is wired. By default: on a parallel bus at 3 V, with its own supplies.</param>
    /// <exception cref="ArgumentException">The board cannot be built.</exception>
    public S6B0741Emulator(S6B0741Board? board = null)
        : base(S6B0741Facts.All, board = (board ?? new()).Validated(), new S6B0741Decoder()) => Board = board;

    /// <summary>How the chip is wired.</summary>
    public S6B0741Board Board { get; }

    /// <summary>The last value of each command. <see cref="StnEmulator.Column"/> has the column as it has moved since.</summary>
    public S6B0741State Registers { get; private set; } = new();

    /// <inheritdoc/>
    public override PowerSaveMode PowerSave => Registers.SetPowerSave.On ? PowerSaveMode.Sleep : PowerSaveMode.None;

    /// <inheritdoc/>
    public override double FrameRate =>
        SuppliesRun ? Board.OscillatorFrequency / (Registers.SetGrayMode.Resolution.Steps() * S6B0741Chip.ClocksPerPwmStep * Duty) : 0;

    private protected override bool IsDisplayOn => Registers.SetDisplay.On;

    // The oscillator clocks the booster as well as the scan.
    private protected override bool SuppliesRun => _oscillatorStarted && base.SuppliesRun;

    private protected override SupplySettings SupplySettings => new(
        Registers.SetPower.Booster,
        Registers.SetPower.Regulator,
        Registers.SetPower.Follower,
        Math.Min(Registers.SetStepUp.StepUp.Factor(), Board.MaxStepUp.Factor()),
        Registers.SetStepUp.StepUp.MaxInputVolts(),
        Registers.SetResistorRatio.Ratio.Gain(),
        Registers.SetContrast.Level,
        Registers.SetBias.Bias.Divisor());

    private protected override ScanSettings ScanSettings => new(
        Registers.SetStartLine.Line,
        Registers.SetFirstCommon.Common,
        Registers.SetDuty.Lines,
        Registers.SetCommonDirection.Reversed,
        Registers.SetIcons.On,
        S6B0741Palette.ShadesOf(Registers).With(Registers.SetInverse.On, Registers.SetAllPoints.On));

    private int Duty => Registers.SetDuty.Lines + (Registers.SetIcons.On ? 1 : 0);

    private protected override void CheckSettings(StandingFindings findings)
    {
        base.CheckSettings(findings);
        var (asked, wired) = (Registers.SetStepUp.StepUp.Factor(), Board.MaxStepUp.Factor());
        if (SuppliesRun && Registers.SetPower.Booster && asked > wired)
        {
            findings.Add(
                FindingKind.Voltage,
                $"The step-up is {asked} times on a board with capacitors for {wired}, so VOUT is not valid (Figures 17 to 20). "
                + "Lower it with SetStepUp.");
        }

        // After an even number of whole runs a frame starts in the polarity of the one before, so no row ever alternates.
        int run = (int)Registers.SetLineInversion.Inversion.Lines();
        if (IsShowing && run > 0 && Duty % (2 * run) == 0)
        {
            findings.Add(
                FindingKind.BadSequence,
                $"Inverting every {run} lines at a duty of {Duty} leaves a DC bias on the glass, because {Duty} / {run} is even "
                + "(Table 16, Set N-line Inversion Register). Choose another count with SetLineInversion.");
        }
    }

    private protected override IEnumerable<string> DriveCauses() => _oscillatorStarted
        ? base.DriveCauses()
        : base.DriveCauses().Prepend("The oscillator is off (Table 16, Oscillator ON Start): send StartOscillator.");

    private protected override string DescribeUnlit() => S6B0741Palette.ShadesOf(Registers).Black == Shades.Unlit
        ? $"The palette gives black no pulse. A width above the {Registers.SetGrayMode.Resolution.Steps()} PWM steps counts as 0, "
            + "and a reset leaves it so (Table 16, Set Gray Scale Mode & Register). Set the palette, or send SetGrayMode."
        : base.DescribeUnlit();
}
