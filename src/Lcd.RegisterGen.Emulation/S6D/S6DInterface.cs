namespace Lcd.RegisterGen.Emulation;

/// <summary>The host interface that an S6D chip's IM pins choose. The 68 and 80 systems differ only in their strobes.</summary>
public enum S6DInterface
{
    /// <summary>Sixteen data lines: one RGB565 transfer a pixel.</summary>
    Parallel16,

    /// <summary>Eight data lines: two transfers a word, high byte first.</summary>
    Parallel8,

    /// <summary>Eighteen data lines: one RGB666 transfer a pixel.</summary>
    Parallel18,

    /// <summary>Nine data lines: two transfers an RGB666 pixel, high half first.</summary>
    Parallel9,

    /// <summary>SPI, with a start byte before each transfer.</summary>
    Spi,
}
