using static Lcd.RegisterGen.Emulation.BoardCheck;

namespace Lcd.RegisterGen.Emulation;

/// <summary>How an STN chip is wired. Voltages are magnitudes, although the S1D15605 makes its own below VDD.</summary>
public abstract record StnBoard
{
    private protected StnBoard(double supplyVolts, double temperature) => (SupplyVolts, Temperature) = (supplyVolts, temperature);

    /// <summary>The host interface that the straps select. The default is the parallel bus.</summary>
    public StnInterface Interface { get; init; }

    /// <summary>The logic supply, VDD. The default is 3 V.</summary>
    public double SupplyVolts { get; init; }

    /// <summary>The booster's input (VSS2 or VCI), if it is not the logic supply.</summary>
    public double? BoosterInputVolts { get; init; }

    /// <summary>Which drive voltages the board feeds in. By default the chip makes them all.</summary>
    public ExternalSupply ExternalSupply { get; init; }

    /// <summary>The voltage that <see cref="ExternalSupply"/> names: VOUT, or else the whole drive voltage.</summary>
    public double? ExternalVolts { get; init; }

    /// <summary>A reference that the board feeds to the regulator (VRS or VEXT) in place of the built-in one.</summary>
    public double? ReferenceVolts { get; init; }

    /// <summary>The board's own resistors on the VR pin, in place of the built-in ones.</summary>
    public RegulatorResistors? Resistors { get; init; }

    /// <summary>The temperature in °C, which moves the built-in reference. The default is 25.</summary>
    public double Temperature { get; init; }

    /// <summary>A seed for the noise that RAM starts with, as it does on silicon. By default RAM starts as zeros.</summary>
    public int? NoiseSeed { get; init; }

    private protected void Validate(double minTemperature, double maxTemperature)
    {
        Require(Enum.IsDefined(Interface), $"{Interface} is not an interface.");
        Require(Enum.IsDefined(ExternalSupply), $"{ExternalSupply} is not an external supply.");
        RequirePositive(SupplyVolts);
        RequirePositive(BoosterInputVolts);
        RequirePositive(ExternalVolts);
        RequirePositive(ReferenceVolts);
        RequirePositive(Resistors?.Ra, nameof(RegulatorResistors.Ra));
        RequirePositive(Resistors?.Rb, nameof(RegulatorResistors.Rb));
        Require(
            (ExternalSupply == ExternalSupply.None) == (ExternalVolts is null),
            $"An external supply and its voltage go together: give both, or neither.");
        Require(
            Temperature >= minTemperature && Temperature <= maxTemperature,
            $"The chip works from {minTemperature} to {maxTemperature} °C, not at {Temperature} °C (Table 17).");
    }
}
