using Lcd.RegisterGen.Chips.S1D15605;

namespace Lcd.RegisterGen.Emulation;

/// <summary>An Epson S1D15605, or one of the S1D15606 to S1D15609.</summary>
public sealed partial class S1D15605Emulator : StnEmulator
{
    private readonly S1D15605Emulator? _master;

    // When the static indicator was enabled, which is where its blinking starts.
    private TimeSpan? _indicatorSince;
    private bool _wasResetInPowerSave;

    /// <summary>A chip that has power, and has not been reset yet.</summary>
    /// <param name="board">How it is wired. By default: an S1D15605D00B on a parallel bus at 3 V, with its own supplies.</param>
    /// <exception cref="ArgumentException">The board cannot be built.</exception>
    public S1D15605Emulator(S1D15605Board? board = null)
        : this((board ?? new()).Validated(), master: null)
    {
    }

    private S1D15605Emulator(S1D15605Board board, S1D15605Emulator? master)
        : base(S1D15605Facts.For(board), board, new S1D15605Decoder())
    {
        (Board, _master) = (board, master);
        Slave = board.HasSlave ? new S1D15605Emulator(board with { HasSlave = false }, this) : null;
    }

    /// <summary>How the chip is wired.</summary>
    public S1D15605Board Board { get; }

    /// <summary>The last value of each command. <see cref="StnEmulator.Column"/> has the column as it has moved since.</summary>
    public S1D15605State Registers { get; private set; } = new();

    /// <summary>The second chip, if the board has one. It has its own pins, RAM, picture and findings, and shares the time.</summary>
    public S1D15605Emulator? Slave { get; }

    /// <inheritdoc/>
    public override PowerSaveMode PowerSave =>
        IsDisplayOn || !Registers.SetAllPoints.On ? PowerSaveMode.None
        : _indicatorSince is null ? PowerSaveMode.Sleep
        : PowerSaveMode.Standby;

    /// <inheritdoc/>
    public override StnLevels Levels => _master?.Levels ?? base.Levels;

    /// <inheritdoc/>
    public override double FrameRate => _master?.FrameRate ?? (SuppliesRun ? RowRate / Height : 0);

    /// <summary>Whether the segment between the FR and FRS pins is lit now. It is not part of the picture.</summary>
    public bool IsStaticIndicatorLit
    {
        get
        {
            var mode = Registers.EnableStaticIndicator.Mode;
            return _master is null && _indicatorSince is { } since && mode != IndicatorMode.Off
                && (mode == IndicatorMode.Steady || (long)((Now - since).TotalSeconds / mode.BlinkInterval()) % 2 == 0);
        }
    }

    private protected override bool IsDisplayOn => Registers.SetDisplay.On;

    private protected override bool SuppliesRun => _master is null && base.SuppliesRun;

    // The master's DOF pin blanks the slave whenever its own picture is off.
    private protected override bool HasDrive => _master?.IsShowing ?? base.HasDrive;

    private protected override SupplySettings SupplySettings => new(
        Registers.SetPower.Booster,
        Registers.SetPower.Regulator,
        Registers.SetPower.Follower,
        Board.StepUp,
        S1D15605Chip.MaxBoosterInput,
        Gain,
        Registers.SetContrast.Level,
        Registers.SetBias.Bias.Divisor(Board.Variant));

    private protected override ScanSettings ScanSettings => new(
        Registers.SetStartLine.Line,
        FirstCommon: 0,
        Lines: Height - 1,
        Registers.SetCommonDirection.Reversed,
        Icons: true,
        Shades.Monochrome.With(Registers.SetInverse.On, Registers.SetAllPoints.On));

    private double RowRate => Board.ClockFrequency is { } clock
        ? clock / S1D15605Chip.ExternalClockDivision(Board.Variant)
        : (double)S1D15605Chip.OscillatorFrequency(Board.Variant) / S1D15605Chip.OscillatorDivision(Board.Variant);

    private double Gain => Board.Grade switch
    {
        Grade.D01B => Registers.SetResistorRatio.Ratio.GainOnD01B(),
        Grade.D02B => Registers.SetResistorRatio.Ratio.GainOnD02B(),
        _ => Registers.SetResistorRatio.Ratio.Gain(Board.Variant),
    };

    /// <inheritdoc/>
    public override void Wait(TimeSpan duration)
    {
        base.Wait(duration);
        (_master ?? Slave)?.WaitAlone(duration);
    }

    private protected override IEnumerable<string> DriveCauses() =>
        _master is null ? base.DriveCauses()
        : HasDrive ? []
        : ["The master is not driving the glass, which blanks its slave (Table 5): power the master and turn its display on."];

    private protected override string? PowerOffProblem() => _master is not null ? null : base.PowerOffProblem() ?? Board.Grade switch
    {
        Grade.D11B when PowerSave != PowerSaveMode.None =>
            "On grade D11B only the reset pin discharges V5. Pull it low after power save, before VDD is removed",
        not Grade.D11B when _wasResetInPowerSave =>
            $"On grade {Board.Grade} a reset ends power save without discharging V5. Remove VDD in power save, with no reset",
        _ => null,
    };

    private void WaitAlone(TimeSpan duration) => base.Wait(duration);
}
