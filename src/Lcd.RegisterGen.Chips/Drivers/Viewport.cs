using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>Maps the user's coordinates to the chip's, through the user's orientation and then the panel's mounting.</summary>
internal sealed class Viewport
{
    private readonly Rectangle _glass;
    private readonly Transform _mounting;

    /// <param name="panel">The panel.</param>
    /// <param name="origin">Where its lowest column and row lie in the chip.</param>
    public Viewport(DisplayPanel panel, Point origin)
    {
        _glass = new Rectangle(origin, panel.Size);
        Transform = _mounting = Transform.Of(panel.Mounting, nameof(panel));
    }

    public Orientation Orientation { get; private set; }

    /// <summary>The orientation and the mounting together.</summary>
    public Transform Transform { get; private set; }

    /// <summary>The size that the user sees.</summary>
    public Size Size => Transform.Apply(_glass.Size);

    public void Orient(Orientation value)
    {
        Transform = Transform.Of(value, nameof(value)).Then(_mounting);
        Orientation = value;
    }

    /// <exception cref="ArgumentOutOfRangeException">The rectangle is not inside the display.</exception>
    public Rectangle ToChip(Rectangle area, string parameter)
    {
        Bounds.Require(area, Size, "display", parameter);
        Rectangle onGlass = Transform.Apply(area, Size);
        onGlass.Offset(_glass.Location);
        return onGlass;
    }
}
