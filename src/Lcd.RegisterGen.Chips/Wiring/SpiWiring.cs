namespace Lcd.RegisterGen.Chips;

/// <summary>The GPIO pins that go with an SPI port.</summary>
public sealed record SpiWiring : BusWiring
{
    /// <summary>The pin on A0, RS or D/C, or null on an interface that has none.</summary>
    public int? RegisterSelect { get; init; }

    private protected override IEnumerable<int?> Pins => [Reset, ChipSelect, RegisterSelect];
}
