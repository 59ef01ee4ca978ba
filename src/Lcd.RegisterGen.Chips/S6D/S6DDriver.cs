using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>What the drivers of the S6D0144 and the S6D0114 have in common.</summary>
/// <remarks>A setting that is changed while the display is not on is kept, and takes effect when it is.</remarks>
public abstract partial class S6DDriver : DisplayDriver
{
    private readonly S6DPixelPort _pixels;
    private readonly bool _normallyBlack;
    private readonly S6DScreens _wholeScreen;
    private S6DScreens _screens;
    private bool _eightColors;
    private bool _registersInDoubt;

    private protected S6DDriver(IBus bus, S6DPanel panel, Size gram)
        : base(panel, S6DPixelPort.FrameFor(panel, gram), panel.Offset)
    {
        _pixels = new S6DPixelPort(bus, panel);
        _normallyBlack = panel.NormallyBlack;
        _screens = _wholeScreen = new S6DScreens(new S6DLines(0, gram.Height - 1));
        Bus = bus;
    }

    /// <summary>
    /// Whether the chip saves power by driving each dot fully on or off. A dot is on from half brightness up. The driver keeps
    /// the full picture, and brings it back when this is cleared. A change blanks the display for about a quarter of a second.
    /// </summary>
    public bool EightColors
    {
        get => _eightColors;
        set
        {
            if (value == _eightColors)
            {
                return;
            }

            if (State == DisplayState.On)
            {
                Enter(DisplayState.On, () => SendColorMode(value));
            }
            else
            {
                _eightColors = value;
                Invalidate();
            }
        }
    }

    private protected IBus Bus { get; }

    /// <summary>The reads to discard after the address is set.</summary>
    private protected abstract int DummyReads { get; }

    private S6DScan Scan => new(Reverse: Inverted == _normallyBlack, _eightColors, _screens, Resting: _screens != _wholeScreen);

    /// <summary>
    /// Saves power by showing only the gate lines that an area touches: its rows, or its columns if the picture lies on its side
    /// on the chip. The rest goes blank, and can still be drawn on.
    /// </summary>
    /// <param name="area">What stays visible.</param>
    /// <exception cref="ArgumentException">The area is empty, or not inside the display.</exception>
    public void ShowOnly(Rectangle area) => Set(ref _screens, new S6DScreens(LinesOf(area, nameof(area))), SendScreens);

    /// <summary>Like <see cref="ShowOnly(Rectangle)"/>, with two bands of gate lines.</summary>
    /// <param name="first">What stays visible.</param>
    /// <param name="second">What else does, before or after it.</param>
    /// <exception cref="ArgumentException">An area is empty or not inside the display, or the two share a gate line.</exception>
    public void ShowOnly(Rectangle first, Rectangle second)
    {
        S6DLines one = LinesOf(first, nameof(first)), other = LinesOf(second, nameof(second));
        var screens = one.End < other.Start ? new S6DScreens(one, other)
            : other.End < one.Start ? new S6DScreens(other, one, Swapped: true)
            : throw new ArgumentException("The two areas share a gate line. Show one area that holds both.", nameof(second));
        Set(ref _screens, screens, SendScreens);
    }

    /// <summary>Ends a partial display.</summary>
    public void ShowAll() => Set(ref _screens, _wholeScreen, SendScreens);

    /// <summary>
    /// Checks the wiring: whether the chip answers with the device code that this driver is for. A display that is off is reset
    /// first and stays off, so this can come before any drive voltage does.
    /// </summary>
    /// <returns>Whether it does.</returns>
    /// <exception cref="InvalidOperationException">The display is asleep, or its state is unknown.</exception>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public bool Identify()
    {
        if (State != DisplayState.Off)
        {
            return Ask(ReadsOwnDeviceCode);
        }

        RequireReadable();
        Enter(DisplayState.Off, Restart);
        return ReadsOwnDeviceCode();
    }

    private protected abstract bool ReadsOwnDeviceCode();

    private protected abstract void WriteWindow(Rectangle cells);

    /// <summary>Sets the address, and selects GRAM.</summary>
    private protected abstract void SelectGram(Point address);

    private protected abstract void WriteScreens(S6DScreens screens);

    private protected abstract void WriteDisplayControl(S6DStep step, S6DScan scan);

    /// <summary>Brings a bus back into step that may have stopped in the middle of a word.</summary>
    private protected virtual void Realign()
    {
    }

    /// <summary>Sends a setting if the display is on, and keeps it only if that succeeds.</summary>
    private protected void Set<T>(ref T setting, T value, Action<T> send) => Change(ref setting, value, checkedValue =>
    {
        RestoreRegisters();
        send(checkedValue);
    });

    private protected T Ask<T>(Func<T> question)
        where T : struct
    {
        RequireOn();
        RequireReadable();
        T answer = default;
        Transfer(() =>
        {
            RestoreRegisters();
            answer = question();
        });
        return answer;
    }

    private protected sealed override void SendCells(Rectangle cells, ReadOnlySpan<byte> bytes)
    {
        RestoreRegisters();
        WriteWindow(cells);
        SelectGram(cells.Location);
        _pixels.Write(bytes, _eightColors);
    }

    private protected sealed override void ReceiveCells(Rectangle cells, Span<byte> bytes)
    {
        RestoreRegisters();
        WriteWindow(cells);

        // A read does not move the address on, so each pixel is addressed by itself.
        for (int i = 0, size = _pixels.BytesPerCell; i < cells.Width * cells.Height; i++)
        {
            SelectGram(new Point(cells.X + (i % cells.Width), cells.Y + (i / cells.Width)));
            _pixels.Read(bytes.Slice(i * size, size), DummyReads);
        }
    }

    private protected sealed override void RequireReadable()
    {
        if (!Bus.CanRead)
        {
            throw new NotSupportedException("This bus cannot read from the chip.");
        }
    }

    private protected sealed override void ForgetChipState() => _registersInDoubt = true;

    private protected sealed override void SendInverted(bool inverted)
    {
        RestoreRegisters();
        WriteDisplayControl(S6DStep.Showing, Scan with { Reverse = inverted == _normallyBlack });
    }

    /// <summary>After a fault, gives a display that is on every setting again, since a write that failed may yet have arrived.</summary>
    private void RestoreRegisters()
    {
        if (_registersInDoubt)
        {
            _registersInDoubt = false;
            Realign();
            WriteSettings();
            WriteRegulators(powerOn: true);
            SendScreens(_screens);
        }
    }

    /// <summary>Lines that leave the screens are scanned white before they rest, or they would keep their last picture.</summary>
    private void SendScreens(S6DScreens screens)
    {
        WriteDisplayControl(S6DStep.Showing, Scan with { Screens = _wholeScreen, Resting = false });
        WriteScreens(screens);
        if (screens != _wholeScreen)
        {
            WriteDisplayControl(S6DStep.Showing, Scan with { Screens = screens, Resting = false });
            RestOutside(screens);
        }
    }

    private void RestOutside(S6DScreens screens)
    {
        Bus.Wait(Waits.PartialDisplay);
        WriteDisplayControl(S6DStep.Showing, Scan with { Screens = screens, Resting = true });
    }

    private S6DLines LinesOf(Rectangle area, string parameter) =>
        Viewport.ToChip(area, parameter) is { Width: > 0, Height: > 0 } lines
            ? new S6DLines(lines.Top, lines.Bottom - 1)
            : throw new ArgumentException("The area has no pixels. To show nothing, call Sleep.", parameter);
}
