using System.Device.Gpio;
using System.Device.Spi;
using Lcd.RegisterGen.Chips;
using static System.FormattableString;

namespace Lcd.RegisterGen.Iot;

/// <summary>A bus on an <see cref="SpiDevice"/>, whose settings are checked against the chip. Long writes are split.</summary>
public abstract class SpiBus : HardwareBus
{
    private const int BitsPerByte = 8;

    private readonly SpiDevice _spi;
    private byte[] _buffer = [];

    private protected SpiBus(ChipInterface chip, SpiDevice spi, GpioController? gpio, SpiWiring? wiring, BusOptions? options)
        : base(chip, spi, gpio, wiring, options)
    {
        ArgumentNullException.ThrowIfNull(spi);
        if (FaultIn(spi.ConnectionSettings, chip, wiring ?? new()) is { } fault)
        {
            throw new ArgumentException($"{fault} ChipInterface.SpiSettings gives settings that suit the chip.", nameof(spi));
        }

        _spi = spi;
        MaxTransfer = (options ?? new()).MaxSpiTransfer;
    }

    /// <inheritdoc/>
    public override bool CanRead => false;

    private protected int MaxTransfer { get; }

    /// <summary>Sends a header and its bytes as one transfer, so that chip select stays active across both.</summary>
    private protected void Send(ReadOnlySpan<byte> header, ReadOnlySpan<byte> bytes)
    {
        if (!header.IsEmpty)
        {
            Span<byte> joined = Buffer(header.Length + bytes.Length);
            header.CopyTo(joined);
            bytes.CopyTo(joined[header.Length..]);
            bytes = joined;
        }

        using (Select())
        {
            _spi.Write(bytes);
        }
    }

    /// <summary>Sends one byte, lets some answers go by, and keeps the rest, all in one transfer.</summary>
    private protected void Receive(byte header, int skipped, Span<byte> bytes)
    {
        int length = 1 + skipped + bytes.Length;
        Span<byte> both = Buffer(2 * length);
        both.Clear();
        both[0] = header;
        using (Select())
        {
            _spi.TransferFullDuplex(both[..length], both[length..]);
        }

        both[^bytes.Length..].CopyTo(bytes);
    }

    private static string? FaultIn(SpiConnectionSettings settings, ChipInterface chip, SpiWiring wiring)
    {
        if (chip.S6D is null ? SamplesOnRise(settings.Mode) != SamplesOnRise(chip.SpiMode) : settings.Mode != chip.SpiMode)
        {
            return $"The {chip.Name} needs SPI {chip.SpiMode}, not {settings.Mode}.";
        }

        if (settings.ClockFrequency < 1 || settings.ClockFrequency > chip.MaxSpiClock)
        {
            return Invariant($"The {chip.Name} takes an SPI clock of up to {chip.MaxSpiClock:N0} Hz, not {settings.ClockFrequency:N0} Hz.");
        }

        if (settings.DataFlow != chip.SpiDataFlow || settings.DataBitLength != BitsPerByte)
        {
            return $"The {chip.Name} takes {BitsPerByte} bits {chip.SpiDataFlow}, not {settings.DataBitLength} bits {settings.DataFlow}.";
        }

        if (wiring.ChipSelect is not null)
        {
            return null;
        }

        if (settings.ChipSelectLine < 0)
        {
            return chip.S6D is null
                ? null
                : $"The {chip.Name} finds a start byte by its chip select, and neither the port nor a pin drives that.";
        }

        PinValue active = wiring.ChipSelectActiveHigh;
        return settings.ChipSelectLineActiveState == active
            ? null
            : $"The wiring's chip select is active {active}, and the port's is active {settings.ChipSelectLineActiveState}.";
    }

    private static bool SamplesOnRise(SpiMode mode) => mode is SpiMode.Mode0 or SpiMode.Mode3;

    private Span<byte> Buffer(int length)
    {
        if (_buffer.Length < length)
        {
            _buffer = new byte[Math.Max(length, 2 * _buffer.Length)];
        }

        return _buffer.AsSpan(0, length);
    }
}
