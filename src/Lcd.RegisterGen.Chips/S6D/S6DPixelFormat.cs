namespace Lcd.RegisterGen.Chips;

/// <summary>How a pixel crosses the bus to an S6D0144 or S6D0114. It must suit the interface that the chip's IM pins choose.</summary>
public enum S6DPixelFormat
{
    /// <summary>65,536 colors in two bytes: for SPI and the 8- and 16-bit buses.</summary>
    Rgb565,

    /// <summary>262,144 colors in one transfer of the 18-bit bus, which must be an <see cref="IWideBus"/>.</summary>
    Rgb666On18Lines,

    /// <summary>262,144 colors in two transfers of the 9-bit bus, which must be an <see cref="IWideBus"/>.</summary>
    Rgb666On9Lines,

    /// <summary>262,144 colors in two transfers of the 16-bit bus. Only the S6D0144 has it.</summary>
    Rgb666On16Lines,

    /// <summary>262,144 colors in three transfers of the 8-bit bus. Only the S6D0144 has it.</summary>
    Rgb666On8Lines,
}
