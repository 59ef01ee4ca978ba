using System.Buffers.Binary;
using System.Device.Gpio;
using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Iot;

/// <summary>
/// An S6D chip's 8080 or 6800 bus of 9 or 18 data lines on GPIO pins. <see cref="WriteWide"/> sends RGB666 pixels. Bytes mean what
/// they do on the other buses: 16-bit words, which in GRAM are RGB565 pixels.
/// </summary>
public sealed class WideParallelBus : ParallelBus, IWideBus
{
    private const int Half = 9;
    private const uint HalfMask = (1 << Half) - 1;

    private bool _selectsGram;

    /// <summary>Checks the wiring and opens the pins.</summary>
    /// <param name="chip"><see cref="ChipInterface.S6D0144"/> or <see cref="ChipInterface.S6D0114"/>, with any changes of yours.</param>
    /// <param name="gpio">The controller of the wiring's pins.</param>
    /// <param name="wiring">The pins, with 9 or 18 data lines.</param>
    /// <param name="options">Facts about the host, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The wiring does not suit the chip.</exception>
    public WideParallelBus(ChipInterface chip, GpioController gpio, ParallelWiring wiring, BusOptions? options = null)
        : base(chip, gpio, wiring, options, wide: true)
    {
    }

    private protected override int UnitBytes => S6DFraming.WordBytes;

    /// <inheritdoc/>
    /// <exception cref="ArgumentException"><paramref name="bits"/> is not the number of data lines, or a value has more bits.</exception>
    public void WriteWide(ReadOnlySpan<uint> transfers, int bits)
    {
        RequireUsable(reading: false);
        RequireWidth(bits);
        if (transfers.IndexOfAnyExceptInRange(0u, (1u << bits) - 1) is >= 0 and int at)
        {
            throw new ArgumentException($"Transfer {at}, 0x{transfers[at]:X}, has more than {bits} bits.", nameof(transfers));
        }

        using (Begin(data: true, reading: false))
        {
            foreach (uint transfer in transfers)
            {
                Put(transfer);
            }
        }
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException"><paramref name="bits"/> is not the number of data lines.</exception>
    public void ReadWide(Span<uint> transfers, int bits)
    {
        RequireUsable(reading: true);
        RequireWidth(bits);
        using (Begin(data: true, reading: true))
        {
            foreach (ref uint transfer in transfers)
            {
                transfer = Take();
            }
        }
    }

    private protected override void Write(bool data, ReadOnlySpan<byte> bytes)
    {
        _selectsGram = data ? _selectsGram : Chip.S6D!.SelectsGram(bytes);
        using (Begin(data, reading: false))
        {
            for (int at = 0; at < bytes.Length; at += UnitBytes)
            {
                ushort word = BinaryPrimitives.ReadUInt16BigEndian(bytes[at..]);
                uint lines = data && _selectsGram ? WidenPixel(word) : WidenWord(word);
                if (Lines == Half)
                {
                    Put(lines >> Half);
                    lines &= HalfMask;
                }

                Put(lines);
            }
        }
    }

    private protected override void Read(bool data, Span<byte> bytes)
    {
        using (Begin(data, reading: true))
        {
            for (int at = 0; at < bytes.Length; at += UnitBytes)
            {
                uint lines = Lines == Half ? (Take() << Half) | Take() : Take();
                BinaryPrimitives.WriteUInt16BigEndian(bytes[at..], data && _selectsGram ? NarrowPixel(lines) : NarrowWord(lines));
            }
        }
    }

    private protected override void AfterReset() => _selectsGram = false;

    // An index or a register leaves out the lowest line of each half: DB9 and DB0.
    private static uint WidenWord(uint word) => ((word & 0xFF00) << 2) | ((word & 0xFF) << 1);

    private static ushort NarrowWord(uint lines) => (ushort)(((lines >> 2) & 0xFF00) | ((lines >> 1) & 0xFF));

    // Red's and blue's top bit is repeated as their lowest, as the chip itself does on its narrower buses.
    private static uint WidenPixel(uint rgb565) =>
        ((rgb565 & 0xF800) << 2) | ((rgb565 & 0x8000) >> 3) | ((rgb565 & 0x07FF) << 1) | ((rgb565 & 0x0010) >> 4);

    private static ushort NarrowPixel(uint rgb666) => (ushort)(((rgb666 >> 2) & 0xF800) | ((rgb666 >> 1) & 0x07FF));

    private void RequireWidth(int bits)
    {
        if (bits != Lines)
        {
            throw new ArgumentException($"The bus has {Lines} data lines, so it cannot carry transfers of {bits} bits.", nameof(bits));
        }
    }
}
