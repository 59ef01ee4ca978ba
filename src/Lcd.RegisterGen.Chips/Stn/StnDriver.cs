using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>
/// What the drivers of the STN chips share: RAM in pages, a line of icons, contrast and scrolling. After a bus fault or
/// <see cref="DisplayDriver.Invalidate"/>, the next use of the bus also repeats every setting.
/// </summary>
public abstract partial class StnDriver : DisplayDriver
{
    /// <summary>A page and the two halves of a column.</summary>
    private protected const int AddressBytes = 3;

    private readonly IBus _bus;
    private readonly StnPanel _panel;
    private readonly IPageFrame _frame;
    private readonly byte[] _icons;
    private int _startLine;

    /// <param name="bus">The chip's bus.</param>
    /// <param name="panel">A panel that has been checked against the chip.</param>
    /// <param name="frame">A page frame of all the RAM that scrolls.</param>
    /// <param name="origin">Where the panel's lowest column and row lie in that RAM.</param>
    /// <param name="hasIcons">Whether the icon line is driven.</param>
    private protected StnDriver(IBus bus, StnPanel panel, ShadowFrame frame, Point origin, bool hasIcons)
        : base(panel, frame, origin)
    {
        ArgumentNullException.ThrowIfNull(bus);
        (_bus, _panel, _frame) = (bus, panel, (IPageFrame)frame);
        _icons = new byte[hasIcons ? frame.Size.Width * frame.BytesPerCell : 0];
        _frame.Dithering = panel.Dithering;
    }

    /// <summary>How later draws turn colors into the glass's shades.</summary>
    public Dithering Dithering
    {
        get => _frame.Dithering;
        set => _frame.Dithering = value;
    }

    /// <summary>The electronic volume, 0 to 63; higher is darker. Set while the display is not on, it takes effect when it is.</summary>
    /// <exception cref="ArgumentException">The level is out of range.</exception>
    public abstract int Contrast { get; set; }

    /// <summary>
    /// How many lines the chip moves the picture up, or left if the picture lies on its side. Nothing is redrawn, and draws keep
    /// their coordinates in the picture. The picture turns on a ring of all the RAM's lines, 64 on the S1D15605 series and 128 on
    /// the S6B0741, so on a smaller glass white lines come between its end and its start.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative, or not less than the lines of RAM.</exception>
    public int Scroll
    {
        get => AlongCommons(_startLine);
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(value, _frame.Size.Height);
            Update(ref _startLine, AlongCommons(value), SendStartLine);
        }
    }

    /// <summary>The RAM line that scrolling puts on the first row of the whole glass.</summary>
    private protected int StartLine => _startLine;

    /// <inheritdoc cref="SetIcons"/>
    /// <param name="column">The icon's segment output.</param>
    /// <param name="lit">Whether it is lit.</param>
    public void SetIcon(int column, bool lit) => SetIcons(column, [lit]);

    /// <summary>Lights or clears dots on the icon common. They are counted by segment output, and neither turn nor scroll.</summary>
    /// <param name="column">The segment output of the first icon.</param>
    /// <param name="lit">Whether each icon from there on is lit.</param>
    /// <exception cref="ArgumentOutOfRangeException">The chip has no such segment.</exception>
    /// <exception cref="InvalidOperationException">The display is not on.</exception>
    /// <exception cref="NotSupportedException">The panel has no icons.</exception>
    public void SetIcons(int column, ReadOnlySpan<bool> lit)
    {
        if (_icons.Length == 0)
        {
            throw new NotSupportedException("The icon line is not driven. Set HasIcons in the panel's description.");
        }

        Bounds.Require(new Rectangle(column, 0, lit.Length, 1), _frame.Size with { Height = 1 }, "icon line", nameof(column));
        RequireOn();
        int count = lit.Length, planes = _frame.BytesPerCell;
        for (int i = 0; i < count; i++)
        {
            _icons.AsSpan((column + i) * planes, planes).Fill(Convert.ToByte(lit[i]));
        }

        if (count > 0)
        {
            Transfer(() =>
            {
                RefreshIfStale();
                SendIcons(column, count);
            });
        }
    }

    private protected abstract void SendAddress(int page, int column);

    private protected abstract void SendIconAddress(int column);

    private protected abstract void SendStartLine(int line);

    private protected sealed override void SendCells(Rectangle cells, ReadOnlySpan<byte> bytes)
    {
        RefreshIfStale();
        SendAddress(cells.Y, cells.X);
        _bus.WriteData(bytes);
    }

    private protected sealed override void ReceiveCells(Rectangle cells, Span<byte> bytes)
    {
        RefreshIfStale();
        SendAddress(cells.Y, cells.X);

        // The first read only loads the bus holder.
        _bus.ReadData(bytes[..1]);
        _bus.ReadData(bytes);
    }

    private protected sealed override void RequireReadable()
    {
        if (!_bus.CanRead)
        {
            throw new NotSupportedException("This bus cannot read. Only the chip's parallel interfaces can.");
        }
    }

    /// <summary>Reads the status word, which the chip gives in every state.</summary>
    private protected T ReadStatus<T>(Func<T> read)
        where T : struct
    {
        RequireReadable();
        T status = default;
        Transfer(() => status = read());
        return status;
    }

    /// <summary>Turns lines in the user's direction into lines in the direction of the commons, or back.</summary>
    private int AlongCommons(int lines) => Viewport.Transform.ReversesY ? (_frame.Size.Height - lines) % _frame.Size.Height : lines;

    private void SendIcons(int column, int count)
    {
        SendIconAddress(column);
        _bus.WriteData(_icons.AsSpan(column * _frame.BytesPerCell, count * _frame.BytesPerCell));
    }
}
