using System.Buffers.Binary;
using System.Device.Gpio;
using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Iot;

/// <summary>An 8080 or 6800 bus of 8 or 16 data lines on GPIO pins. On 16 lines, each transfer is two bytes, the high one first.</summary>
public class ParallelBus : HardwareBus
{
    private const int BitsPerByte = 8;

    private readonly ParallelWiring _wiring;
    private readonly DataLines _lines;
    private readonly bool _is6800;

    /// <summary>Checks the wiring and opens the pins.</summary>
    /// <param name="chip">The chip.</param>
    /// <param name="gpio">The controller of the wiring's pins.</param>
    /// <param name="wiring">The pins. For 9 or 18 data lines, use <see cref="WideParallelBus"/>.</param>
    /// <param name="options">Facts about the host, or null for the defaults.</param>
    /// <exception cref="ArgumentException">The wiring does not suit the chip.</exception>
    public ParallelBus(ChipInterface chip, GpioController gpio, ParallelWiring wiring, BusOptions? options = null)
        : this(chip, gpio, wiring, options, wide: false)
    {
    }

    private protected ParallelBus(ChipInterface chip, GpioController gpio, ParallelWiring wiring, BusOptions? options, bool wide)
        : base(chip, device: null, gpio, wiring, options)
    {
        ArgumentNullException.ThrowIfNull(wiring);
        (_wiring, _lines, _is6800) = (wiring, new DataLines(Host.Gpio, wiring.Data), wiring.Protocol == ParallelProtocol.Motorola6800);
        bool hasNinthLine = Lines % BitsPerByte != 0;
        if ((chip.HasEightLinesOnly && Lines != BitsPerByte) || (hasNinthLine && chip.S6D is null))
        {
            throw new ArgumentException($"The {chip.Name} cannot be reached on {Lines} data lines.", nameof(wiring));
        }

        if (hasNinthLine != wide)
        {
            string other = wide ? nameof(ParallelBus) : nameof(WideParallelBus);
            throw new ArgumentException($"For {Lines} data lines, use {other}.", nameof(wiring));
        }

        OpenPins([(wiring.Strobe, !_is6800), (wiring.Read, !_is6800), (wiring.RegisterSelect, false), .. _lines.Low]);
    }

    /// <summary>Whether the wiring has a <see cref="ParallelWiring.Read"/> pin.</summary>
    public sealed override bool CanRead => _wiring.Read is not null;

    private protected int Lines => _lines.Count;

    private protected override int UnitBytes => Lines / BitsPerByte;

    private protected override string WhyItCannotRead => $"To read the {Chip.Name}, give the wiring a Read pin.";

    // The 6800's one strobe times reads too, and its other line only gives the direction.
    private int? ReadStrobe => _is6800 ? _wiring.Strobe : _wiring.Read;

    private protected override void Write(bool data, ReadOnlySpan<byte> bytes)
    {
        using (Begin(data, reading: false))
        {
            for (int at = 0; at < bytes.Length; at += UnitBytes)
            {
                Put(Lines == BitsPerByte ? bytes[at] : BinaryPrimitives.ReadUInt16BigEndian(bytes[at..]));
            }
        }
    }

    private protected override void Read(bool data, Span<byte> bytes)
    {
        using (Begin(data, reading: true))
        {
            for (int at = 0; at < bytes.Length; at += UnitBytes)
            {
                if (Lines == BitsPerByte)
                {
                    bytes[at] = (byte)Take();
                }
                else
                {
                    BinaryPrimitives.WriteUInt16BigEndian(bytes[at..], (ushort)Take());
                }
            }
        }
    }

    /// <summary>Readies the lines for a run of transfers, and selects the chip.</summary>
    private protected Selection Begin(bool data, bool reading)
    {
        // The strobes are idle unless a fault cut the last run short. They go first, so that both ends never drive at once.
        Host.Write(_wiring.Strobe, !_is6800);
        Host.Write(_wiring.Read, !_is6800 || reading);
        _lines.Turn(reading ? PinMode.Input : PinMode.Output);
        Host.Write(_wiring.RegisterSelect, data);
        return Select();
    }

    private protected void Put(uint transfer)
    {
        _lines.Write(transfer);
        Hold(_wiring.Strobe, active: true, Chip.WriteStrobe);
        Hold(_wiring.Strobe, active: false, Chip.WriteStrobe);
    }

    private protected uint Take()
    {
        Hold(ReadStrobe, active: true, Chip.ReadStrobe);
        uint transfer = (uint)_lines.Read();
        Hold(ReadStrobe, active: false, Chip.ReadStrobe);
        return transfer;
    }

    private void Hold(int? strobe, bool active, TimeSpan time)
    {
        Host.Write(strobe, active == _is6800);
        Host.Wait(time);
    }
}
