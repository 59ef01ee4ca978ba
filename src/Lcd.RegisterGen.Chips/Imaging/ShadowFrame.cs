using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>
/// What a chip's display RAM should hold, in the chip's own format, and which parts of it the chip may not hold yet.
/// A cell is what one RAM address holds: a pixel, or one column of a page of eight rows. A new frame is white and wholly unsent.
/// </summary>
internal abstract class ShadowFrame
{
    private readonly int _rowsPerCell;

    /// <param name="size">The size in pixels.</param>
    /// <param name="rowsPerCell">The pixel rows that share a cell.</param>
    /// <param name="bytesPerCell">A cell's length on the bus.</param>
    /// <param name="addressingBytes">What it costs on the bus to start one more rectangle.</param>
    protected ShadowFrame(Size size, int rowsPerCell, int bytesPerCell, int addressingBytes)
    {
        _rowsPerCell = rowsPerCell;
        Size = size;
        BytesPerCell = bytesPerCell;
        Cells = CellsOf(new Rectangle(Point.Empty, size)).Size;
        Unsent = new ChangeMap(Cells, addressingBytes / bytesPerCell);
        Unsent.MarkAll();
    }

    /// <summary>The size in pixels.</summary>
    public Size Size { get; }

    public int BytesPerCell { get; }

    public ChangeMap Unsent { get; }

    /// <summary>The size in cells.</summary>
    protected Size Cells { get; }

    /// <summary>The rectangles of cells to send.</summary>
    public ReadOnlySpan<Rectangle> Changes() => Unsent.Cover(BandHeight(Cells.Height));

    /// <summary>How many of these rows of cells one transfer can span: a window takes all, but each page is addressed anew.</summary>
    public int BandHeight(int rows) => _rowsPerCell == 1 ? rows : 1;

    /// <summary>The cells that a rectangle of pixels touches.</summary>
    public Rectangle CellsOf(Rectangle pixels) =>
        Rectangle.FromLTRB(pixels.Left, pixels.Top / _rowsPerCell, pixels.Right, (pixels.Bottom + _rowsPerCell - 1) / _rowsPerCell);

    /// <summary>Converts a bitmap that is not empty into the frame, and marks the cells that this changes as unsent.</summary>
    public void Draw(BitmapView bitmap, Point at)
    {
        // The vector loops check no bounds of their own.
        Bounds.Require(new Rectangle(at, bitmap.Size), Size, "display RAM", nameof(at));
        Convert(bitmap, at);
    }

    /// <summary>A rectangle of cells as the bus takes it, row after row. The span lasts until the frame is next used.</summary>
    public abstract ReadOnlySpan<byte> Bytes(Rectangle cells);

    /// <summary>The color, as 0xAARRGGBB, that the cell at the start of the span gives to its pixel in row <paramref name="y"/>.</summary>
    public abstract uint ColorOf(ReadOnlySpan<byte> cell, int y);

    protected abstract void Convert(BitmapView bitmap, Point at);

    protected static uint Opaque(int red, int green, int blue) => 0xFF000000 | (uint)((red << 16) | (green << 8) | blue);
}
