namespace Lcd.RegisterGen.Chips.S6C0668;

/// <summary>The GPIO pins on a cascade of S6C0668s and on its board. TEST is tied low.</summary>
public sealed record S6C0668Wiring : Wiring
{
    /// <summary>The 36 pins on the data lines: D00 to D05, then D10 to D15, and so on to D55.</summary>
    public required IReadOnlyList<int> Data { get; init; }

    /// <summary>The pin on CLK2.</summary>
    public required int Clock { get; init; }

    /// <summary>The pin on CLK1, which also steps the gate driver.</summary>
    public required int Latch { get; init; }

    /// <summary>The pin on the DIO1 or DIO2 at which the cascade starts.</summary>
    public required int StartPulse { get; init; }

    /// <summary>The pin on POL.</summary>
    public required int Polarity { get; init; }

    /// <summary>The pin on DATPOL.</summary>
    public required int InvertData { get; init; }

    /// <summary>The pin on SHL.</summary>
    public required int Shift { get; init; }

    /// <summary>The pin whose rising edge sends the gate driver back to its first line.</summary>
    public required int FrameStart { get; init; }

    /// <summary>The pin that is high to switch VDD1 on, or null if the board does that.</summary>
    public int? LogicSupply { get; init; }

    /// <summary>The pin that is high to switch VDD2 on, or null if the board does that.</summary>
    public int? DriverSupply { get; init; }

    /// <summary>The pin that is high to switch the gamma references on, or null if the board does that.</summary>
    public int? GammaSupply { get; init; }

    private protected override IEnumerable<int?> Pins =>
        [Clock, Latch, StartPulse, Polarity, InvertData, Shift, FrameStart, LogicSupply, DriverSupply, GammaSupply, .. Data];

    /// <summary>The pin that switches a supply, if one does.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The chip has no such supply.</exception>
    public int? PinOf(Supply supply) => supply switch
    {
        Supply.Logic => LogicSupply,
        Supply.Driver => DriverSupply,
        Supply.Gamma => GammaSupply,
        _ => throw new ArgumentOutOfRangeException(nameof(supply), supply, "The chip has no such supply."),
    };

    /// <inheritdoc/>
    public override void Validate()
    {
        const int Lines = S6C0668Chip.DotsPerWord * S6C0668Chip.BitsPerDot;
        if (Data?.Count != Lines)
        {
            throw new ArgumentException($"The S6C0668 has {Lines} data lines, not {Data?.Count ?? 0}.");
        }

        base.Validate();
    }
}
