namespace Lcd.RegisterGen.Emulation;

/// <summary>What the shared parts need to know of a chip. Every number comes from its map.</summary>
internal sealed record StnFacts
{
    public required int Columns { get; init; }

    public required int Commons { get; init; }

    public required int RamLines { get; init; }

    public required int LinesPerPage { get; init; }

    public required int IconPage { get; init; }

    public required int BytesPerColumn { get; init; }

    public required int ColumnStep { get; init; }

    /// <summary>Whether the column goes back to 0 after the last one, or stays there.</summary>
    public required bool ColumnWraps { get; init; }

    public required TimeSpan ResetPulse { get; init; }

    public required TimeSpan ResetTime { get; init; }

    public required SupplyFacts Supplies { get; init; }

    public required StnSources Sources { get; init; }
}

/// <summary>A chip's regulator and the limits of its supplies, as magnitudes.</summary>
internal sealed record SupplyFacts
{
    /// <summary>Whether the drive levels hang below VDD (V5 is regulated) or stand on VSS (V0 is).</summary>
    public required bool IsNegative { get; init; }

    public required double ReferenceVolts { get; init; }

    public required double TemperatureGradient { get; init; }

    public required double ReferenceTemperature { get; init; }

    public required int MaxContrast { get; init; }

    public required int ContrastDivisor { get; init; }

    public required (double Min, double Max) Supply { get; init; }

    public required double MinBoosterInput { get; init; }

    public required (double Min, double Max) BoosterOutput { get; init; }

    public required (double Min, double Max) DriveVoltage { get; init; }
}

/// <summary>Where a chip's datasheet states each thing that a shared part reports.</summary>
internal sealed record StnSources
{
    public required string Reset { get; init; }

    public required string ResetTiming { get; init; }

    public required string Interface { get; init; }

    public required string Serial { get; init; }

    public required string Addresses { get; init; }

    public required string ReadModifyWrite { get; init; }

    public required string Display { get; init; }

    public required string PowerSave { get; init; }

    public required string PowerStages { get; init; }

    public required string PowerOff { get; init; }

    public required string Regulator { get; init; }

    public required string VoltageLimits { get; init; }
}
