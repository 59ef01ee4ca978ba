namespace Lcd.RegisterGen.Chips;

/// <summary>The order of a 32-bit pixel's bytes in memory. Drivers ignore the alpha byte.</summary>
public enum PixelOrder
{
    /// <summary>Blue first, so a <see cref="uint"/> reads 0xAARRGGBB: SkiaSharp's Bgra8888 and ImageSharp's Bgra32.</summary>
    Bgra,

    /// <summary>Red first, so a <see cref="uint"/> reads 0xAABBGGRR: SkiaSharp's Rgba8888 and ImageSharp's Rgba32.</summary>
    Rgba,
}
