using System.Drawing;

namespace Lcd.RegisterGen.Chips.S6D0114;

/// <summary>
/// A module built on the S6D0114. The default voltages keep within the chip's limits on any supply that it allows; a module's
/// maker gives the ones that suit its glass.
/// </summary>
public sealed record S6D0114Panel : S6DPanel
{
    // Far below any real oscillator, and high enough that a wait of a few frames stays within minutes.
    private const int LowestFrequency = 1_000;

    /// <summary>Normally white glass on all of the chip's outputs, at about 60 frames a second.</summary>
    public S6D0114Panel()
        : base(S6D0114Chip.Columns, S6D0114Chip.Rows)
    {
    }

    /// <summary>The step-up circuits and the amplifiers' currents while the display is on.</summary>
    public PowerControl Power { get; init; } = new()
    {
        SourceCurrent = SourceCurrent.Medium,
        SupplyCurrent = SupplyCurrent.Medium,
        StepUp = StepUpFactor.Avdd2Vgh5,
    };

    /// <summary>The levels from which the supplies are made.</summary>
    public References References { get; init; } = new() { Reference = ReferenceVoltage.Times0_83 };

    /// <summary>GVDD, which is the first <see cref="S6D0114Driver.Contrast"/>, and Vgoff.</summary>
    public Regulators Regulators { get; init; } = new() { Gvdd = GvddGain.Times1_750, Vgoff = VgoffGain.Times4_0 };

    /// <summary>The levels of the counter electrode.</summary>
    public VcomControl Vcom { get; init; } = new() { High = VcomLevel.Times0_84, Amplitude = VcomAmplitude.Times1_02, NegativeLow = true };

    /// <summary>The gray scale.</summary>
    public S6D0114Gamma Gamma { get; init; }

    /// <summary>Polarity inversion and interlace. The default inverts on every line.</summary>
    public DriveWaveform Waveform { get; init; } = new() { LineInversion = true, AlternateFrames = true };

    /// <summary>The idle lines around each frame.</summary>
    public BlankPeriod BlankPeriod { get; init; }

    /// <summary>The idle lines between the fields of an interlaced frame.</summary>
    public InterlaceBlank InterlaceBlank { get; init; }

    /// <summary>The length of a line, and the timing within it.</summary>
    public FrameCycle FrameCycle { get; init; }

    /// <summary>The oscillator's frequency in hertz, which a resistor on the board sets. Waits of whole frames follow from it.</summary>
    public int OscillatorFrequency { get; init; } = S6D0114Chip.OscillatorFrequency;

    /// <summary>What the lines outside a partial display get.</summary>
    public NonDisplayDrive NonDisplay { get; init; }

    internal static Size GramSize => new(S6D0114Chip.Columns, S6D0114Chip.Rows);

    /// <summary>Throws unless the chip can drive this panel. <see cref="ToSequence"/> checks the registers that it sends.</summary>
    internal S6D0114Panel Checked(string parameter)
    {
        RequireSuits(GramSize, parameter);
        _ = new S6D0114Sequence().Write(Power).Write(Regulators).Write(new DisplayControl { NonDisplay = NonDisplay });
        RequirePowerSettings(
            Regulators.PowerOn || Power.Sleep || Power.Standby,
            Power.SourceCurrent == SourceCurrent.Off || Power.SupplyCurrent == SupplyCurrent.Off,
            parameter);
        Require(
            PixelFormat is not (S6DPixelFormat.Rgb666On8Lines or S6DPixelFormat.Rgb666On16Lines),
            $"The S6D0114 has no {PixelFormat}. Its 8- and 16-bit buses take {S6DPixelFormat.Rgb565}.",
            parameter);
        Require(OscillatorFrequency >= LowestFrequency, $"OscillatorFrequency is in hertz, and at least {LowestFrequency}.", parameter);
        return this;
    }

    /// <summary>The registers that stay as they are while the driver runs. Every gate is scanned, wired to the glass or not.</summary>
    internal S6D0114Sequence ToSequence() => new S6D0114Sequence()
        .Write(new DriverOutput { Lines = S6D0114Chip.Rows, SplitGates = SplitGates })
        .Write(new GateScan())
        .Write(new DisplayInterface())
        .Write(new EntryMode { SwapRedBlue = SwapRedBlue })
        .Write(new WriteMaskGreenBlue()).Write(new WriteMaskRed())
        .Write(Waveform).Write(BlankPeriod).Write(InterlaceBlank).Write(FrameCycle)
        .Write(References).Write(Vcom)
        .Send(Gamma.ToSequence());

    internal S6DWaits ToWaits()
    {
        int lines = S6D0114Chip.Rows + BlankPeriod.FrontPorch + BlankPeriod.BackPorch;
        if (Waveform.Scan == ScanMode.Interlaced)
        {
            lines += InterlaceBlank.AfterFirstField + InterlaceBlank.AfterSecondField;
        }

        double cycles = lines * FrameCycle.LineClocks * FrameCycle.Divider.Divisor();
        return new S6DWaits
        {
            Oscillator = S6D0114Chip.OscillatorWait,
            StepUp = S6D0114Chip.StepUpWait,
            PowerOn = S6D0114Chip.PowerOnWait,
            ColorMode = S6D0114Chip.ColorModeWait,
            DisplayStep = S6DWaits.Frames(S6D0114Chip.DisplayStepFrames, cycles, OscillatorFrequency),
            PartialDisplay = S6DWaits.Frames(S6D0114Chip.PartialDisplayFrames, cycles, OscillatorFrequency),
        };
    }
}
