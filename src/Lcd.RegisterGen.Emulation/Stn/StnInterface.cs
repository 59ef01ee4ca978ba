namespace Lcd.RegisterGen.Emulation;

/// <summary>The ways in which a host reaches an STN chip.</summary>
public enum StnInterface
{
    /// <summary>The 8-bit bus, with 8080 or 6800 strobes. Only this one can read.</summary>
    Parallel,

    /// <summary>Clock, data, chip select and a register-select pin.</summary>
    Spi,

    /// <summary>The S6B0741's SPI with no register-select pin: a length command announces the data.</summary>
    ThreePinSpi,
}
