namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>
/// The system interface: it gathers transfers into words and pixels, and cuts answers into transfers. It works in halves
/// of 8 or 9 bits, because a 16- or 18-bit transfer has the same layout as two of those.
/// </summary>
internal sealed class HostPort(ChipModel model, Controller controller, FindingLog log)
{
    public const int WordBits = 2 * Byte;

    private const int Byte = 8;
    private const int Nine = 9;

    private Access _access;
    private uint _shifter;
    private int _bitsDone;
    private int _zeros;

    public string? Unfinished => _bitsDone == 0 || _access.Reading
        ? null
        : $"{(!_access.Data ? "An index" : controller.SelectsGram ? "A pixel" : "A register's word")} ended after {_bitsDone} of its "
            + $"{BitsOf(_access)} bits ({model.Facts.Cite.HalfWords}). Send all of it, the high part first.";

    /// <summary>The data lines of the parallel bus, or 0 on SPI.</summary>
    public int Lines => model.Interface switch
    {
        S6DInterface.Parallel8 => Byte,
        S6DInterface.Parallel9 => Nine,
        S6DInterface.Parallel16 => 2 * Byte,
        S6DInterface.Parallel18 => 2 * Nine,
        _ => 0,
    };

    /// <summary>Whether the bus is <paramref name="bits"/> wide. If not, the transfers are reported as lost.</summary>
    public bool HasLines(int bits, int transfers)
    {
        bool wired = bits > 0 && bits == Lines;
        if (!wired && transfers > 0)
        {
            log.Report(
                FindingKind.Ignored,
                $"A transfer of {bits} bits was dropped because the chip's interface is {model.Interface} ({model.Facts.Cite.Interfaces}). "
                + "Give the board the interface that the host uses.",
                transfers);
        }

        return wired;
    }

    public void WriteBytes(bool data, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            if (data && _bitsDone == 0 && bytes.Length > 1 && controller.SelectsGram && model.Format == PixelFormat.Rgb565)
            {
                _zeros = 0;
                controller.WritePixels(bytes[..(bytes.Length & ~1)]);
                bytes = bytes[(bytes.Length & ~1)..];
            }
            else
            {
                WriteHalf(new Access(data, Reading: false, Byte), bytes[0]);
                bytes = bytes[1..];
            }
        }
    }

    public void ReadBytes(bool data, Span<byte> bytes)
    {
        foreach (ref byte value in bytes)
        {
            value = (byte)ReadHalf(new Access(data, Reading: true, Byte));
        }
    }

    /// <summary>One write strobe of the parallel bus.</summary>
    public void Write(bool data, uint lines)
    {
        var access = new Access(data, Reading: false, HalfBits);
        if (Lines > access.Bits)
        {
            WriteHalf(access, lines >> access.Bits);
        }

        WriteHalf(access, lines);
    }

    /// <summary>One read strobe of the parallel bus.</summary>
    public uint Read(bool data)
    {
        var access = new Access(data, Reading: true, HalfBits);
        uint first = ReadHalf(access);
        return Lines > access.Bits ? (first << access.Bits) | ReadHalf(access) : first;
    }

    /// <summary>Drops what is half done, as a reset or the end of a serial transfer does.</summary>
    public void EndTransfer()
    {
        if (Unfinished is { } message)
        {
            log.Report(FindingKind.Truncated, message);
        }

        (_bitsDone, _zeros) = (0, 0);
    }

    private int HalfBits => Lines % Nine == 0 ? Nine : Byte;

    // An instruction leaves out the lowest line of each 9-bit half.
    private static ushort Narrow(uint lines) => (ushort)(((lines >> 2) & 0xFF00) | ((lines >> 1) & 0xFF));

    private static uint Widen(ushort word) => ((word & 0xFF00u) << 2) | ((word & 0xFFu) << 1);

    private int BitsOf(Access access) =>
        access is { Data: true, Bits: Byte } && controller.SelectsGram ? Pixel.BitsOf(model.Format) : 2 * access.Bits;

    private void WriteHalf(Access access, uint value)
    {
        Begin(access);
        value &= (1u << access.Bits) - 1;
        _shifter = (_bitsDone == 0 ? 0 : _shifter << access.Bits) | value;
        _bitsDone += access.Bits;
        if (_bitsDone == BitsOf(access))
        {
            _bitsDone = 0;
            Deliver(access, _shifter);
        }

        _zeros = !access.Data && value >> (access.Bits - Byte) == 0 ? _zeros + 1 : 0;
        if (_zeros == model.Facts.ResyncTransfers)
        {
            (_bitsDone, _zeros) = (0, 0);
        }
    }

    private uint ReadHalf(Access access)
    {
        Begin(access);
        _zeros = 0;
        if (_bitsDone == 0)
        {
            _shifter = Fetch(access);
        }

        int bits = BitsOf(access), left = bits - _bitsDone - access.Bits;
        _bitsDone = left == 0 ? 0 : _bitsDone + access.Bits;
        return (_shifter >> left) & ((1u << access.Bits) - 1);
    }

    private void Begin(Access access)
    {
        if (_bitsDone > 0 && access != _access)
        {
            // A chip that needs resynchronizing has one counter of halves for all writes, so it goes on out of step.
            bool sameCounter = Lines is Byte or Nine && !access.Reading && !_access.Reading && access.Bits == _access.Bits;
            if (sameCounter && model.Facts.ResyncTransfers is { } zeros)
            {
                log.Report(
                    FindingKind.Truncated,
                    $"{Unfinished} The bus is now out of step until {zeros} index transfers of 0 realign it.");
            }
            else
            {
                EndTransfer();
            }
        }

        _access = access;
    }

    private void Deliver(Access access, uint bits)
    {
        if (access.Data && controller.SelectsGram)
        {
            controller.WritePixel(access.Bits == Nine ? Pixel.FromRgb666(bits) : Pixel.Unpack(bits, model.Format));
            return;
        }

        ushort word = access.Bits == Nine ? Narrow(bits) : (ushort)bits;
        if (access.Data)
        {
            controller.WriteRegister(word);
        }
        else
        {
            controller.WriteIndex(word);
        }
    }

    private uint Fetch(Access access)
    {
        if (access.Data && controller.SelectsGram)
        {
            uint cell = controller.ReadPixel();
            return access.Bits == Nine ? Pixel.ToRgb666(cell) : Pixel.Pack(cell, model.Format);
        }

        ushort word = access.Data ? controller.ReadRegister() : controller.ReadStatus();
        return access.Bits == Nine ? Widen(word) : word;
    }

    private readonly record struct Access(bool Data, bool Reading, int Bits);
}
