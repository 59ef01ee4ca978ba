namespace Lcd.RegisterGen.Emulation;

/// <summary>What <see cref="S1D15605Emulator"/> and <see cref="S6B0741Emulator"/> have in common.</summary>
public abstract partial class StnEmulator : BusEmulator
{
    private readonly StnFacts _facts;
    private readonly StnRam _ram;
    private readonly StnScan _scan;

    private protected StnEmulator(StnFacts facts, StnBoard board, ChipDecoder decoder)
    {
        (_facts, _interface, _decoder) = (facts, board.Interface, decoder);
        _ram = new StnRam(facts, board.NoiseSeed);
        _scan = new StnScan(facts, _ram);
        _pins = new StnPins(this, board.Interface, facts.Sources, Log);
        Address = new StnAddressCounter(facts, _ram, Log);
        Supplies = new StnSupplies(facts.Supplies, facts.Sources, board);
        ResetCircuit = new StnResetCircuit(facts, Log);
    }

    /// <inheritdoc/>
    public override int Width => _facts.Columns;

    /// <inheritdoc/>
    public override int Height => _facts.Commons;

    /// <summary>The page of the next RAM access.</summary>
    public int Page => Address.Page;

    /// <summary>The column of the next RAM access.</summary>
    public int Column => Address.Column;

    /// <summary>Whether the chip is saving power, and how.</summary>
    public abstract PowerSaveMode PowerSave { get; }

    /// <summary>The drive levels on this board.</summary>
    public virtual StnLevels Levels => SuppliesRun ? Supplies.Levels(SupplySettings) : default;

    /// <summary>Frames a second with the typical oscillator or the board's clock, or 0 while the scan is stopped.</summary>
    public abstract double FrameRate { get; }

    private protected StnAddressCounter Address { get; }

    private protected StnSupplies Supplies { get; }

    private protected StnResetCircuit ResetCircuit { get; }

    private protected abstract SupplySettings SupplySettings { get; }

    private protected abstract ScanSettings ScanSettings { get; }

    private protected abstract bool IsDisplayOn { get; }

    private protected virtual bool SuppliesRun => PowerSave == PowerSaveMode.None && !ResetCircuit.IsHeld;

    /// <summary>Whether the glass gets all its levels.</summary>
    private protected virtual bool HasDrive => SuppliesRun && Supplies.IsComplete(SupplySettings);

    private protected bool IsShowing => IsDisplayOn && PowerSave == PowerSaveMode.None && HasDrive;

    /// <inheritdoc/>
    public override void Reset()
    {
        EnterReset();
        ResetCircuit.Pulse();
        Assess();
    }

    /// <summary>Removes VDD and restores it, and reports if the chip was not shut down first. RAM is lost, and a reset is due.</summary>
    public void CyclePower()
    {
        if (PowerOffProblem() is { } problem)
        {
            Log.Report(FindingKind.BadSequence, $"{problem} ({_facts.Sources.PowerOff}).");
        }

        Reset();
        ResetCircuit.PowerUp();
        _ram.PowerUp();
    }

    internal void SetResetPin(bool asserted)
    {
        if (asserted)
        {
            EnterReset();
            ResetCircuit.Hold();
        }
        else
        {
            ResetCircuit.Release();
        }

        Assess();
    }

    /// <inheritdoc/>
    protected override void ScanOut(Span<uint> pixels)
    {
        if (IsShowing)
        {
            _scan.Render(pixels, ScanSettings);
        }
        else
        {
            pixels.Fill(Shades.Unlit);
        }
    }

    /// <inheritdoc/>
    protected override IEnumerable<Finding> FindingsAtEnd()
    {
        string causes = string.Join(' ', BlankCauses());
        Finding?[] findings =
        [
            _decoder.Unfinished is { } fault ? Finding.From(fault) : null,
            _pins.Unfinished,
            UnfinishedData,
            causes.Length > 0 ? new Finding(FindingKind.BlankDisplay, $"Nothing can be seen. {causes}") : null,
        ];
        return findings.OfType<Finding>();
    }

    /// <summary>Puts every setting back as the reset pin does.</summary>
    private protected abstract void ResetRegisters();

    /// <summary>Adds what is wrong with the present settings, taken together.</summary>
    private protected virtual void CheckSettings(StandingFindings findings)
    {
        Supplies.CheckBoard(findings);
        if (SuppliesRun)
        {
            Supplies.Check(SupplySettings, findings);
        }
    }

    /// <summary>A sentence for each reason why the glass would have no drive, power save apart.</summary>
    private protected virtual IEnumerable<string> DriveCauses() =>
        Supplies.IsComplete(SupplySettings) ? [] : [Supplies.DescribeMissing(SupplySettings)];

    /// <summary>Why no dot would be lit even with the glass driven.</summary>
    private protected virtual string DescribeUnlit() =>
        $"No dot is lit in the RAM lines that are shown, although something was drawn ({_facts.Sources.Addresses}): "
        + "check the page and the start line.";

    private protected virtual string? PowerOffProblem() => Levels.DriveVolts > 0
        ? "VDD was removed while the glass was driven, which leaves uncontrolled voltages on it. "
            + "Send EnterPowerSave and let the levels drain first"
        : null;

    private void EnterReset()
    {
        DropUnfinishedCommand();
        EndTransfer();
        ResetRegisters();
        Address.Reset();
        Address.Mirrored = false;
    }

    private void Assess()
    {
        Log.Standing.Restart();
        CheckSettings(Log.Standing);
    }

    private IEnumerable<string> BlankCauses()
    {
        if (ResetCircuit.IsHeld)
        {
            yield return $"The reset pin is low ({_facts.Sources.Reset}): release it.";
        }

        if (PowerSave != PowerSaveMode.None)
        {
            string mode = PowerSave == PowerSaveMode.Sleep ? "sleep" : "standby";
            yield return $"The chip is in {mode} ({_facts.Sources.PowerSave}): send LeavePowerSave.";
        }

        if (!IsDisplayOn)
        {
            yield return $"The display is off ({_facts.Sources.Display}): turn it on with SetDisplay.";
        }

        foreach (string cause in DriveCauses())
        {
            yield return cause;
        }

        if (HidesDots())
        {
            yield return DescribeUnlit();
        }
    }

    // A cleared screen is no fault, nor is one that is cleared by filling it while the display is inverse.
    private bool HidesDots()
    {
        var scan = ScanSettings;
        if (scan.Shades == Shades.None)
        {
            return true;
        }

        if (_ram.IsClear || scan.Shades.White != Shades.Unlit)
        {
            return false;
        }

        var pixels = new uint[Width * Height];
        _scan.Render(pixels, scan);
        return !pixels.AsSpan().ContainsAnyExcept(Shades.Unlit);
    }
}
