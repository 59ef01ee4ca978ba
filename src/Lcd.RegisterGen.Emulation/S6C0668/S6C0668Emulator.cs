using Lcd.RegisterGen.Chips.S6C0668;
using Lcd.RegisterGen.Emulation.S6C0668;

namespace Lcd.RegisterGen.Emulation;

/// <summary>A cascade of S6C0668 source drivers at its pins, with the panel that it drives. It never throws on pin traffic.</summary>
public sealed class S6C0668Emulator : ChipEmulator, IS6C0668Pins
{
    private readonly Cascade _cascade;
    private readonly Supplies _supplies;
    private readonly LineTiming _timing;
    private readonly Glass _glass;
    private Line? _latched;
    private Line? _output;
    private bool _controlIsDriven;
    private bool _hadLatchPulse;
    private bool _hadStartPulse;
    private bool _startWasHigh;

    /// <summary>Makes a cascade whose supplies are off, unless the board says otherwise.</summary>
    /// <param name="board">The board, or null for an XGA panel's.</param>
    /// <exception cref="ArgumentException">The board has a count, a clock or a voltage that cannot be.</exception>
    public S6C0668Emulator(S6C0668Board? board = null)
    {
        Board = (board ?? new()).Validated();
        Gamma = S6C0668Gamma.Curve(Board.GammaVolts);
        _cascade = new Cascade(Board.ChipCount);
        _supplies = new Supplies(Board, Log);
        _timing = new LineTiming(Board.ClockFrequency, Log);
        _glass = new Glass(_cascade.Levels.Length, Board.GateLines);
        if (Board.StartsPowered)
        {
            _supplies.TurnAllOn();
        }
    }

    /// <summary>The board that is assumed.</summary>
    public S6C0668Board Board { get; }

    /// <summary>The voltage of each gray level on this board.</summary>
    public GammaCurve Gamma { get; }

    /// <inheritdoc/>
    public override int Width => Board.ChipCount * S6C0668Chip.Columns;

    /// <summary>The picture's height: the most lines that have been latched in one frame.</summary>
    public override int Height => _glass.Height;

    /// <summary>The levels of the control inputs.</summary>
    public ControlPins Control { get; private set; }

    /// <summary>The level of the start pulse output at the far end of the cascade.</summary>
    public bool StartPulseOut => _cascade.StartPulseOut(Control.Shift);

    private bool IsDriving => _supplies.AreAllOn && !Control.Test;

    /// <summary>Whether a chip is waiting for a start pulse, and so takes no data.</summary>
    /// <param name="chip">The chip, from 0 at the picture's left.</param>
    public bool IsInStandby(int chip) => _cascade.IsInStandby(Checked(chip));

    /// <summary>The voltage on one output, or null while it is not driven.</summary>
    /// <param name="chip">The chip, from 0 at the picture's left.</param>
    /// <param name="output">The pin's number: 1 for Y1, up to 384.</param>
    public double? OutputVolts(int chip, int output)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(output, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(output, S6C0668Chip.Outputs);
        int index = (Checked(chip) * S6C0668Chip.Outputs) + output - 1;
        if (_output is null || !IsDriving)
        {
            return null;
        }

        bool isPositive = int.IsOddInteger(output) == (_output.Polarity == Polarity.OddPositive);
        return (isPositive ? Gamma.Positive : Gamma.Negative)[_output.Levels[index]];
    }

    /// <inheritdoc/>
    public void SetSupply(Supply supply, bool enabled)
    {
        if (!Enum.IsDefined(supply))
        {
            throw new ArgumentOutOfRangeException(nameof(supply), supply, "The chip has no such supply.");
        }

        if (enabled == _supplies.IsOn(supply))
        {
            return;
        }

        _supplies.Switch(supply, enabled);
        if (!enabled)
        {
            _glass.Discharge();
        }

        if (supply == Supply.Driver && enabled && !_controlIsDriven)
        {
            _supplies.ReportOrder("VDD2 went on before the control pins were driven");
        }
        else if (supply == Supply.Logic && !enabled)
        {
            LoseLogic();
        }
    }

    /// <inheritdoc/>
    public void SetControl(ControlPins levels)
    {
        ControlPins before = Control;
        Control = levels;
        if (!HasLogic(anyInputIsHigh: levels != default))
        {
            return;
        }

        _controlIsDriven = true;
        if (levels.Test && !before.Test)
        {
            // The map's one rule for these pins is the one against test mode.
            Log.Report(FindingKind.ForbiddenCommand, levels.GetFaults()[0].Message);
        }

        if (levels.Shift != before.Shift && _cascade.IsFilling)
        {
            Log.Report(FindingKind.BadSequence, "SHL changed in the middle of a line. Set it before the start pulse (Pin Descriptions).");
        }

        if (levels.Latch && !before.Latch)
        {
            _timing.LatchRises(polarityChanged: levels.Polarity != before.Polarity, lineIsWhole: !_cascade.IsFilling);
            LatchLine();
        }
        else if (before.Latch && !levels.Latch)
        {
            _timing.LatchFalls(drivesLine: _latched is not null);
            DriveLine();
        }
    }

    /// <inheritdoc/>
    public void Clock(ReadOnlySpan<DataWord> words)
    {
        foreach (DataWord word in words)
        {
            if (HasLogic(anyInputIsHigh: true))
            {
                Clock(word);
            }
        }
    }

    /// <inheritdoc/>
    public void StartFrame() => _glass.StartFrame();

    /// <inheritdoc/>
    protected override void ScanOut(Span<uint> pixels) => _glass.ScanOut(pixels);

    /// <inheritdoc/>
    protected override IEnumerable<Finding> FindingsAtEnd()
    {
        if (_cascade.IsFilling)
        {
            yield return new Finding(FindingKind.Truncated, UnfinishedLine("The traffic ended"));
        }

        if (!_glass.IsCharged)
        {
            List<string> causes = [.. _supplies.BlankCauses];
            if (Control.Test)
            {
                causes.Add("TEST is high");
            }

            causes.Add("no line has been latched and driven out with all supplies on");
            yield return new Finding(FindingKind.BlankDisplay, $"Nothing can be seen: {string.Join("; ", causes)}.");
        }
    }

    private void Clock(DataWord word)
    {
        bool start = Control.StartPulse && !_startWasHigh;
        _startWasHigh = Control.StartPulse;
        if (start)
        {
            StartLine();
        }

        bool isTaken = _cascade.Clock(start, word, Control);
        _timing.Clock(isTaken);

        // Clocks run on through blanking, so only a word with something in it is worth a finding.
        if (!isTaken && word != default)
        {
            Log.Report(
                FindingKind.Ignored,
                "A data word came while every chip was in standby. Data starts one clock after the start pulse, and ends when the "
                + "last chip is full (Display Data Transfer).");
        }
    }

    private void StartLine()
    {
        if (!_hadLatchPulse)
        {
            Log.Report(FindingKind.NoReset, "A line started before any CLK1 pulse. Give one after power on (Pin Descriptions).");
        }

        ReportUnfinishedLine("A start pulse came");
        _timing.StartPulse();
        _hadLatchPulse = _hadStartPulse = true;
    }

    // The pulse that follows power on only clears the shift registers: there is no line yet.
    private void LatchLine()
    {
        ReportUnfinishedLine("CLK1 rose");
        _cascade.ClearShiftRegisters();
        _hadLatchPulse = true;
        _latched = _hadStartPulse ? new Line(_cascade.Levels.ToArray(), Control.Polarity) : null;
    }

    private void DriveLine()
    {
        _output = _latched;
        if (_output is not null)
        {
            _glass.Advance(_output.Levels, IsDriving);
        }
    }

    private bool HasLogic(bool anyInputIsHigh)
    {
        bool isOn = _supplies.IsOn(Supply.Logic);
        if (!isOn && anyInputIsHigh)
        {
            _supplies.ReportOrder("An input was driven high while VDD1 was off");
        }

        return isOn;
    }

    private void LoseLogic()
    {
        if (Control != default)
        {
            _supplies.ReportOrder("VDD1 went off while a control pin was high");
        }

        _cascade.ClearShiftRegisters();
        _timing.Forget();
        _latched = _output = null;
        _controlIsDriven = _hadLatchPulse = _hadStartPulse = _startWasHigh = false;
    }

    private void ReportUnfinishedLine(string cause)
    {
        if (_cascade.IsFilling)
        {
            Log.Report(FindingKind.Truncated, UnfinishedLine(cause));
        }
    }

    private string UnfinishedLine(string cause) =>
        $"{cause} in the middle of a line. Clock {_cascade.WordsPerLine} data words after each start pulse (Display Data Transfer).";

    private int Checked(int chip)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(chip);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(chip, Board.ChipCount);
        return chip;
    }

    private sealed record Line(byte[] Levels, Polarity Polarity);
}
