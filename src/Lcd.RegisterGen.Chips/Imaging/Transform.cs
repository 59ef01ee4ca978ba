using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>One of the eight ways to lay a picture on the glass: its axes are swapped or not, and then each is reversed or not.</summary>
internal readonly record struct Transform(bool SwapsAxes, bool ReversesX, bool ReversesY)
{
    public Transform Inverse => SwapsAxes ? new(true, ReversesY, ReversesX) : this;

    /// <exception cref="ArgumentOutOfRangeException">The orientation holds a value that its enums do not name.</exception>
    public static Transform Of(Orientation orientation, string parameter)
    {
        var (rotation, mirroring) = orientation;
        if (rotation is < Rotation.None or > Rotation.Clockwise270 || mirroring is < Mirroring.None or > Mirroring.Both)
        {
            throw new ArgumentOutOfRangeException(parameter, orientation, "There is no such rotation or mirroring.");
        }

        var mirror = new Transform(false, mirroring.HasFlag(Mirroring.Horizontal), mirroring.HasFlag(Mirroring.Vertical));
        return mirror.Then(new Transform(
            rotation is Rotation.Clockwise90 or Rotation.Clockwise270,
            rotation is Rotation.Clockwise90 or Rotation.Clockwise180,
            rotation is Rotation.Clockwise180 or Rotation.Clockwise270));
    }

    public Transform Then(Transform next) => new(
        SwapsAxes ^ next.SwapsAxes,
        (next.SwapsAxes ? ReversesY : ReversesX) ^ next.ReversesX,
        (next.SwapsAxes ? ReversesX : ReversesY) ^ next.ReversesY);

    public Size Apply(Size size) => SwapsAxes ? new Size(size.Height, size.Width) : size;

    /// <summary>Where a rectangle of a picture of the given size goes.</summary>
    public Rectangle Apply(Rectangle area, Size picture)
    {
        Size whole = Apply(picture), size = Apply(area.Size);
        var (x, y) = SwapsAxes ? (area.Y, area.X) : (area.X, area.Y);
        return new Rectangle(
            ReversesX ? whole.Width - x - size.Width : x, ReversesY ? whole.Height - y - size.Height : y, size.Width, size.Height);
    }

    /// <summary>The bitmap as it lies on the glass: itself if nothing moves, or else a copy in <paramref name="scratch"/>.</summary>
    public BitmapView Apply(BitmapView bitmap, Span<uint> scratch)
    {
        if (this == default)
        {
            return bitmap;
        }

        Size size = Apply(bitmap.Size);
        for (int y = 0; y < size.Height; y++)
        {
            Span<uint> row = scratch.Slice(y * size.Width, size.Width);
            int line = ReversesY ? size.Height - 1 - y : y;
            if (SwapsAxes)
            {
                bitmap.CopyColumn(line, row);
            }
            else
            {
                bitmap.Row(line).CopyTo(row);
            }

            if (ReversesX)
            {
                row.Reverse();
            }
        }

        return new BitmapView(scratch, size.Width, size.Height, bitmap.Order);
    }
}
