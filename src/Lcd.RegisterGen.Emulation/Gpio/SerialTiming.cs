using System.Device.Spi;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.S6B0741;
using Lcd.RegisterGen.Chips.S6D0114;
using Lcd.RegisterGen.Chips.S6D0144;
using static System.FormattableString;

namespace Lcd.RegisterGen.Emulation;

/// <summary>Checks an SPI port's mode and clock against a chip's AC characteristics.</summary>
internal static class SerialTiming
{
    public static IEnumerable<string> Faults(BusEmulator chip, SpiConnectionSettings settings)
    {
        if (settings.Mode is SpiMode.Mode1 or SpiMode.Mode2)
        {
            yield return $"In SPI {settings.Mode} the data changes on the rising edge, just as the chip samples it (AC characteristics). "
                + "Use Mode3.";
        }

        if (MaxClock(chip) is int most && settings.ClockFrequency > most)
        {
            yield return Invariant($"The SPI clock, {settings.ClockFrequency:N0} Hz, is too fast for the chip (AC characteristics). ")
                + Invariant($"Keep it to {most:N0} Hz on this board.");
        }
    }

    private static int? MaxClock(BusEmulator chip) => chip switch
    {
        S1D15605Emulator { Board.SupplyVolts: >= S1D15605Chip.HighSupply } => S1D15605Chip.MaxSerialClockAtHighSupply,
        S1D15605Emulator { Board.SupplyVolts: >= S1D15605Chip.MidSupply } => S1D15605Chip.MaxSerialClockAtMidSupply,
        S1D15605Emulator => S1D15605Chip.MaxSerialClock,
        S6B0741Emulator { Board.SupplyVolts: >= S6B0741Chip.MidSupply } => S6B0741Chip.MaxSerialClockAtMidSupply,
        S6B0741Emulator => S6B0741Chip.MaxSerialClock,
        S6D0144Emulator => S6D0144Chip.MaxSpiWriteClock,
        S6D0114Emulator => S6D0114Chip.MaxSpiWriteClock,
        _ => null,
    };
}
