using Lcd.RegisterGen.Chips.S6D0114;

namespace Lcd.RegisterGen.Emulation.S6D;

internal static class S6D0114Facts
{
    public static ChipFacts All { get; } = new()
    {
        Columns = S6D0114Chip.Columns,
        Rows = S6D0114Chip.Rows,
        GramIndex = Gram.Address,
        StatusLineMask = Status.Masks.Line,
        SpiGramDummyBytes = S6D0114Chip.SpiGramDummyBytes,
        SpiRegisterDummyBytes = S6D0114Chip.SpiRegisterDummyBytes,
        ResetPulse = S6D0114Chip.ResetPulse,
        OscillatorWait = S6D0114Chip.OscillatorWait,
        ResetRestartsOscillator = true,
        StepUpWait = S6D0114Chip.StepUpWait,
        PowerOnWait = S6D0114Chip.PowerOnWait,
        ShortPowerWait = FindingKind.TooEarly,
        ResyncTransfers = S6D0114Chip.ResyncTransfers,
        Cite = new()
        {
            Reset = "Table 7",
            ResetPulse = "Page 66",
            Oscillator = "Pages 31 and 66",
            Interfaces = "Table 25",
            HalfWords = "Pages 74 to 77",
            StartByte = "Page 77",
            Gram = "Page 53",
            Window = "Page 99",
            Screens = "Page 64",
            DisplayControl = "Pages 38 and 39",
            EightColors = "Page 119",
            PowerControl = "Pages 47 and 48",
            PowerFlow = "Figure 29",
            PowerSave = "Pages 48 and 49",
            DisplayInterface = "Table 22",
            RgbTransfers = "Page 90",
        },
    };
}
