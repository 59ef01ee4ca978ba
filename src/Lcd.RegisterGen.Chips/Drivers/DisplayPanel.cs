using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>
/// The glass that a chip drives. Its size and offset are in the chip's own coordinates, however it is mounted: x counts
/// segment outputs or triples of source outputs, and y counts common or gate outputs.
/// </summary>
public abstract record DisplayPanel
{
    private protected DisplayPanel(int width, int height) => (Width, Height) = (width, height);

    /// <summary>The columns that are wired to the glass.</summary>
    public int Width { get; init; }

    /// <summary>The rows that are wired to the glass.</summary>
    public int Height { get; init; }

    /// <summary>The lowest column and row of the chip that are wired to the glass.</summary>
    public Point Offset { get; init; }

    /// <summary>What must be done to a picture for it to appear upright on the glass as it is wired and mounted.</summary>
    public Orientation Mounting { get; init; }

    internal Size Size => new(Width, Height);

    /// <summary>Throws unless the glass has a size, lies within the chip's outputs, and has a mounting that exists.</summary>
    internal void RequireFits(Size outputs, string parameter)
    {
        if (Width < 1 || Height < 1)
        {
            throw new ArgumentOutOfRangeException(parameter, $"A panel of {Width} x {Height} has no pixels.");
        }

        Bounds.Require(new Rectangle(Offset, Size), outputs, "that the chip can drive", parameter);
        _ = Transform.Of(Mounting, parameter);
    }
}
