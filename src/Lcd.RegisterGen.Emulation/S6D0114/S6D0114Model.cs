using System.Drawing;
using Lcd.RegisterGen.Chips.S6D0114;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>What the S6D0114's registers mean. A function that the present mode bars is left off.</summary>
internal sealed class S6D0114Model(S6D0114Board board, FindingLog log) : ChipModel(board)
{
    // Rules that name a register at its reset value are skipped, so a state with only some registers picks their rules.
    private readonly S6D0114State _addressing = new();
    private readonly DisplaySequence _display = new(log);
    private readonly VideoSequence _video = new(log);

    public S6D0114State Registers { get; private set; } = new();

    public override ChipFacts Facts => S6D0114Facts.All;

    public override ChipDecoder Decoder { get; } = new S6D0114Decoder();

    public override Point StartAddress => new(Registers.GramAddress.X, Registers.GramAddress.Y);

    public override GramSettings Gram
    {
        get
        {
            var (entry, columns, rows) = (Registers.EntryMode, Registers.HorizontalWindow, Registers.VerticalWindow);
            var (compare, mask) = (Registers.CompareGreenBlue, Registers.WriteMaskGreenBlue);
            bool vertical = entry.Vertical && !entry.Burst;
            return new(
                new(columns.Start, columns.End), new(rows.Start, rows.End),
                entry.IncrementX, entry.IncrementY, vertical, entry.SwapRedBlue)
            {
                Group = entry.Burst ? S6D0114Chip.BurstWords : 1,
                Operation = (entry.Burst || Timing != ScanTiming.Internal ? WriteOperation.Replace : entry.Operation) switch
                {
                    WriteOperation.Or => PixelOperation.Or,
                    WriteOperation.And => PixelOperation.And,
                    WriteOperation.Xor => PixelOperation.Xor,
                    WriteOperation.ReplaceIfEqual => PixelOperation.ReplaceIfEqual,
                    WriteOperation.ReplaceIfDifferent => PixelOperation.ReplaceIfDifferent,
                    _ => PixelOperation.Replace,
                },
                Compare = Pixel.FromCodes(Registers.CompareRed.Red, compare.Green, compare.Blue),
                Keep = Pixel.FromCodes(Registers.WriteMaskRed.Red, mask.Green, mask.Blue),
            };
        }
    }

    public override ScanSettings Scan
    {
        get
        {
            var (output, display) = (Registers.DriverOutput, Registers.DisplayControl);
            var (first, second) = (Registers.FirstScreen, Registers.SecondScreen);
            bool still = Timing == ScanTiming.Internal;
            int offset = Registers.GateScan.Offset, scroll = still ? Registers.VerticalScroll.Lines : 0;
            return new(
                output.Lines,
                output.MirrorGates ? S6D0114Chip.Rows - offset - output.Lines : offset,
                output.MirrorGates,
                output.SplitGates,
                new Screen(new(first.Start, first.End), display.Scroll == ScrolledScreen.First ? scroll : 0),
                still && display.SplitScreen
                    ? new Screen(new(second.Start, second.End), display.Scroll == ScrolledScreen.Second ? scroll : 0)
                    : null)
            {
                MirrorDots = output.MirrorSources,
                Reverse = display.Reverse,
                EightColors = display.EightColors,
            };
        }
    }

    public override DriveState Drive
    {
        get
        {
            var (display, power) = (Registers.DisplayControl, Registers.PowerControl);
            var sources = display.Output switch
            {
                SourceOutput.Picture => SourceDrive.Picture,
                SourceOutput.Blank => SourceDrive.Blank,
                SourceOutput.Grounded => SourceDrive.Grounded,
                _ => SourceDrive.Off,
            };
            return new(sources, display.GatesOn, display.ScanGates, display.EightColors)
            {
                StepUpOn = power.SupplyCurrent != SupplyCurrent.Off,
                SourceAmplifiersOn = power.SourceCurrent != SourceCurrent.Off,
                PowerOn = Registers.Regulators.PowerOn,
                Sleep = power.Sleep,
                Standby = power.Standby,
            };
        }
    }

    public override VideoSettings Video
    {
        get
        {
            var video = Registers.DisplayInterface;
            int lines = (int)(Enum.IsDefined(video.Rgb) ? video.Rgb : RgbInterface.Bits18).Lines();
            return new(Timing, video.RgbWritesGram, lines, Registers.DriverOutput.EnableActiveHigh, FallingEdge: false);
        }
    }

    public override FrameSettings Frame
    {
        get
        {
            var (cycle, blank, scan) = (Registers.FrameCycle, Registers.BlankPeriod, Registers.DriveWaveform.Scan);
            return new(
                cycle.LineClocks * cycle.Divider.Divisor() / ((S6D0114Board)Board).OscillatorFrequency,
                Registers.DriverOutput.Lines,
                blank.FrontPorch,
                blank.BackPorch,
                (int)(Enum.IsDefined(scan) && Timing == ScanTiming.Internal ? scan : ScanMode.Progressive).Fields())
            {
                AfterFirstField = Registers.InterlaceBlank.AfterFirstField,
                AfterSecondField = Registers.InterlaceBlank.AfterSecondField,
            };
        }
    }

    public override S6DLevels Levels => Analog.Levels;

    public override GammaCurve Gamma => Analog.Gamma;

    private S6D0114Analog Analog => new(Registers, (S6D0114Board)Board);

    private ScanTiming Timing => Registers.DisplayInterface.Clock switch
    {
        DisplayClock.Rgb => ScanTiming.Rgb,
        DisplayClock.Vsync => ScanTiming.Vsync,
        _ => ScanTiming.Internal,
    };

    public override void Reset()
    {
        Registers = new();
        _display.Reset();
        _video.Reset();
    }

    public override WriteRole RoleOf(Decoded write) => Decoder.Address switch
    {
        StartOscillator.Address => WriteRole.StartOscillator,
        PowerControl.Address when write.Is(out PowerControl power) && !power.Standby => WriteRole.LeaveStandby,
        PowerControl.Address or GammaBottom.Address or References.Address or Regulators.Address or VcomControl.Address => WriteRole.Power,
        EntryMode.Address or HorizontalWindow.Address or VerticalWindow.Address => WriteRole.Addressing,
        GramAddress.Address => WriteRole.SetAddress,
        _ => WriteRole.Other,
    };

    public override void Apply(Decoded write)
    {
        var before = Drive;
        _video.Writing(write, Registers);
        Registers.Apply(write);
        if (Drive is var after && after != before)
        {
            _display.Changed(before, after, Frame);
        }
    }

    public override ushort ReadRegister(long? index) => index == DeviceCode.Address ? DeviceCode.ResetValue : (ushort)0;

    public override (bool Data, bool Reading)? ReadStartByte(byte start) =>
        SpiStartByte.Decode(start) is { IsValid: true } parsed && parsed.Id == Board.SpiId ? (parsed.Data, parsed.Reading) : null;

    public override IReadOnlyList<Fault> CheckGramRules(Point address)
    {
        _video.OpeningGram(this);
        _addressing.GramAddress = new GramAddress { X = address.X, Y = address.Y };
        _addressing.HorizontalWindow = Registers.HorizontalWindow;
        _addressing.VerticalWindow = Registers.VerticalWindow;
        _addressing.EntryMode = Registers.EntryMode;
        _addressing.DisplayInterface = Registers.DisplayInterface;
        return _addressing.CheckRules();
    }

    public override IReadOnlyList<Fault> CheckDisplayRules() => new S6D0114State
    {
        DriverOutput = Registers.DriverOutput,
        DriveWaveform = Registers.DriveWaveform,
        DisplayControl = Registers.DisplayControl,
        DisplayInterface = Registers.DisplayInterface,
        GateScan = Registers.GateScan,
        FirstScreen = Registers.FirstScreen,
        SecondScreen = Registers.SecondScreen,
    }.CheckRules();

    public override void CheckLevels(LevelCheck check, bool powerOn) => Analog.Check(check, powerOn);

    public override IEnumerable<string> MissingSupplies() => Analog.MissingSupplies();

    public override void AfterPixels(int topRow, ScanClock clock)
    {
        if (Timing == ScanTiming.Vsync && Drive.ShowsPicture)
        {
            _video.CheckLead(topRow, Registers.DriverOutput.Lines, clock);
        }
    }
}
