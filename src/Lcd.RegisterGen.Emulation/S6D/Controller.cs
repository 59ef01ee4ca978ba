namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The chip behind its bus interface: it takes whole words and pixels, and knows which of them each mode accepts.</summary>
internal sealed class Controller
{
    private readonly ChipModel _model;
    private readonly Citations _cite;
    private readonly FindingLog _log;
    private readonly PowerSequence _power;
    private DriveState _drive;
    private VideoSettings _video;
    private bool _begun;
    private bool _gramRulesChecked;

    public Controller(ChipModel model, FindingLog log)
    {
        (_model, _cite, _log) = (model, model.Facts.Cite, log);
        _power = new PowerSequence(model.Facts, log);
        Gram = new GraphicsRam(model.Facts.Columns, model.Facts.Rows, model.Board.NoiseSeed);
        Port = new GramPort(Gram, _cite, log);
        Clock = new ScanClock(model, log);
        ResetRegisters();
    }

    public GraphicsRam Gram { get; }

    public GramPort Port { get; }

    public ScanClock Clock { get; }

    public bool HeldInReset { get; set; }

    /// <summary>Counts resets, so that a port can tell that what it was collecting is void.</summary>
    public int Resets { get; private set; }

    public bool SelectsGram => _model.Decoder.Address == _model.Facts.GramIndex;

    public bool IsLit => !HeldInReset && _drive.ShowsPicture && Clock.HasTiming && !_model.MissingSupplies().Any();

    public IEnumerable<string> BlankCauses() =>
        HeldInReset ? [$"the reset pin is held low ({_cite.Reset}), so release it"] : S6D.BlankCauses.Of(_model, Clock);

    public void Reset()
    {
        _power.Reset(first: !_begun);
        _begun = true;
        ResetRegisters();
    }

    public void WriteIndex(ushort word)
    {
        if (TakesInstruction(1))
        {
            Port.EndBurst();
            _log.Report(_model.Decoder.Command(word).Faults);
        }
    }

    public void WriteRegister(ushort word)
    {
        if (!TakesInstruction(1))
        {
            return;
        }

        var write = _model.Decoder.Data(word);
        _log.Report(write.Faults);
        if (write.Kind != DecodedKind.Register)
        {
            return;
        }

        var role = _model.RoleOf(write);
        bool allowed = _drive.Standby
            ? role is WriteRole.StartOscillator or WriteRole.LeaveStandby
            : !_drive.Sleep || role is WriteRole.Power or WriteRole.LeaveStandby;
        if (!allowed)
        {
            ReportPowerSave($"A write to {write.Name}", 1);
        }
        else if (role == WriteRole.SoftwareReset)
        {
            ResetRegisters();
        }
        else
        {
            _model.Apply(write);
            Follow(role);
        }
    }

    public void WritePixel(uint cell, bool fromRgb = false)
    {
        if (OpensGram(1, fromRgb))
        {
            Port.Write(cell);
            AfterPixels();
        }
    }

    public void WritePixels(ReadOnlySpan<byte> rgb565)
    {
        if (OpensGram(rgb565.Length / 2, fromRgb: false))
        {
            Port.Write(rgb565);
            AfterPixels();
        }
    }

    public uint ReadPixel() => OpensGram(1, fromRgb: false) ? Port.Read() : 0;

    public ushort ReadRegister()
    {
        if (!TakesInstruction(1))
        {
            return 0;
        }

        ushort word = _model.ReadRegister(_model.Decoder.Address);
        _log.Report(_model.Decoder.Read(word).Faults);
        return word;
    }

    public ushort ReadStatus() => (ushort)(IsListening(1) ? Clock.Line << ushort.TrailingZeroCount(_model.Facts.StatusLineMask) : 0);

    private bool IsListening(int words)
    {
        if (HeldInReset)
        {
            _log.Report(FindingKind.Ignored, $"The bus was used while the reset pin was low ({_cite.Reset}). Release it first.", words);
            return false;
        }

        if (!_begun)
        {
            _begun = true;
            _log.Report(FindingKind.NoReset, $"The chip was used before any reset ({_cite.Reset}). Pulse its reset pin after power-up.");
        }

        if (_drive.DeepStandby)
        {
            _log.Report(FindingKind.Ignored, $"The bus was used during deep standby ({_cite.PowerSave}). Reset the chip first.", words);
        }

        return !_drive.DeepStandby;
    }

    private bool TakesInstruction(int words)
    {
        if (!IsListening(words))
        {
            return false;
        }

        _power.CheckOscillator();
        return true;
    }

    private bool OpensGram(int pixels, bool fromRgb)
    {
        if (!TakesInstruction(pixels))
        {
            return false;
        }

        if (!_drive.Awake)
        {
            ReportPowerSave("A GRAM access", pixels);
            return false;
        }

        if (_video.RgbWritesGram && !fromRgb)
        {
            _log.Report(
                FindingKind.Ignored,
                $"A GRAM access was dropped because the RGB interface has GRAM ({_cite.DisplayInterface}). "
                + "Clear DisplayInterface.RgbWritesGram first.",
                pixels);
            return false;
        }

        if (!_gramRulesChecked && Gram.Contains(Port.Address.X, Port.Address.Y))
        {
            _log.Report(_model.CheckGramRules(Port.Address));
        }

        _gramRulesChecked = true;
        return true;
    }

    private void AfterPixels()
    {
        if (Port.TakeTopRow() is { } row)
        {
            _model.AfterPixels(row, Clock);
        }
    }

    private void ReportPowerSave(string access, int count) => _log.Report(
        FindingKind.Ignored,
        _drive.Standby
            ? $"{access} was dropped during standby ({_cite.PowerSave}). Write StartOscillator and clear PowerControl.Standby first."
            : $"{access} was dropped during sleep ({_cite.PowerSave}). Clear PowerControl.Sleep first.",
        count);

    /// <summary>Brings the rest of the chip into line with a register that was just stored.</summary>
    private void Follow(WriteRole role)
    {
        _gramRulesChecked = false;
        switch (role)
        {
            case WriteRole.StartOscillator:
                _power.StartOscillator();
                break;
            case WriteRole.SetAddress:
                // On the RGB interface the address waits for VSYNC.
                Port.Address = _video.RgbWritesGram ? Port.Address : _model.StartAddress;
                break;
            case WriteRole.Addressing:
                Port.Configure(_model.Gram);
                break;
            default:
                Port.Configure(_model.Gram);
                FollowVideo(_model.Video);
                FollowDrive(_model.Drive);
                break;
        }
    }

    private void FollowVideo(VideoSettings video)
    {
        if (_video.Timing == ScanTiming.Rgb && video.Timing == ScanTiming.Rgb && video.RgbBits != _video.RgbBits)
        {
            _log.Report(
                FindingKind.BadSequence,
                $"The RGB interface's width changed while it ran ({_cite.DisplayInterface}). Return to the internal clock first.");
        }

        _video = video;
    }

    private void FollowDrive(DriveState drive)
    {
        (var before, _drive) = (_drive, drive);
        _power.Changed(before, drive);
        if (drive.DeepStandby)
        {
            Gram.LosePower();
        }

        if (before is not { Awake: true, Sources: not SourceDrive.Off })
        {
            Clock.Start();
        }

        if (drive is { ShowsPicture: true, EightColors: true } && before is not { ShowsPicture: true, EightColors: true }
            && Gram.HoldsShades)
        {
            _log.Report(
                FindingKind.BadSequence,
                $"The 8-color mode was shown while GRAM held shades ({_cite.EightColors}). Write only codes 0 and 63 first.");
        }

        CheckStanding();
        if (drive.Sources == SourceDrive.Picture && before.Sources != SourceDrive.Picture)
        {
            _log.Standing.Settle();
        }
    }

    private void CheckStanding()
    {
        _log.Standing.Restart();
        if (_drive is { Awake: true, Sources: SourceDrive.Picture })
        {
            foreach (var fault in _model.CheckDisplayRules())
            {
                _log.Standing.Add(FindingKind.Rule, fault.Message);
            }
        }

        if (_drive is { Awake: true, StepUpOn: true } && !_model.MissingSupplies().Any())
        {
            _model.CheckLevels(new LevelCheck(_log.Standing), _drive.PowerOn);
        }
    }

    private void ResetRegisters()
    {
        Resets++;
        Port.EndBurst();
        _model.Reset();
        _model.Decoder.Reset();
        Port.Configure(_model.Gram);
        Port.Address = _model.StartAddress;
        (_drive, _video, _gramRulesChecked) = (_model.Drive, _model.Video, false);
        CheckStanding();
    }
}
