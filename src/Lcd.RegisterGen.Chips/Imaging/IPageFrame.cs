using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>A <see cref="PageFrame{TCell}"/>, whatever its number of planes.</summary>
internal interface IPageFrame
{
    Size Size { get; }

    int BytesPerCell { get; }

    Dithering Dithering { get; set; }
}
