using Lcd.RegisterGen.Chips.S6D0144;
using static System.FormattableString;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The S6D0144's non-volatile cells, which hold a VcomH code.</summary>
internal sealed class Mtp(S6D0144Board board, FindingLog log)
{
    private int _rewrites;

    public int Cells { get; private set; } = board.MtpCells;

    /// <summary>The copy of the cells that the host can read.</summary>
    public int Loaded { get; private set; }

    public void Reset() => Loaded = 0;

    /// <summary>Follows a write to the control register, which <paramref name="registers"/> does not hold yet.</summary>
    public void Control(MtpControl control, S6D0144State registers)
    {
        if (!control.Protect && (registers.MtpControl.Protect || control.Erase != registers.MtpControl.Erase))
        {
            Rewrite(control.Erase, registers);
        }

        if (control.Load)
        {
            Loaded = Cells;
        }
    }

    private void Rewrite(bool erase, S6D0144State registers)
    {
        var (done, pin, volts, least, most) = erase
            ? ("erased", "MTPG", board.MtpEraseVolts, S6D0144Chip.MinMtpEraseVoltage, S6D0144Chip.MaxMtpEraseVoltage)
            : ("programmed", "MTPD", board.MtpProgramVolts, S6D0144Chip.MinMtpProgramVoltage, S6D0144Chip.MaxMtpProgramVoltage);
        if (registers.TestKey.Key != S6D0144Chip.MtpKey)
        {
            log.Report(
                FindingKind.Ignored,
                $"The MTP cells are locked and were not {done} (Page 70). "
                + $"Write 0x{S6D0144Chip.MtpKey:X2} to TestKey first, or keep MtpControl.Protect set.");
        }
        else if (volts < least || volts > most)
        {
            log.Report(
                FindingKind.Ignored,
                Invariant($"The MTP cells were not {done}, because {pin} is at {volts} V (Table 13). Supply {least} to {most} V."));
        }
        else
        {
            Cells = erase ? 0 : registers.VcomControl.High;
            if (++_rewrites > S6D0144Chip.MtpRewrites)
            {
                log.Report(
                    FindingKind.BadSequence,
                    $"The MTP cells were rewritten more than {S6D0144Chip.MtpRewrites} times (Table 75). "
                    + "Program them once, not at each start.");
            }
        }
    }
}
