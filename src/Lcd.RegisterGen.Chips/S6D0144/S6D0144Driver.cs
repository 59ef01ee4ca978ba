using System.Drawing;

namespace Lcd.RegisterGen.Chips.S6D0144;

/// <summary>Drives a TFT panel of up to 128 x 160 pixels on a Samsung S6D0144.</summary>
public sealed class S6D0144Driver : S6DDriver
{
    private static readonly S6D0144Panel DefaultPanel = new();

    private readonly S6D0144Device _device;
    private readonly S6D0144Sequence _settings;
    private GvddGain _contrast;

    /// <summary>Checks the panel. Nothing is sent until <see cref="DisplayDriver.PowerOn"/>.</summary>
    /// <param name="bus">The bus to the chip.</param>
    /// <param name="panel">The module. The default uses every output, and RGB565 pixels.</param>
    /// <exception cref="ArgumentException">The chip cannot drive the panel, or the bus cannot carry its pixel format.</exception>
    public S6D0144Driver(IBus bus, S6D0144Panel? panel = null)
        : base(bus, (panel ?? DefaultPanel).Checked(nameof(panel)), S6D0144Panel.GramSize)
    {
        Panel = panel ?? DefaultPanel;
        _device = new S6D0144Device(bus);
        _settings = Panel.ToSequence();
        _contrast = Panel.Regulators.Gvdd;
        Waits = Panel.ToWaits();
    }

    /// <summary>The module.</summary>
    public S6D0144Panel Panel { get; }

    /// <summary>
    /// GVDD, the top of the gray scale: more of it gives a deeper black, and VCOM follows it. The driver does not know the
    /// board's supply, so it cannot tell whether GVDD stays far enough below AVDD; the emulator can.
    /// </summary>
    /// <exception cref="ArgumentException">There is no such gain.</exception>
    public GvddGain Contrast
    {
        get => _contrast;
        set => Set(
            ref _contrast,
            Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "There is no such gain."),
            gain => _device.Write(Panel.Regulators with { Gvdd = gain, PowerOn = true }));
    }

    private protected override S6DWaits Waits { get; }

    private protected override int DummyReads => S6D0144Chip.GramDummyReads;

    /// <summary>
    /// Saves the most power, by cutting the chip's core supply. It needs the DSTB_EN pin high and the reset pin wired.
    /// <see cref="DisplayDriver.Wake"/> resets the chip and sends the picture again. A display that is asleep is left alone.
    /// </summary>
    /// <exception cref="InvalidOperationException">The display has not been powered on.</exception>
    public void DeepStandby() => SavePower(PowerMode.DeepStandby);

    /// <summary>Asks the chip which line it is driving, so that a draw can keep clear of the scan.</summary>
    /// <returns>The status word.</returns>
    /// <exception cref="InvalidOperationException">The display is not on.</exception>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public Status ReadStatus() => Ask(_device.ReadStatus);

    private protected override bool ReadsOwnDeviceCode() => _device.Read<DeviceCode>().Raw == DeviceCode.ResetValue;

    private protected override void WriteStartOscillator() => _device.Write(new StartOscillator());

    private protected override void WriteSettings() => _device.Send(_settings);

    private protected override void WriteRegulators(bool powerOn) =>
        _device.Write(Panel.Regulators with { Gvdd = _contrast, PowerOn = powerOn });

    private protected override void WritePowerControl(PowerMode mode) => _device.Write(mode switch
    {
        PowerMode.Running => Panel.Power,
        PowerMode.SourcesStopped => Panel.Power with { SourceCurrent = SourceCurrent.Off },
        _ => new PowerControl
        {
            Sleep = mode == PowerMode.Sleep,
            Standby = mode == PowerMode.Standby,
            DeepStandby = mode == PowerMode.DeepStandby,
        },
    });

    private protected override void WriteNoEqualizing() => _device.Write(Panel.SourceTiming with { Equalize = 0 });

    private protected override void WriteDisplayControl(S6DStep step, S6DScan scan) => _device.Write(new DisplayControl
    {
        Output = step.Output switch
        {
            S6DOutput.Picture => SourceOutput.Picture,
            S6DOutput.Blank => SourceOutput.Blank,
            S6DOutput.Grounded => SourceOutput.Grounded,
            _ => SourceOutput.Off,
        },
        GatesOn = step.GatesOn,
        ScanGates = step.ScanGates,
        Reverse = scan.Reverse,
        EightColors = scan.EightColors,
        SplitScreen = scan.Screens.Lower is not null,
        NonDisplay = scan.Resting ? Panel.NonDisplay : NonDisplayDrive.White,
    });

    private protected override void WriteScreens(S6DScreens screens)
    {
        _device.Write(new FirstScreen { Start = screens.Upper.Start, End = screens.Upper.End });
        if (screens.Lower is { } lower)
        {
            _device.Write(new SecondScreen { Start = lower.Start, End = lower.End });
        }
    }

    private protected override void WriteWindow(Rectangle cells) => _device
        .Write(new HorizontalWindow { Start = cells.Left, End = cells.Right - 1 })
        .Write(new VerticalWindow { Start = cells.Top, End = cells.Bottom - 1 });

    private protected override void SelectGram(Point address) =>
        _device.Write(new GramAddress { X = address.X, Y = address.Y }).WriteGram();
}
