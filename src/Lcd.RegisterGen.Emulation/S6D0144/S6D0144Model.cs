using System.Drawing;
using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>What the S6D0144's registers mean.</summary>
internal sealed class S6D0144Model(S6D0144Board board, FindingLog log) : ChipModel(board)
{
    // Rules that name a register at its reset value are skipped, so a state with only some registers picks their rules.
    private readonly S6D0144State _addressing = new();
    private bool _deepStandby;

    public S6D0144State Registers { get; private set; } = new();

    public Mtp Mtp { get; } = new(board, log);

    public override ChipFacts Facts => S6D0144Facts.All;

    public override ChipDecoder Decoder { get; } = new S6D0144Decoder();

    public override S6DInterface Interface => (Registers.InterfaceSelect, Board.Interface) switch
    {
        ({ Override: true } select, S6DInterface.Parallel8 or S6DInterface.Parallel9) =>
            select.Wide ? S6DInterface.Parallel9 : S6DInterface.Parallel8,
        ({ Override: true } select, not S6DInterface.Spi) => select.Wide ? S6DInterface.Parallel18 : S6DInterface.Parallel16,
        _ => Board.Interface,
    };

    public override PixelFormat Format => (Registers.EntryMode.Transfer, Interface) switch
    {
        (PixelTransfer.Bits16Then2, S6DInterface.Parallel8) => PixelFormat.ThreeBytes666,
        (PixelTransfer.Bits2Then16, S6DInterface.Parallel8) => PixelFormat.ThreeBytes565,
        (PixelTransfer.Bits16Then2, S6DInterface.Parallel16) => PixelFormat.Bits16Then2,
        (PixelTransfer.Bits2Then16, S6DInterface.Parallel16) => PixelFormat.Bits2Then16,
        _ => PixelFormat.Rgb565,
    };

    public override Point StartAddress => new(Registers.GramAddress.X, Registers.GramAddress.Y);

    public override GramSettings Gram
    {
        get
        {
            var (entry, columns, rows) = (Registers.EntryMode, Registers.HorizontalWindow, Registers.VerticalWindow);
            return new(
                new(columns.Start, columns.End), new(rows.Start, rows.End),
                entry.IncrementX, entry.IncrementY, entry.Vertical, entry.SwapRedBlue)
            {
                Mirror = Registers.DriverOutput.MirrorSources,
            };
        }
    }

    public override ScanSettings Scan
    {
        get
        {
            var (output, display) = (Registers.DriverOutput, Registers.DisplayControl);
            var (first, second) = (Registers.FirstScreen, Registers.SecondScreen);
            bool split = display.SplitScreen && Video.Timing == ScanTiming.Internal;
            return new(
                output.Lines,
                Registers.GateScan.Offset,
                output.MirrorGates,
                output.SplitGates,
                new Screen(new(first.Start, first.End)),
                split ? new Screen(new(second.Start, second.End)) : null)
            {
                BlackOutsideScreens = display.NonDisplay == NonDisplayDrive.Black,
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
                DeepStandby = _deepStandby,
            };
        }
    }

    public override VideoSettings Video
    {
        get
        {
            var (video, output) = (Registers.DisplayInterface, Registers.DriverOutput);
            return new(
                video.Clock == DisplayClock.Rgb ? ScanTiming.Rgb : ScanTiming.Internal,
                video.RgbWritesGram,
                (int)(Enum.IsDefined(video.Rgb) ? video.Rgb : RgbInterface.Bits18).Lines(),
                output.EnableActiveHigh,
                output.DotClockFalling);
        }
    }

    public override FrameSettings Frame
    {
        get
        {
            var (cycle, blank, speed) = (Registers.FrameCycle, Registers.BlankPeriod, Registers.OscillatorControl.Speed);
            double hertz = S6D0144Chip.OscillatorFrequency * (Enum.IsDefined(speed) ? speed.Ratio() : 1);
            return new(
                cycle.LineClocks * cycle.Divider.Divisor() / hertz,
                Registers.DriverOutput.Lines,
                blank.FrontPorch,
                blank.BackPorch,
                (int)Registers.DriveWaveform.Scan.Fields());
        }
    }

    public override S6DLevels Levels => Analog.Levels;

    public override GammaCurve Gamma => Analog.Gamma;

    private S6D0144Analog Analog => new(Registers, (S6D0144Board)Board, Mtp.Cells);

    public override void Reset()
    {
        (Registers, _deepStandby) = (new(), false);
        Mtp.Reset();
    }

    public override WriteRole RoleOf(Decoded write) => Decoder.Address switch
    {
        StartOscillator.Address => WriteRole.StartOscillator,
        PowerControl.Address when write.Is(out PowerControl power) && !power.Standby => WriteRole.LeaveStandby,
        PowerControl.Address or References.Address or Regulators.Address or VcomControl.Address => WriteRole.Power,
        EntryMode.Address or HorizontalWindow.Address or VerticalWindow.Address => WriteRole.Addressing,
        GramAddress.Address => WriteRole.SetAddress,
        SoftwareReset.Address when write.Is(out SoftwareReset reset) && !reset.Run => WriteRole.SoftwareReset,
        _ => WriteRole.Other,
    };

    public override void Apply(Decoded write)
    {
        if (write.Is(out MtpControl control))
        {
            Mtp.Control(control, Registers);
        }
        else if (write.Is(out InterfaceSelect select) && select.Override && Board.Interface == S6DInterface.Spi)
        {
            log.Report(FindingKind.Rule, "The interface cannot be overridden on SPI (Page 75). Keep InterfaceSelect.Override clear.");
        }
        else if (write.Is(out PowerControl power) && power.DeepStandby)
        {
            if (Board is S6D0144Board { DeepStandbyEnabled: true })
            {
                Reset();
                _deepStandby = true;
                return;
            }

            log.Report(
                FindingKind.Ignored,
                "Deep standby was not entered, because the DSTB_EN pin is low (Table 13). Tie it high, or use standby.");
        }

        Registers.Apply(write);
    }

    public override ushort ReadRegister(long? index) => index switch
    {
        DeviceCode.Address => DeviceCode.ResetValue,
        MtpData.Address => (ushort)((Registers.MtpData.Raw & MtpData.Masks.Discharge) | Mtp.Loaded),
        _ => 0,
    };

    public override (bool Data, bool Reading)? ReadStartByte(byte start) =>
        SpiStartByte.Decode(start) is { IsValid: true } parsed && parsed.Id == Board.SpiId ? (parsed.Data, parsed.Reading) : null;

    public override IReadOnlyList<Fault> CheckGramRules(Point address)
    {
        _addressing.GramAddress = new GramAddress { X = address.X, Y = address.Y };
        _addressing.HorizontalWindow = Registers.HorizontalWindow;
        _addressing.VerticalWindow = Registers.VerticalWindow;
        return _addressing.CheckRules();
    }

    public override IReadOnlyList<Fault> CheckDisplayRules() => new S6D0144State
    {
        DriverOutput = Registers.DriverOutput,
        DisplayControl = Registers.DisplayControl,
        DisplayInterface = Registers.DisplayInterface,
        GateScan = Registers.GateScan,
        FirstScreen = Registers.FirstScreen,
        SecondScreen = Registers.SecondScreen,
        SourceTiming = Registers.SourceTiming,
        GateTiming = Registers.GateTiming,
    }.CheckRules();

    public override void CheckLevels(LevelCheck check, bool powerOn) => Analog.Check(check, powerOn);
}
