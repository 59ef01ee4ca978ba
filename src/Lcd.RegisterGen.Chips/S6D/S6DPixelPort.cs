using System.Buffers.Binary;
using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>Carries a frame's cells over the bus in the panel's pixel format, once GRAM is addressed and selected.</summary>
internal sealed class S6DPixelPort
{
    private const int Rgb565Bytes = 2, Rgb666Bytes = 3, Rgb666Bits = 18;
    private const int HalfBits = Rgb666Bits / 2;

    // Two window registers and the address, each an index and a value, and then the index of GRAM.
    private const int AddressingBytes = 7 * sizeof(ushort);

    // Cells that need converting go out in pieces of this many, so that the buffers stay small.
    private const int PiecePixels = 1024;

    private readonly IBus _bus;
    private readonly S6DPixelFormat _format;
    private readonly bool _swapRedBlue;
    private readonly byte[] _saturated = new byte[PiecePixels * Rgb666Bytes];
    private readonly byte[] _words = new byte[PiecePixels * sizeof(uint)];
    private readonly uint[] _transfers = new uint[PiecePixels * 2];

    public S6DPixelPort(IBus bus, S6DPanel panel)
    {
        ArgumentNullException.ThrowIfNull(bus);
        (_bus, _format, _swapRedBlue) = (bus, panel.PixelFormat, panel.SwapRedBlue);
        if (_format is S6DPixelFormat.Rgb666On18Lines or S6DPixelFormat.Rgb666On9Lines && bus is not IWideBus)
        {
            throw new ArgumentException($"{_format} needs a bus that is an {nameof(IWideBus)}.", nameof(bus));
        }
    }

    public int BytesPerCell => _format == S6DPixelFormat.Rgb565 ? Rgb565Bytes : Rgb666Bytes;

    private IWideBus WideBus => (IWideBus)_bus;

    public static ShadowFrame FrameFor(S6DPanel panel, Size gram) =>
        panel.PixelFormat == S6DPixelFormat.Rgb565 ? new Rgb565Frame(gram, AddressingBytes) : new Rgb666Frame(gram, AddressingBytes);

    /// <summary>Writes cells, with each dot made fully on or off if <paramref name="eightColors"/> is set.</summary>
    public void Write(ReadOnlySpan<byte> cells, bool eightColors)
    {
        bool asTheyAre = !eightColors && _format is S6DPixelFormat.Rgb565 or S6DPixelFormat.Rgb666On8Lines;
        while (!cells.IsEmpty)
        {
            var piece = asTheyAre ? cells : cells[..Math.Min(cells.Length, PiecePixels * BytesPerCell)];
            WritePiece(eightColors ? Saturate(piece) : piece);
            cells = cells[piece.Length..];
        }
    }

    /// <summary>Reads the cell at the address that was just set.</summary>
    public void Read(Span<byte> cell, int dummyReads)
    {
        int reads = dummyReads + 1;
        switch (_format)
        {
            case S6DPixelFormat.Rgb666On18Lines:
                WideBus.ReadWide(_transfers.AsSpan(0, reads), Rgb666Bits);
                Unpack(_transfers[dummyReads], cell);
                break;
            case S6DPixelFormat.Rgb666On9Lines:
                WideBus.ReadWide(_transfers.AsSpan(0, 2 * reads), HalfBits);
                Unpack((_transfers[2 * dummyReads] << HalfBits) | _transfers[(2 * dummyReads) + 1], cell);
                break;
            case S6DPixelFormat.Rgb666On16Lines:
                _bus.ReadData(_words.AsSpan(0, reads * sizeof(uint)));
                Unpack(BinaryPrimitives.ReadUInt32BigEndian(_words.AsSpan(dummyReads * sizeof(uint))) >> (32 - Rgb666Bits), cell);
                break;
            default:
                _bus.ReadData(_words.AsSpan(0, reads * cell.Length));
                _words.AsSpan(dummyReads * cell.Length, cell.Length).CopyTo(cell);
                break;
        }

        // The chip swaps red and blue on the way in, and not on the way out.
        if (_swapRedBlue)
        {
            SwapRedBlue(cell);
        }
    }

    private static uint Pack(ReadOnlySpan<byte> cells, int pixel)
    {
        var cell = cells.Slice(pixel * Rgb666Bytes, Rgb666Bytes);
        return (uint)((cell[0] >> 2 << 12) | (cell[1] >> 2 << 6) | (cell[2] >> 2));
    }

    private static void Unpack(uint bits, Span<byte> cell) =>
        (cell[0], cell[1], cell[2]) = ((byte)(bits >> 12 << 2), (byte)(bits >> 6 << 2), (byte)(bits << 2));

    private static void SwapRedBlue(Span<byte> cell)
    {
        if (cell.Length == Rgb666Bytes)
        {
            cell.Reverse();
            return;
        }

        int word = BinaryPrimitives.ReadUInt16BigEndian(cell);
        BinaryPrimitives.WriteUInt16BigEndian(cell, (ushort)((word << 11) | (word & 0x07E0) | (word >> 11)));
    }

    private void WritePiece(ReadOnlySpan<byte> cells)
    {
        int pixels = cells.Length / BytesPerCell;
        switch (_format)
        {
            case S6DPixelFormat.Rgb666On18Lines:
                for (int i = 0; i < pixels; i++)
                {
                    _transfers[i] = Pack(cells, i);
                }

                WideBus.WriteWide(_transfers.AsSpan(0, pixels), Rgb666Bits);
                break;
            case S6DPixelFormat.Rgb666On9Lines:
                for (int i = 0; i < pixels; i++)
                {
                    (_transfers[2 * i], _transfers[(2 * i) + 1]) = Math.DivRem(Pack(cells, i), 1u << HalfBits);
                }

                WideBus.WriteWide(_transfers.AsSpan(0, 2 * pixels), HalfBits);
                break;
            case S6DPixelFormat.Rgb666On16Lines:
                for (int i = 0; i < pixels; i++)
                {
                    BinaryPrimitives.WriteUInt32BigEndian(_words.AsSpan(i * sizeof(uint)), Pack(cells, i) << (32 - Rgb666Bits));
                }

                _bus.WriteData(_words.AsSpan(0, pixels * sizeof(uint)));
                break;
            default:
                _bus.WriteData(cells);
                break;
        }
    }

    /// <summary>Fills each dot with its top bit.</summary>
    private Span<byte> Saturate(ReadOnlySpan<byte> cells)
    {
        var result = _saturated.AsSpan(0, cells.Length);
        if (_format == S6DPixelFormat.Rgb565)
        {
            for (int i = 0; i < cells.Length; i += Rgb565Bytes)
            {
                int word = BinaryPrimitives.ReadUInt16BigEndian(cells[i..]);
                int dots = ((word >> 15) * 0xF800) | (((word >> 10) & 1) * 0x07E0) | (((word >> 4) & 1) * 0x001F);
                BinaryPrimitives.WriteUInt16BigEndian(result[i..], (ushort)dots);
            }
        }
        else
        {
            for (int i = 0; i < cells.Length; i++)
            {
                result[i] = (byte)((cells[i] >> 7) * 0xFC);
            }
        }

        return result;
    }
}
