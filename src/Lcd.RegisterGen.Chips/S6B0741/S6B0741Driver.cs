using System.Drawing;

namespace Lcd.RegisterGen.Chips.S6B0741;

/// <summary>Drives a display of four shades on a Samsung S6B0741. On 3-pin SPI it is the bus that announces each run of data.</summary>
public sealed class S6B0741Driver : StnDriver
{
    private readonly S6B0741Device _device;
    private GrayPalette _palette;
    private Band _whole;
    private Band? _partial;

    /// <summary>A driver for a display that is off. Nothing is sent before <see cref="DisplayDriver.PowerOn"/>.</summary>
    /// <param name="bus">The chip's bus, with its reset pin.</param>
    /// <param name="panel">The display. By default: 128 x 128 on a chip that makes its own voltages.</param>
    /// <exception cref="ArgumentException">The chip cannot drive such a panel.</exception>
    public S6B0741Driver(IBus bus, S6B0741Panel? panel = null)
        : base(bus, panel = (panel ?? new()).Checked(nameof(panel)), NewFrame(), panel.Origin, panel.HasIcons)
    {
        Panel = panel;
        _device = new S6B0741Device(bus);
        _palette = panel.Palette;
        _whole = new Band(0, panel.Rows, panel.Voltages);
    }

    /// <summary>The display's description.</summary>
    public S6B0741Panel Panel { get; }

    /// <inheritdoc/>
    /// <remarks>A partial display has a contrast of its own, and <see cref="ShowAll"/> goes back to that of the whole glass.</remarks>
    public override int Contrast
    {
        get => Shown.Voltages.Contrast;
        set
        {
            Band band = Shown with { Voltages = Shown.Voltages with { Contrast = new SetContrastCommand { Level = value }.Level } };
            if (_partial is null)
            {
                Update(ref _whole, band, _ => _device.SetContrast(value));
            }
            else
            {
                Update(ref _partial, band, _ => _device.SetContrast(value));
            }
        }
    }

    /// <summary>How dark the four shades are. Set while the display is not on, it takes effect when it is.</summary>
    /// <exception cref="ArgumentException">A width is out of range, or longer than a row's time.</exception>
    public GrayPalette Palette
    {
        get => _palette;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            value.Check(nameof(value));
            Update(ref _palette, value, palette => palette.SendTo(_device));
        }
    }

    private Band Shown => _partial ?? _whole;

    /// <summary>
    /// Saves power by driving only the commons that an area lies on; the rest of the glass goes white, and keeps what is drawn on it.
    /// The display blinks off meanwhile. Called while the display is not on, it takes effect when it is.
    /// </summary>
    /// <param name="area">What stays visible. It spans at least 16 commons: its height, or its width on a picture on its side.</param>
    /// <param name="voltages">The drive for so few rows. That of the whole glass would turn them black.</param>
    /// <exception cref="ArgumentException">The area is too small or off the display, or the drive does not suit the board.</exception>
    public void ShowOnly(Rectangle area, S6B0741Voltages voltages)
    {
        ArgumentNullException.ThrowIfNull(voltages);
        Rectangle rows = Viewport.ToChip(area, nameof(area));
        Panel.CheckDrive(rows.Height, voltages, nameof(voltages));
        Show(new Band(rows.Y, rows.Height, voltages));
    }

    /// <summary>Ends <see cref="ShowOnly"/>, and drives the whole glass again.</summary>
    public void ShowAll() => Show(null);

    /// <summary>Asks the chip what it is doing, in any state.</summary>
    /// <returns>The status word.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public Status ReadStatus() => ReadStatus(_device.ReadStatus);

    /// <summary>Checks the wiring, in any state: whether the status word has the maker's and size codes of an S6B0741.</summary>
    /// <returns>Whether it has.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public bool Identify()
    {
        Status status = ReadStatus(), expected = default;
        return status.Manufacturer == expected.Manufacturer && status.DisplaySize == expected.DisplaySize;
    }

    private protected override void SendReset() => _device.PulseReset();

    // The order of figure 36.
    private protected override void SendSettings()
    {
        _device
            .SetDuty(Shown.Rows)
            .SetIcons(Panel.HasIcons)
            .SetSegmentDirection(reversed: false)
            .SetCommonDirection(reversed: false)
            .SetFirstCommon(Panel.FirstCommon + Shown.FirstLine)
            .SetLineInversion(Panel.LineInversion)
            .SetAllPoints(on: false)
            .SetInverse(Inverted);
        SendStartLine(StartLine);
        Shown.Voltages.SendTo(_device.StartOscillator());
        _palette.SendTo(_device);
        _device.SetPower(Panel.UsesBooster, Panel.UsesRegulator, Panel.UsesFollowers).LeavePowerSave();
    }

    private protected override void SendPowerSave() => _device.SetDisplay(on: false).EnterPowerSave();

    private protected override void SendNoOperation() => _device.NoOperation();

    private protected override void SendDisplayOn() => _device.SetDisplay(on: true);

    private protected override void SendInverse(bool on) => _device.SetInverse(on);

    // The start line goes to the first common that is driven, so a band further down starts further on in RAM.
    private protected override void SendStartLine(int line) => _device.SetStartLine((line + Shown.FirstLine) % S6B0741Chip.RamLines);

    private protected override void SendIconAddress(int column) => SendColumnOf(new SetIconsCommand { On = true }.Raw, column);

    private protected override void SendAddress(int page, int column) => SendColumnOf(new SetPageCommand { Page = page }.Raw, column);

    private static GrayPageFrame NewFrame() => new(new Size(S6B0741Chip.Columns, S6B0741Chip.RamLines), AddressBytes);

    // The initializers check each command. They go in one transfer rather than three, because on Linux each is a system call.
    private void SendColumnOf(byte pageCommand, int column)
    {
        int offset = column % S6B0741Chip.ColumnStep;
        _device.CommandUnchecked((ReadOnlySpan<byte>)
        [
            pageCommand,
            new SetColumnHighCommand { Column = column - offset }.Raw,
            new SetColumnLowCommand { Offset = offset }.Raw,
        ]);
    }

    // Figure 40 changes the duty in power save, and waking sends every setting.
    private void Show(Band? partial)
    {
        Band? before = _partial;
        bool restarts = State == DisplayState.On && partial != before;
        _partial = partial;
        try
        {
            if (restarts)
            {
                Sleep();
                Wake();
            }
        }
        catch
        {
            _partial = before;
            throw;
        }
    }

    /// <summary>The RAM lines that are driven while nothing is scrolled, and the voltages that suit so many.</summary>
    private sealed record Band(int FirstLine, int Rows, S6B0741Voltages Voltages);
}
