namespace Lcd.RegisterGen.Chips;

/// <summary>The pins that serial and parallel buses have in common.</summary>
public abstract record BusWiring : Wiring
{
    private protected BusWiring()
    {
    }

    /// <summary>The pin on the chip's active-low reset, or null if the board resets the chip.</summary>
    public int? Reset { get; init; }

    /// <summary>The pin on the chip select, or null if an SPI port drives it or it is tied active.</summary>
    public int? ChipSelect { get; init; }

    /// <summary>Whether a high level selects the chip, as on the S1D15605's CS2.</summary>
    public bool ChipSelectActiveHigh { get; init; }
}
