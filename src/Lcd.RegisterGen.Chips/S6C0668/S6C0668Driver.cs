using System.Drawing;

namespace Lcd.RegisterGen.Chips.S6C0668;

/// <summary>
/// Drives a cascade of S6C0668s. The chips have no RAM, so every draw scans a whole frame out, and between draws the glass
/// needs <see cref="Refresh"/> at its frame rate. The chips cannot be read.
/// </summary>
public sealed class S6C0668Driver : DisplayDriver
{
    private readonly IS6C0668Pins _pins;
    private readonly Rgb666Frame _frame;
    private readonly LineScanner _scanner;
    private readonly Rectangle[] _wholeFrame;

    /// <summary>Makes a driver. Nothing is sent until <see cref="DisplayDriver.PowerOn"/>.</summary>
    /// <param name="pins">The cascade's pins, or an emulator.</param>
    /// <param name="panel">The glass, or null for an XGA panel.</param>
    /// <exception cref="ArgumentException">The panel does not fit its cascade, or has a setting that does not exist.</exception>
    public S6C0668Driver(IS6C0668Pins pins, S6C0668Panel? panel = null)
        : this(pins ?? throw new ArgumentNullException(nameof(pins)), panel ??= new S6C0668Panel(), FrameFor(panel))
    {
    }

    private S6C0668Driver(IS6C0668Pins pins, S6C0668Panel panel, Rgb666Frame frame)
        : base(panel, frame, panel.Offset)
    {
        Panel = panel;
        _pins = pins;
        _frame = frame;
        _scanner = new LineScanner(pins, panel, frame.Size.Width);
        _wholeFrame = [new Rectangle(Point.Empty, frame.Size)];
    }

    /// <summary>The glass.</summary>
    public S6C0668Panel Panel { get; }

    /// <summary>Scans the picture out once more, in the opposite polarity.</summary>
    /// <exception cref="InvalidOperationException">The display is not on.</exception>
    public void Refresh()
    {
        RequireOn();
        Flush();
    }

    private protected override ReadOnlySpan<Rectangle> CellsToSend() => _wholeFrame;

    private protected override void SendCells(Rectangle cells, ReadOnlySpan<byte> bytes) => _scanner.Scan(bytes, Inverted);

    private protected override void SendInverted(bool inverted) => _scanner.Scan(_frame.Bytes(_wholeFrame[0]), inverted);

    private protected override void ReceiveCells(Rectangle cells, Span<byte> bytes) => RequireReadable();

    private protected override void RequireReadable() => throw new NotSupportedException("The S6C0668 has no RAM to read back.");

    private protected override void ForgetChipState() => _scanner.Forget();

    private protected override void SendPowerOn()
    {
        Switch(Supply.Logic, true);
        _scanner.ClearShiftRegisters();
        SendWake();
    }

    private protected override void SendWake()
    {
        Switch(Supply.Driver, true);
        Switch(Supply.Gamma, true);
        Flush();
    }

    // The chip has no power-saving mode of its own, so the analog supplies go off and the logic stays up.
    private protected override void SendSleep()
    {
        Switch(Supply.Gamma, false);
        Switch(Supply.Driver, false);
    }

    private protected override void SendPowerOff(DisplayState from)
    {
        if (from != DisplayState.Asleep)
        {
            SendSleep();
        }

        _pins.SetControl(default);
        Switch(Supply.Logic, false);
    }

    // No frame is ever sent in part. A high price for a part keeps the unused room for a list of parts small.
    private static Rgb666Frame FrameFor(S6C0668Panel panel) => new(panel.Check(nameof(panel)), addressingBytes: S6C0668Chip.Outputs);

    private void Switch(Supply supply, bool enabled)
    {
        _pins.SetSupply(supply, enabled);
        _pins.Wait(Panel.SettleTime);
    }
}
