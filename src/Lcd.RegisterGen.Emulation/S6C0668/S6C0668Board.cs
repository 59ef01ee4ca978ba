using Lcd.RegisterGen.Chips.S6C0668;
using static Lcd.RegisterGen.Emulation.BoardCheck;

namespace Lcd.RegisterGen.Emulation;

/// <summary>The board around a cascade of S6C0668s. The default is an XGA panel's: eight chips at the typical supplies.</summary>
public sealed record S6C0668Board
{
    /// <summary>The chips in the cascade. Each one's DIO2 is wired to the next one's DIO1, and all other inputs are shared.</summary>
    public int ChipCount { get; init; } = S6C0668Chip.XgaChips;

    /// <summary>The lines of the gate driver, which goes back to the first after the last.</summary>
    public int GateLines { get; init; } = S6C0668Chip.MaxLines;

    /// <summary>The logic supply, VDD1.</summary>
    public double SupplyVolts { get; init; } = S6C0668Chip.TypicalLogicSupply;

    /// <summary>The supply of the outputs, VDD2.</summary>
    public double DriverVolts { get; init; } = S6C0668Chip.TypicalDriverSupply;

    /// <summary>VGMA1 to VGMA10. The default is symmetric about half of the typical VDD2.</summary>
    public IReadOnlyList<double> GammaVolts { get; init; } = [6.8, 5.7, 5.1, 4.6, 3.8, 3.2, 2.4, 1.9, 1.3, 0.2];

    /// <summary>CLK2 in hertz. Clocks do not move the virtual time, but they count towards the latch's width and the line's.</summary>
    public double ClockFrequency { get; init; } = S6C0668Chip.TypicalClock;

    /// <summary>Whether the supplies are on from the start, for a host that does not switch them.</summary>
    public bool StartsPowered { get; init; }

    internal S6C0668Board Validated()
    {
        RequireWithin(ChipCount, 1, S6C0668Chip.MaxChips);
        RequireWithin(GateLines, 1, S6C0668Chip.MaxLines);
        RequireWithin(ClockFrequency, 1, S6C0668Chip.MaxClock);
        RequirePositive(SupplyVolts);
        RequirePositive(DriverVolts);
        return this;
    }
}
