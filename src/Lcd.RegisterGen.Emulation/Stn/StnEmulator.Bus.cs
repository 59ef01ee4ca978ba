namespace Lcd.RegisterGen.Emulation;

// The host interface: bytes to commands and RAM accesses.
public abstract partial class StnEmulator
{
    private readonly ChipDecoder _decoder;
    private readonly StnPins _pins;
    private readonly StnInterface _interface;

    /// <inheritdoc/>
    public override IChipPins Pins => _pins;

    /// <inheritdoc/>
    public override bool CanRead => _interface == StnInterface.Parallel;

    /// <summary>On 3-pin SPI, how many of the next bytes are data.</summary>
    private protected int AnnouncedBytes { get; set; }

    private Finding? UnfinishedData => AnnouncedBytes == 0
        ? null
        : new(
            FindingKind.Truncated,
            $"The transfer ended {AnnouncedBytes} bytes short of its data length ({_facts.Sources.Serial}). "
            + "Keep the chip selected until all the announced bytes are sent.");

    /// <inheritdoc/>
    public override void WriteCommand(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.IsEmpty && ResetCircuit.Admits(bytes.Length))
        {
            Receive(bytes, meantAsData: false);
        }
    }

    /// <inheritdoc/>
    public override void WriteData(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty || !ResetCircuit.Admits(bytes.Length))
        {
            return;
        }

        if (_interface == StnInterface.ThreePinSpi)
        {
            Receive(bytes, meantAsData: true);
        }
        else
        {
            Store(bytes);
        }
    }

    /// <inheritdoc/>
    public override void ReadStatus(Span<byte> bytes)
    {
        if (BeginRead(bytes))
        {
            foreach (ref byte value in bytes)
            {
                value = StatusWord(ResetCircuit.Poll());
            }
        }
    }

    /// <inheritdoc/>
    public override void ReadData(Span<byte> bytes)
    {
        if (BeginRead(bytes) && ResetCircuit.Admits(bytes.Length))
        {
            DropUnfinishedCommand();
            foreach (ref byte value in bytes)
            {
                value = Address.Read();
            }
        }
    }

    /// <summary>Chip select goes inactive, which clears the serial interface. A two-byte command may span that.</summary>
    internal void EndTransfer()
    {
        foreach (var cut in (ReadOnlySpan<Finding?>)[_pins.Unfinished, UnfinishedData])
        {
            if (cut is not null)
            {
                Log.Report(cut.Kind, cut.Message);
            }
        }

        _pins.ClearShiftRegister();
        AnnouncedBytes = 0;
    }

    /// <summary>Carries out a whole command, and returns whether it may have changed anything but the address.</summary>
    private protected abstract bool Execute(in Decoded command);

    private protected abstract byte StatusWord(bool resetting);

    private void Receive(ReadOnlySpan<byte> bytes, bool meantAsData)
    {
        while (!bytes.IsEmpty)
        {
            int data = Math.Min(AnnouncedBytes, bytes.Length);
            if (data > 0)
            {
                AnnouncedBytes -= data;
                Store(bytes[..data]);
                bytes = bytes[data..];
                continue;
            }

            if (meantAsData)
            {
                Log.Report(
                    FindingKind.BadSequence,
                    $"3-pin SPI has no register-select pin, so data is taken for commands ({_facts.Sources.Serial}). "
                    + "Send SetDataLength before it.");
            }

            var decoded = _decoder.Command(bytes[0]);
            Log.Report(decoded.Faults);
            if (decoded.Kind == DecodedKind.Command && Execute(decoded))
            {
                Assess();
            }

            bytes = bytes[1..];
        }
    }

    private void Store(ReadOnlySpan<byte> bytes)
    {
        Log.Standing.Settle();
        DropUnfinishedCommand();
        Address.Write(bytes);
    }

    private void DropUnfinishedCommand()
    {
        if (_decoder.Unfinished is { } fault)
        {
            Log.Report(fault);
            _decoder.Reset();
        }
    }

    private bool BeginRead(Span<byte> bytes)
    {
        bytes.Clear();
        if (!CanRead && !bytes.IsEmpty)
        {
            Log.Report(
                FindingKind.Ignored,
                $"The serial interface cannot read ({_facts.Sources.Serial}). Keep a copy of what was written, or use the parallel bus.",
                bytes.Length);
        }

        return CanRead && !bytes.IsEmpty;
    }
}
