using Lcd.RegisterGen.Chips.S1D15605;

namespace Lcd.RegisterGen.Emulation;

// What each command does beyond being stored, the two resets, and the status word.
public sealed partial class S1D15605Emulator
{
    private protected override bool Execute(in Decoded command)
    {
        _wasResetInPowerSave = false;
        if (Address.IsModifying && (command.Is<SetColumnHighCommand>() || command.Is<SetColumnLowCommand>()))
        {
            Log.Report(
                FindingKind.BadSequence,
                $"A column command is dropped during read-modify-write ({S1D15605Facts.Sources.ReadModifyWrite}). "
                + "Send EndReadModifyWrite first.");
            return false;
        }

        Registers.Apply(command);
        if (MoveAddress(command))
        {
            return false;
        }

        if (command.Is<EnableStaticIndicatorCommand>())
        {
            _indicatorSince = Now;
        }
        else if (command.Is<DisableStaticIndicatorCommand>())
        {
            _indicatorSince = null;
        }
        else if (command.Is<SoftwareResetCommand>())
        {
            ResetByCommand();
        }

        if (_master is not null && NeedsMaster(command))
        {
            Log.Report(
                FindingKind.Ignored,
                $"{command.Name} does nothing on a slave (Section 5, the M/S and FRS pins). Send it to the master.");
        }

        return true;
    }

    private protected override byte StatusWord(bool resetting) => (byte)(
        (resetting ? Status.Masks.Busy | Status.Masks.Resetting : 0)
        | (Address.Mirrored ? 0 : Status.Masks.SegmentsNormal)
        | (IsDisplayOn ? 0 : Status.Masks.DisplayOff));

    private protected override void ResetRegisters()
    {
        _wasResetInPowerSave |= PowerSave != PowerSaveMode.None;
        _indicatorSince = null;
        Registers = new();
    }

    private static bool NeedsMaster(in Decoded command) =>
        command.Is<EnableStaticIndicatorCommand>() || (command.Is(out SetPowerCommand power) && power != default);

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

    // Items 11 to 19 of the reset list. Losing the static indicator is what turns standby into sleep.
    private void ResetByCommand()
    {
        Address.Reset();
        _indicatorSince = null;
        Registers.EnableStaticIndicator = default;
        Registers.SetStartLine = default;
        Registers.SetColumnHigh = default;
        Registers.SetColumnLow = default;
        Registers.SetPage = default;
        Registers.SetCommonDirection = default;
        Registers.SetResistorRatio = default;
        Registers.SetContrast = default;
    }
}
