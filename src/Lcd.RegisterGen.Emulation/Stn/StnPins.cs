namespace Lcd.RegisterGen.Emulation;

/// <summary>The host pins: chip select, the serial shift register and the parallel strobes, turned into whole bytes.</summary>
internal sealed class StnPins(StnEmulator chip, StnInterface strapped, StnSources sources, FindingLog log) : IChipPins
{
    private const int BitsPerByte = 8;

    private bool _selected;
    private byte _shifted;
    private int _bits;

    /// <summary>The finding for a byte that is only partly shifted in.</summary>
    public Finding? Unfinished => _bits == 0
        ? null
        : new(
            FindingKind.Truncated,
            $"A serial byte ended after {_bits} of its 8 bits, and is lost ({sources.Serial}). Keep the chip selected for whole bytes.");

    public void SetReset(bool asserted) => chip.SetResetPin(asserted);

    public void SetSelected(bool selected)
    {
        if (_selected && !selected)
        {
            chip.EndTransfer();
        }

        _selected = selected;
    }

    public bool ClockSerial(bool dataIn, bool registerSelect)
    {
        if (Listens(serial: true))
        {
            _shifted = (byte)((_shifted << 1) | (dataIn ? 1 : 0));
            if (++_bits == BitsPerByte)
            {
                // Register select counts on the eighth edge only. Without that pin, every byte comes in as a command would.
                _bits = 0;
                Write(registerSelect && strapped != StnInterface.ThreePinSpi, _shifted);
            }
        }

        // These chips have no serial output.
        return false;
    }

    public void WriteParallel(bool registerSelect, uint lines)
    {
        if (Listens(serial: false))
        {
            Write(registerSelect, (byte)lines);
        }
    }

    public uint ReadParallel(bool registerSelect)
    {
        byte value = 0;
        if (!Listens(serial: false))
        {
            return value;
        }

        if (registerSelect)
        {
            chip.ReadData(new Span<byte>(ref value));
        }
        else
        {
            chip.ReadStatus(new Span<byte>(ref value));
        }

        return value;
    }

    public void ClearShiftRegister() => _bits = 0;

    private void Write(bool registerSelect, byte value)
    {
        if (registerSelect)
        {
            chip.WriteData(new ReadOnlySpan<byte>(in value));
        }
        else
        {
            chip.WriteCommand(new ReadOnlySpan<byte>(in value));
        }
    }

    // Traffic for another chip on a shared bus is no fault.
    private bool Listens(bool serial)
    {
        bool matches = serial == (strapped != StnInterface.Parallel);
        if (_selected && !matches)
        {
            string used = serial ? "serial" : "parallel";
            log.Report(
                FindingKind.Ignored,
                $"The board straps the chip for {strapped}, so it does not hear the {used} pins ({sources.Interface}). "
                + "Set the board's Interface to match the wiring.");
        }

        return _selected && matches;
    }
}
