using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Emulation.S6D;

internal static class S6D0144Facts
{
    public static ChipFacts All { get; } = new()
    {
        Columns = S6D0144Chip.Columns,
        Rows = S6D0144Chip.Rows,
        GramIndex = Gram.Address,
        StatusLineMask = Status.Masks.Line,
        SpiGramDummyBytes = S6D0144Chip.SpiGramDummyBytes,
        SpiRegisterDummyBytes = S6D0144Chip.SpiRegisterDummyBytes,
        ResetPulse = S6D0144Chip.ResetPulse,
        ResetGlitch = S6D0144Chip.ResetGlitch,
        OscillatorWait = S6D0144Chip.OscillatorWait,
        StepUpWait = S6D0144Chip.ShortestStepUpWait,
        PowerOnWait = S6D0144Chip.ShortestPowerOnWait,
        ShortPowerWait = FindingKind.BadSequence,
        Cite = new()
        {
            Reset = "Table 13",
            ResetPulse = "Table 78",
            Oscillator = "Pages 29 and 76",
            Interfaces = "Table 10",
            HalfWords = "Pages 84 to 92",
            StartByte = "Page 92",
            Gram = "Table 48",
            Window = "Table 25",
            Screens = "Page 59",
            DisplayControl = "Tables 27 and 30",
            EightColors = "Page 122",
            PowerControl = "Tables 37 and 40",
            PowerFlow = "Page 79",
            PowerSave = "Table 41",
            DisplayInterface = "Table 64",
            RgbTransfers = "Figure 70",
        },
    };
}
