using System.Drawing;

namespace Lcd.RegisterGen.Chips.S1D15605;

/// <summary>Drives a monochrome display on an Epson S1D15605, or on one of the S1D15606 to S1D15609.</summary>
public sealed class S1D15605Driver : StnDriver
{
    private readonly S1D15605Device _device;
    private SetContrastCommand _contrast;
    private EnableStaticIndicatorCommand _indicator;

    /// <summary>A driver for a display that is off. Nothing is sent before <see cref="DisplayDriver.PowerOn"/>.</summary>
    /// <param name="bus">The chip's bus, with its reset pin.</param>
    /// <param name="panel">The display. By default: 132 x 64 on an S1D15605D00B that makes its own voltages.</param>
    /// <exception cref="ArgumentException">The chip cannot drive such a panel.</exception>
    public S1D15605Driver(IBus bus, S1D15605Panel? panel = null)
        : base(bus, panel = (panel ?? new()).Checked(nameof(panel)), NewFrame(), panel.Offset, hasIcons: true)
    {
        Panel = panel;
        _device = new S1D15605Device(bus);
        _contrast = new SetContrastCommand { Level = panel.Contrast };
    }

    /// <summary>The display's description.</summary>
    public S1D15605Panel Panel { get; }

    /// <inheritdoc/>
    public override int Contrast
    {
        get => _contrast.Level;
        set => Update(ref _contrast, new SetContrastCommand { Level = value }, contrast => _device.SetContrast(contrast.Level));
    }

    /// <summary>What the segment between the FR and FRS pins shows. Set while the display is not on, it takes effect when it is.</summary>
    /// <exception cref="ArgumentException">There is no such mode.</exception>
    public IndicatorMode StaticIndicator
    {
        get => _indicator.Mode;
        set => Update(ref _indicator, new EnableStaticIndicatorCommand { Mode = value }, SendIndicator);
    }

    /// <summary>
    /// Sleeps, but with the oscillator and the <see cref="StaticIndicator"/> still running. <see cref="DisplayDriver.Wake"/> ends it.
    /// A display that is asleep is left alone.
    /// </summary>
    /// <exception cref="InvalidOperationException">The display has not been powered on.</exception>
    public void Standby() => FallAsleep(() =>
    {
        EndBrokenCommand();
        _device.EnableStaticIndicator(StaticIndicator).EnterPowerSave();
    });

    /// <summary>Asks the chip what it is doing, in any state. The series has no identification code.</summary>
    /// <returns>The status word.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public Status ReadStatus() => ReadStatus(_device.ReadStatus);

    private protected override void SendReset() => _device.Wait(S1D15605Chip.OscillatorStartTime).PulseReset();

    // Section 8 (1) wants power control within 5 ms of the reset, so it comes before any RAM is written.
    private protected override void SendSettings()
    {
        _device
            .SetBias(Panel.Bias)
            .SetSegmentDirection(reversed: false)
            .SetCommonDirection(reversed: false)
            .SetResistorRatio(Panel.ResistorRatio)
            .SetContrast(Contrast)
            .SetPower(Panel.UsesBooster, Panel.UsesRegulator, Panel.UsesFollowers)
            .LeavePowerSave()
            .SetStartLine(StartLine)
            .SetInverse(Inverted);
        SendIndicator(_indicator);
    }

    private protected override void SendPowerSave() => _device.DisableStaticIndicator().EnterPowerSave();

    // Section 8 (3): only the reset pin drains V5 on a D11B, while on the other grades a reset would end power save.
    private protected override void SendDischarge()
    {
        if (Panel.Grade == Grade.D11B)
        {
            _device.PulseReset();
        }
    }

    private protected override void SendNoOperation() => _device.NoOperation();

    private protected override void SendDisplayOn() => _device.SetDisplay(on: true);

    private protected override void SendInverse(bool on) => _device.SetInverse(on);

    private protected override void SendStartLine(int line) => _device.SetStartLine(line);

    private protected override void SendIconAddress(int column) => SendAddress(S1D15605Chip.IconPage, column);

    // The initializers check each command. They go in one transfer rather than three, because on Linux each is a system call.
    private protected override void SendAddress(int page, int column)
    {
        int offset = column % S1D15605Chip.ColumnStep;
        _device.CommandUnchecked((ReadOnlySpan<byte>)
        [
            new SetPageCommand { Page = page }.Raw,
            new SetColumnHighCommand { Column = column - offset }.Raw,
            new SetColumnLowCommand { Offset = offset }.Raw,
        ]);
    }

    private static MonoPageFrame NewFrame() => new(new Size(S1D15605Chip.Columns, S1D15605Chip.RamLines), AddressBytes);

    private void SendIndicator(EnableStaticIndicatorCommand indicator)
    {
        if (indicator.Mode == IndicatorMode.Off)
        {
            _device.DisableStaticIndicator();
        }
        else
        {
            _device.EnableStaticIndicator(indicator.Mode);
        }
    }
}
