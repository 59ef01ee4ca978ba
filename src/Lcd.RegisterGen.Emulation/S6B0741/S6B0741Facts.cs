using Lcd.RegisterGen.Chips.S6B0741;

namespace Lcd.RegisterGen.Emulation;

/// <summary>The map's numbers, in the shape that the shared parts take.</summary>
internal static class S6B0741Facts
{
    public static StnFacts All { get; } = new()
    {
        Columns = S6B0741Chip.Columns,
        Commons = S6B0741Chip.Commons,
        RamLines = S6B0741Chip.RamLines,
        LinesPerPage = S6B0741Chip.LinesPerPage,
        IconPage = S6B0741Chip.IconPage,
        BytesPerColumn = S6B0741Chip.BytesPerColumn,
        ColumnStep = S6B0741Chip.ColumnStep,
        ColumnWraps = true,
        ResetPulse = S6B0741Chip.ResetPulse,
        ResetTime = S6B0741Chip.ResetTime,
        Supplies = new()
        {
            IsNegative = false,
            ReferenceVolts = S6B0741Chip.ReferenceVolts,
            TemperatureGradient = S6B0741Chip.TemperatureGradient,
            ReferenceTemperature = S6B0741Chip.ReferenceTemperature,
            MaxContrast = S6B0741Chip.MaxContrast,
            ContrastDivisor = S6B0741Chip.ContrastDivisor,
            Supply = (S6B0741Chip.MinSupply, S6B0741Chip.MaxSupply),
            MinBoosterInput = S6B0741Chip.MinBoosterInput,
            BoosterOutput = (S6B0741Chip.MinBoosterOutput, S6B0741Chip.MaxBoosterOutput),
            DriveVoltage = (S6B0741Chip.MinDriveVoltage, S6B0741Chip.MaxDriveVoltage),
        },
        Sources = new()
        {
            Reset = "Reset Circuit, page 40",
            ResetTiming = "Figure 44",
            Interface = "Table 8",
            Serial = "Serial Interface, figures 5 and 6",
            Addresses = "Display Data RAM, page 22",
            ReadModifyWrite = "Table 16, Reset Modify-Read",
            Display = "Table 16, Display ON/OFF",
            PowerSave = "Table 16, Power Save",
            PowerStages = "Table 11",
            PowerOff = "Figure 39",
            Regulator = "Equations 1 and 2",
            VoltageLimits = "Table 18",
        },
    };
}
