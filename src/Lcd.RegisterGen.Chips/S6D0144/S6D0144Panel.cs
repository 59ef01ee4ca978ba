using System.Drawing;

namespace Lcd.RegisterGen.Chips.S6D0144;

/// <summary>
/// A module built on the S6D0144. The default voltages keep within the chip's limits on any supply that it allows; a module's
/// maker gives the ones that suit its glass.
/// </summary>
public sealed record S6D0144Panel : S6DPanel
{
    /// <summary>Normally white glass on all of the chip's outputs, at about 60 frames a second.</summary>
    public S6D0144Panel()
        : base(S6D0144Chip.Columns, S6D0144Chip.Rows)
    {
    }

    /// <summary>The step-up circuits and the amplifiers' currents while the display is on.</summary>
    public PowerControl Power { get; init; } = new()
    {
        SourceCurrent = SourceCurrent.Medium,
        SupplyCurrent = SupplyCurrent.Medium,
        StepUp = StepUpFactor.Plus6Minus4,
    };

    /// <summary>The levels from which the supplies are made.</summary>
    public References References { get; init; } = new() { Vci1 = Vci1Voltage.Volts2_58, Reference = ReferenceVoltage.Volts2_389 };

    /// <summary>GVDD, which is the first <see cref="S6D0144Driver.Contrast"/>, and where VcomH comes from.</summary>
    public Regulators Regulators { get; init; } = new() { Gvdd = GvddGain.Times1_75 };

    /// <summary>The levels of the counter electrode.</summary>
    public VcomControl Vcom { get; init; } = new() { High = 88, Amplitude = 94, NegativeLow = true };

    /// <summary>Whether VcomH comes from the MTP cells, which the module's maker programmed, instead of <see cref="Vcom"/>.</summary>
    public bool UseMtp { get; init; }

    /// <summary>The gray scale.</summary>
    public S6D0144Gamma Gamma { get; init; }

    /// <summary>Polarity inversion and interlace. The default inverts on every line.</summary>
    public DriveWaveform Waveform { get; init; } = new() { Inversion = Inversion.Line };

    /// <summary>The idle lines around each frame.</summary>
    public BlankPeriod BlankPeriod { get; init; } = new() { FrontPorch = 5, BackPorch = 3 };

    /// <summary>The length of a line.</summary>
    public FrameCycle FrameCycle { get; init; } = new() { LineClocks = 24 };

    /// <summary>The oscillator's trim.</summary>
    public OscillatorControl Oscillator { get; init; }

    /// <summary>The timing of the sources within a line.</summary>
    public SourceTiming SourceTiming { get; init; }

    /// <summary>The timing of the gates within a line.</summary>
    public GateTiming GateTiming { get; init; }

    /// <summary>The charge pumps' low-power clocks.</summary>
    public PumpLowPower PumpLowPower { get; init; }

    /// <summary>What the lines outside a partial display get.</summary>
    public NonDisplayDrive NonDisplay { get; init; }

    internal static Size GramSize => new(S6D0144Chip.Columns, S6D0144Chip.Rows);

    /// <summary>Throws unless the chip can drive this panel. <see cref="ToSequence"/> checks the registers that it sends.</summary>
    internal S6D0144Panel Checked(string parameter)
    {
        RequireSuits(GramSize, parameter);
        _ = new S6D0144Sequence().Write(Power).Write(Regulators).Write(new DisplayControl { NonDisplay = NonDisplay });
        RequirePowerSettings(
            Regulators.PowerOn || Power.Sleep || Power.Standby || Power.DeepStandby,
            Power.SourceCurrent == SourceCurrent.Off || Power.SupplyCurrent == SupplyCurrent.Off,
            parameter);
        Require(Enum.IsDefined(Regulators.Gvdd), "Set Regulators.Gvdd: its reset code gives no level.", parameter);
        if (new S6D0144State { SourceTiming = SourceTiming, GateTiming = GateTiming }.CheckRules() is [var fault, ..])
        {
            throw new DatasheetException(fault);
        }

        return this;
    }

    /// <summary>The registers that stay as they are while the driver runs. Every gate is scanned, wired to the glass or not.</summary>
    internal S6D0144Sequence ToSequence() => new S6D0144Sequence()
        .Write(new DriverOutput { Lines = S6D0144Chip.Rows, SplitGates = SplitGates })
        .Write(new GateScan())
        .Write(new DisplayInterface())
        .Write(new EntryMode
        {
            SwapRedBlue = SwapRedBlue,
            Transfer = PixelFormat is S6DPixelFormat.Rgb666On8Lines or S6DPixelFormat.Rgb666On16Lines
                ? PixelTransfer.Bits16Then2
                : PixelTransfer.Normal,
        })
        .Write(Waveform).Write(BlankPeriod).Write(FrameCycle).Write(Oscillator).Write(SourceTiming).Write(GateTiming)
        .Write(new MtpControl { UseMtp = UseMtp }).Write(References).Write(Vcom).Write(PumpLowPower)
        .Send(Gamma.ToSequence());

    internal S6DWaits ToWaits()
    {
        int lines = S6D0144Chip.Rows + BlankPeriod.FrontPorch + BlankPeriod.BackPorch;
        double cycles = lines * FrameCycle.LineClocks * FrameCycle.Divider.Divisor();
        double hertz = S6D0144Chip.OscillatorFrequency * Oscillator.Speed.Ratio();
        return new S6DWaits
        {
            Oscillator = S6D0144Chip.OscillatorWait,
            StepUp = S6D0144Chip.StepUpWait,
            PowerOn = S6D0144Chip.PowerOnWait,
            ColorMode = S6D0144Chip.ColorModeWait,
            DisplayStep = S6DWaits.Frames(S6D0144Chip.DisplayStepFrames, cycles, hertz),
            PartialDisplay = S6DWaits.Frames(S6D0144Chip.PartialDisplayFrames, cycles, hertz),
        };
    }
}
