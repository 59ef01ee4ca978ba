using System.Drawing;

namespace Lcd.RegisterGen.Chips.S6D0114;

/// <summary>Drives a TFT panel of up to 132 x 176 pixels on a Samsung S6D0114.</summary>
public sealed class S6D0114Driver : S6DDriver
{
    private static readonly S6D0114Panel DefaultPanel = new();

    private readonly S6D0114Device _device;
    private readonly S6D0114Sequence _settings;
    private GvddGain _contrast;
    private (int Lines, VerticalScroll Register) _scroll;

    /// <summary>Checks the panel. Nothing is sent until <see cref="DisplayDriver.PowerOn"/>.</summary>
    /// <param name="bus">The bus to the chip.</param>
    /// <param name="panel">The module. The default uses every output, and RGB565 pixels.</param>
    /// <exception cref="ArgumentException">The chip cannot drive the panel, or the bus cannot carry its pixel format.</exception>
    public S6D0114Driver(IBus bus, S6D0114Panel? panel = null)
        : base(bus, (panel ?? DefaultPanel).Checked(nameof(panel)), S6D0114Panel.GramSize)
    {
        Panel = panel ?? DefaultPanel;
        _device = new S6D0114Device(bus);
        _settings = Panel.ToSequence();
        _contrast = Panel.Regulators.Gvdd;
        Waits = Panel.ToWaits();
    }

    /// <summary>The module.</summary>
    public S6D0114Panel Panel { get; }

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

    /// <summary>
    /// How far the picture is rolled along the gates: up, or to the left if it lies on its side on the chip, in the orientation
    /// of the moment. It rolls through all 176 lines of GRAM, and draws keep their unrolled coordinates. Of two bands, the first rolls.
    /// </summary>
    /// <exception cref="ArgumentException">The value is not 0 to 175.</exception>
    public int Scroll
    {
        get => _scroll.Lines;
        set
        {
            var register = new VerticalScroll { Lines = value };
            if (Viewport.Transform.ReversesY)
            {
                register = new VerticalScroll { Lines = (S6D0114Chip.Rows - value) % S6D0114Chip.Rows };
            }

            Set(ref _scroll, (Lines: value, Register: register), scroll => _device.Write(scroll.Register));
        }
    }

    private protected override S6DWaits Waits { get; }

    private protected override int DummyReads => S6D0114Chip.GramDummyReads;

    /// <summary>Asks the chip which line it is driving, so that a draw can keep clear of the scan.</summary>
    /// <returns>The status word.</returns>
    /// <exception cref="InvalidOperationException">The display is not on.</exception>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public Status ReadStatus() => Ask(_device.ReadStatus);

    private protected override bool ReadsOwnDeviceCode() => _device.Read<DeviceCode>().Raw == DeviceCode.ResetValue;

    // Half an index is a zero too, and would end the count one transfer early, so an index that ends in no zero goes first.
    // On a bus that is in step, all this is three index words, which do nothing.
    private protected override void Realign() => _device.WriteGram().CommandUnchecked(stackalloc byte[S6D0114Chip.ResyncTransfers]);

    private protected override void WriteStartOscillator() => _device.Write(new StartOscillator());

    private protected override void WriteSettings() => _device.Send(_settings).Write(_scroll.Register);

    private protected override void WriteRegulators(bool powerOn) =>
        _device.Write(Panel.Regulators with { Gvdd = _contrast, PowerOn = powerOn });

    private protected override void WritePowerControl(PowerMode mode) => _device.Write(mode switch
    {
        PowerMode.Running => Panel.Power,
        PowerMode.SourcesStopped => Panel.Power with { SourceCurrent = SourceCurrent.Off },
        _ => new PowerControl { Sleep = mode == PowerMode.Sleep, Standby = mode == PowerMode.Standby },
    });

    private protected override void WriteNoEqualizing() => _device.Write(Panel.FrameCycle with { Equalize = 0 });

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
        Scroll = scan.Screens.Swapped ? ScrolledScreen.Second : ScrolledScreen.First,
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
