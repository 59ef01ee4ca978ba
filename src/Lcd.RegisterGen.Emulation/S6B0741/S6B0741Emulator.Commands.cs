using Lcd.RegisterGen.Chips.S6B0741;

namespace Lcd.RegisterGen.Emulation;

// What each command does beyond being stored, the two resets, and the status word.
public sealed partial class S6B0741Emulator
{
    private protected override bool Execute(in Decoded command)
    {
        if (!Accepts(command))
        {
            return false;
        }

        Registers.Apply(command);
        if (MoveAddress(command))
        {
            return false;
        }

        if (command.Is(out SetIconsCommand icons) && icons.On)
        {
            Address.SetPage(S6B0741Chip.IconPage);
        }
        else if (command.Is<StartOscillatorCommand>())
        {
            _oscillatorStarted = true;
        }
        else if (command.Is<LeavePowerSaveCommand>())
        {
            Registers.SetPowerSave = default;
        }
        else if (command.Is<ReleaseLineInversionCommand>())
        {
            Registers.SetLineInversion = default;
        }
        else if (command.Is<SoftwareResetCommand>())
        {
            ResetByCommand();
        }

        return true;
    }

    private protected override byte StatusWord(bool resetting) => (byte)(
        Status.ResetValue | (resetting ? Status.Masks.Busy | Status.Masks.Resetting : 0) | (IsDisplayOn ? Status.Masks.DisplayOn : 0));

    private protected override void ResetRegisters() => (Registers, _oscillatorStarted) = (new(), false);

    private bool Accepts(in Decoded command)
    {
        if (command.Is<SetDataLengthCommand>() && Board.Interface != StnInterface.ThreePinSpi)
        {
            Log.Report(FindingKind.Ignored, "SetDataLength is for 3-pin SPI only (Table 16). Leave it out, or set the board's Interface.");
            return false;
        }

        if (!command.Is(out SetDutyCommand duty))
        {
            return true;
        }

        if (duty.IsValid && duty.Lines != Registers.SetDuty.Lines && IsShowing)
        {
            Log.Report(
                FindingKind.BadSequence,
                "The duty changes while the picture is shown (Figure 40). "
                + "Turn the display off and enter power save first, and set the voltages to suit.");
        }

        // The chip treats a count that is out of range as no operation.
        return duty.IsValid;
    }

    private bool MoveAddress(in Decoded command)
    {
        if (command.Is(out SetPageCommand page))
        {
            Address.SetPage(page.Page);
        }
        else if (command.Is(out SetColumnHighCommand high))
        {
            Address.SetColumnHigh(high.Column);
        }
        else if (command.Is(out SetColumnLowCommand low))
        {
            Address.SetColumnLow(low.Offset);
        }
        else if (command.Is(out SetDataLengthCommand length))
        {
            AnnouncedBytes = length.Bytes;
        }
        else if (command.Is(out SetSegmentDirectionCommand direction))
        {
            Address.Mirrored = direction.Reversed;
        }
        else if (command.Is<BeginReadModifyWriteCommand>())
        {
            Address.BeginModify();
        }
        else if (command.Is<EndReadModifyWriteCommand>())
        {
            Address.EndModify();
        }
        else
        {
            return false;
        }

        return true;
    }

    // The Reset Circuit section's list. It leaves SHL alone, although the command's own section names it.
    private void ResetByCommand()
    {
        Address.Reset();
        Registers.SetPage = default;
        Registers.SetColumnHigh = default;
        Registers.SetColumnLow = default;
        Registers.SetStartLine = default;
        Registers.SetResistorRatio = default;
        Registers.SetContrast = default;
        Registers.SetDataLength = default;
        S6B0741Palette.Reset(Registers);
    }
}
