using Lcd.RegisterGen.Chips.S1D15605;

namespace Lcd.RegisterGen.Emulation;

/// <summary>The map's numbers for the chip on one board.</summary>
internal static class S1D15605Facts
{
    public static StnSources Sources { get; } = new()
    {
        Reset = "Section 6, The Reset Circuit",
        ResetTiming = "Tables 38 to 40",
        Interface = "Table 1",
        Serial = "Section 6, The Serial Interface",
        Addresses = "Section 6, Display Data RAM",
        ReadModifyWrite = "Section 7, commands 12 and 13",
        Display = "Section 7, command 1",
        PowerSave = "Section 7, command 20: the display is off with all points on",
        PowerStages = "Table 8",
        PowerOff = "Section 8, Power OFF",
        Regulator = "Equation A-1",
        VoltageLimits = "Tables 18 and 19",
    };

    public static StnFacts For(S1D15605Board board)
    {
        var (resetPulse, resetTime) = board.SupplyVolts switch
        {
            >= S1D15605Chip.HighSupply => (S1D15605Chip.ResetPulseAtHighSupply, S1D15605Chip.ResetTimeAtHighSupply),
            >= S1D15605Chip.MidSupply => (S1D15605Chip.ResetPulseAtMidSupply, S1D15605Chip.ResetTimeAtMidSupply),
            _ => (S1D15605Chip.ResetPulse, S1D15605Chip.ResetTime),
        };
        return new()
        {
            Columns = S1D15605Chip.Columns,
            Commons = S1D15605Chip.Commons(board.Variant),
            RamLines = S1D15605Chip.RamLines,
            LinesPerPage = S1D15605Chip.LinesPerPage,
            IconPage = S1D15605Chip.IconPage,
            BytesPerColumn = S1D15605Chip.BytesPerColumn,
            ColumnStep = S1D15605Chip.ColumnStep,
            ColumnWraps = false,
            ResetPulse = resetPulse,
            ResetTime = resetTime,
            Sources = Sources,
            Supplies = new()
            {
                IsNegative = true,
                ReferenceVolts = board.Grade.ReferenceVolts(),
                TemperatureGradient = board.Grade.TemperatureGradient(),
                ReferenceTemperature = S1D15605Chip.ReferenceTemperature,
                MaxContrast = S1D15605Chip.MaxContrast,
                ContrastDivisor = S1D15605Chip.ContrastDivisor,
                Supply = (S1D15605Chip.MinSupply, S1D15605Chip.MaxSupply),
                MinBoosterInput = S1D15605Chip.MinBoosterInput,
                BoosterOutput = (S1D15605Chip.MinBoosterOutput, S1D15605Chip.MaxBoosterOutput),
                DriveVoltage = (S1D15605Chip.MinDriveVoltage, S1D15605Chip.MaxDriveVoltage),
            },
        };
    }
}
