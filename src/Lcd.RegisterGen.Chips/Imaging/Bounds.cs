using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>Checks rectangles. <see cref="Rectangle.Contains(Rectangle)"/> will not do: it overflows, and passes negative sizes.</summary>
internal static class Bounds
{
    public static bool Contain(Rectangle area, Size size) =>
        (area.X | area.Y | area.Width | area.Height) >= 0 && area.Width <= size.Width - area.X && area.Height <= size.Height - area.Y;

    public static void Require(Rectangle area, Size size, string what, string parameter)
    {
        if (!Contain(area, size))
        {
            throw Outside(area, size, what, parameter);
        }
    }

    private static ArgumentOutOfRangeException Outside(Rectangle area, Size size, string what, string parameter) =>
        new(parameter, $"{area.Width} x {area.Height} pixels at ({area.X}, {area.Y}) do not fit the {size.Width} x {size.Height} {what}.");
}
