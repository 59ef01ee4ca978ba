namespace Lcd.RegisterGen.Chips;

/// <summary>How a parallel bus times its transfers. The chip's straps choose one.</summary>
public enum ParallelProtocol
{
    /// <summary>An active-low write strobe and an active-low read strobe: the 80 system.</summary>
    Intel8080,

    /// <summary>An active-high enable strobe, and a line that is high to read and low to write: the 68 system.</summary>
    Motorola6800,
}

/// <summary>The GPIO pins of a parallel bus.</summary>
public sealed record ParallelWiring : BusWiring
{
    /// <summary>The kind of strobes. The default is the 8080's.</summary>
    public ParallelProtocol Protocol { get; init; }

    /// <summary>The 8, 9, 16 or 18 pins on the data lines that the chip's interface uses, the lowest line first.</summary>
    public required IReadOnlyList<int> Data { get; init; }

    /// <summary>The pin on A0, RS or D/C.</summary>
    public required int RegisterSelect { get; init; }

    /// <summary>The pin on the 8080's WR, or the 6800's E.</summary>
    public required int Strobe { get; init; }

    /// <summary>The pin on the 8080's RD or the 6800's R/W, or null if that line is tied so that the bus only writes.</summary>
    public int? Read { get; init; }

    private protected override IEnumerable<int?> Pins => [Reset, ChipSelect, RegisterSelect, Strobe, Read, .. Data];

    /// <inheritdoc/>
    public override void Validate()
    {
        if (Data?.Count is not (8 or 9 or 16 or 18))
        {
            throw new ArgumentException($"A parallel bus has 8, 9, 16 or 18 data lines, not {Data?.Count ?? 0}.");
        }

        if (!Enum.IsDefined(Protocol))
        {
            throw new ArgumentException($"There is no parallel protocol {Protocol}.");
        }

        base.Validate();
    }
}
