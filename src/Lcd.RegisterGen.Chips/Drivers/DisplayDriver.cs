using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>
/// A display. The driver keeps a copy of the picture, and sends a chip that has RAM only what a draw changes, with no allocation.
/// A bad argument throws before anything is sent. If the bus throws, the exception is passed on and the next draw sends
/// the whole picture. A driver does not own its bus, and is for one thread at a time.
/// </summary>
public abstract partial class DisplayDriver
{
    private readonly ShadowFrame _frame;
    private readonly uint[] _scratch;

    /// <param name="panel">A panel that has been checked against the chip.</param>
    /// <param name="frame">The RAM that the driver looks after, from column 0 and row 0.</param>
    /// <param name="origin">Where the panel's lowest column and row lie in that RAM.</param>
    private protected DisplayDriver(DisplayPanel panel, ShadowFrame frame, Point origin)
    {
        Bounds.Require(new Rectangle(origin, panel.Size), frame.Size, "display RAM", nameof(panel));
        Viewport = new Viewport(panel, origin);
        _frame = frame;
        _scratch = new uint[panel.Width * panel.Height];
    }

    /// <summary>The width in pixels, in the present <see cref="Orientation"/>.</summary>
    public int Width => Viewport.Size.Width;

    /// <summary>The height in pixels, in the present <see cref="Orientation"/>.</summary>
    public int Height => Viewport.Size.Height;

    /// <summary>How later draws are mirrored and turned, on top of the panel's mounting. What is already shown stays as it is.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value holds a rotation or mirroring that does not exist.</exception>
    public Orientation Orientation
    {
        get => Viewport.Orientation;
        set => Viewport.Orient(value);
    }

    private protected Viewport Viewport { get; }

    /// <summary>Draws a bitmap at the top left corner.</summary>
    /// <param name="bitmap">The pixels. Alpha is ignored.</param>
    /// <exception cref="ArgumentOutOfRangeException">The bitmap does not fit the display.</exception>
    /// <exception cref="InvalidOperationException">The display is not on.</exception>
    public void Draw(BitmapView bitmap) => Draw(bitmap, Point.Empty);

    /// <summary>Draws a bitmap at a point.</summary>
    /// <param name="bitmap">The pixels. Alpha is ignored.</param>
    /// <param name="at">Where its top left corner goes.</param>
    /// <exception cref="ArgumentOutOfRangeException">The bitmap does not fit the display there.</exception>
    /// <exception cref="InvalidOperationException">The display is not on.</exception>
    public void Draw(BitmapView bitmap, Point at)
    {
        Rectangle target = Viewport.ToChip(new Rectangle(at, bitmap.Size), nameof(bitmap));
        RequireOn();
        Show(Viewport.Transform.Apply(bitmap, _scratch), target.Location);
    }

    /// <summary>Draws a rectangle of a bitmap at a point.</summary>
    /// <param name="bitmap">The pixels. Alpha is ignored.</param>
    /// <param name="source">The rectangle of the bitmap.</param>
    /// <param name="at">Where the rectangle's top left corner goes.</param>
    /// <exception cref="ArgumentOutOfRangeException">The rectangle is not inside the bitmap, or does not fit the display there.</exception>
    /// <exception cref="InvalidOperationException">The display is not on.</exception>
    public void Draw(BitmapView bitmap, Rectangle source, Point at)
    {
        Bounds.Require(source, bitmap.Size, "bitmap", nameof(source));
        Draw(bitmap.Slice(source), at);
    }

    /// <summary>Fills the display with a color.</summary>
    /// <param name="color">The color. Alpha is ignored.</param>
    /// <exception cref="InvalidOperationException">The display is not on.</exception>
    public void Fill(Color color) => Fill(color, new Rectangle(Point.Empty, Viewport.Size));

    /// <summary>Fills a rectangle with a color.</summary>
    /// <param name="color">The color. Alpha is ignored.</param>
    /// <param name="area">The rectangle.</param>
    /// <exception cref="ArgumentOutOfRangeException">The rectangle is not inside the display.</exception>
    /// <exception cref="InvalidOperationException">The display is not on.</exception>
    public void Fill(Color color, Rectangle area)
    {
        Rectangle target = Viewport.ToChip(area, nameof(area));
        RequireOn();
        Span<uint> row = _scratch.AsSpan(0, target.Width);
        row.Fill((uint)color.ToArgb());
        Show(BitmapView.Repeat(row, target.Height), target.Location);
    }

    /// <summary>Reads a rectangle back from the chip's RAM, not from the driver's copy.</summary>
    /// <param name="area">The rectangle.</param>
    /// <param name="pixels">Takes the pixels as 0xAARRGGBB, row after row with no gap.</param>
    /// <exception cref="ArgumentException">The rectangle is not inside the display, or the span is too short for it.</exception>
    /// <exception cref="InvalidOperationException">The display is not on.</exception>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public void Read(Rectangle area, Span<uint> pixels)
    {
        Rectangle source = Viewport.ToChip(area, nameof(area));
        int count = area.Width * area.Height;
        ArgumentOutOfRangeException.ThrowIfLessThan(pixels.Length, count, nameof(pixels));
        RequireOn();
        RequireReadable();
        if (count == 0)
        {
            return;
        }

        Rectangle cells = _frame.CellsOf(source);
        int rowBytes = cells.Width * _frame.BytesPerCell, band = _frame.BandHeight(cells.Height);
        var bytes = new byte[rowBytes * cells.Height];
        Transfer(() =>
        {
            for (int row = 0; row < cells.Height; row += band)
            {
                ReceiveCells(cells with { Y = cells.Y + row, Height = band }, bytes.AsSpan(row * rowBytes, band * rowBytes));
            }
        });

        for (int i = 0; i < count; i++)
        {
            Rectangle pixel = Viewport.ToChip(new Rectangle(area.X + (i % area.Width), area.Y + (i / area.Width), 1, 1), nameof(area));
            int start = ((_frame.CellsOf(pixel).Y - cells.Y) * rowBytes) + ((pixel.X - cells.X) * _frame.BytesPerCell);
            pixels[i] = _frame.ColorOf(bytes.AsSpan(start), pixel.Y);
        }
    }

    /// <summary>Forgets what the chip holds, so that the next draw sends the whole picture. Call it after using the bus yourself.</summary>
    public void Invalidate()
    {
        _frame.Unsent.MarkAll();
        ForgetChipState();
    }

    /// <summary>Addresses a rectangle of cells and writes it. On a chip with pages, Y is the page and the height is 1.</summary>
    private protected abstract void SendCells(Rectangle cells, ReadOnlySpan<byte> bytes);

    /// <summary>Addresses a rectangle of cells and reads it, in the form that <see cref="SendCells"/> takes.</summary>
    private protected abstract void ReceiveCells(Rectangle cells, Span<byte> bytes);

    /// <summary>Throws <see cref="NotSupportedException"/> if the bus cannot read.</summary>
    private protected abstract void RequireReadable();

    /// <summary>Drops whatever the driver remembers of the chip's registers in order to save traffic.</summary>
    private protected virtual void ForgetChipState()
    {
    }

    /// <summary>What a draw sends.</summary>
    private protected virtual ReadOnlySpan<Rectangle> CellsToSend() => _frame.Changes();

    /// <summary>Sends every cell that the chip may not hold.</summary>
    private protected void Flush()
    {
        try
        {
            foreach (Rectangle cells in CellsToSend())
            {
                SendCells(cells, _frame.Bytes(cells));
            }
        }
        catch
        {
            // A transfer that broke off may have left its bytes at any address.
            Invalidate();
            throw;
        }

        _frame.Unsent.Clear();
    }

    private void Show(BitmapView bitmap, Point at)
    {
        if (bitmap.Width > 0 && bitmap.Height > 0)
        {
            _frame.Draw(bitmap, at);
        }

        Flush();
    }
}
