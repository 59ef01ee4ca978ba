namespace Lcd.RegisterGen;

/// <summary>
/// The wires between a program and a chip. Drivers write to it; transports and emulators implement it.
/// </summary>
/// <remarks>
/// Traffic is a stream of bytes, and a 16-bit word is two of them, high byte first. Framing that belongs to a transport,
/// such as an SPI start byte, is not part of the stream.
/// </remarks>
public interface IBus
{
    /// <summary>Whether <see cref="ReadStatus"/> and <see cref="ReadData"/> get an answer from the chip.</summary>
    bool CanRead { get; }

    /// <summary>Writes with register-select low: commands, or a register's address.</summary>
    void WriteCommand(ReadOnlySpan<byte> bytes);

    /// <summary>Writes with register-select high: parameters, a register's value, or RAM data.</summary>
    void WriteData(ReadOnlySpan<byte> bytes);

    /// <summary>Fills <paramref name="bytes"/> by reading with register-select low.</summary>
    void ReadStatus(Span<byte> bytes);

    /// <summary>Fills <paramref name="bytes"/> by reading with register-select high.</summary>
    void ReadData(Span<byte> bytes);

    /// <summary>Pulses the reset pin, and returns once the chip accepts traffic again.</summary>
    void Reset();

    /// <summary>Lets at least <paramref name="duration"/> pass. An emulator only moves its clock.</summary>
    void Wait(TimeSpan duration);
}
