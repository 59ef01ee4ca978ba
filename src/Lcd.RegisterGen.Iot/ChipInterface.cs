using System.Device.Spi;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.S6B0741;
using S0114 = Lcd.RegisterGen.Chips.S6D0114;
using S0144 = Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Iot;

/// <summary>
/// What a chip's datasheet asks of a bus. The shipped chips' limits hold at every supply voltage; change one with <c>with</c>.
/// For a chip of your own, make a new one.
/// </summary>
/// <param name="Name">The chip's name, for messages.</param>
public sealed record ChipInterface(string Name)
{
    /// <summary>The S1D15605 to S1D15609: four-wire SPI, or 8 parallel lines.</summary>
    public static ChipInterface S1D15605 { get; } = new(nameof(S1D15605))
    {
        SpiMode = (SpiMode)S1D15605Chip.SpiMode,
        MaxSpiClock = S1D15605Chip.MaxSerialClock,
        ResetPulse = S1D15605Chip.ResetPulse,
        ResetRecovery = S1D15605Chip.ResetTime,
        WriteStrobe = Level(S1D15605Chip.WriteCycleNanoseconds),
        ReadStrobe = Level(S1D15605Chip.ReadCycleNanoseconds),
        HasEightLinesOnly = true,
    };

    /// <summary>The S6B0741: four-wire SPI, 3-pin SPI, or 8 parallel lines.</summary>
    public static ChipInterface S6B0741 { get; } = new(nameof(S6B0741))
    {
        SpiMode = (SpiMode)S6B0741Chip.SpiMode,
        MaxSpiClock = S6B0741Chip.MaxSerialClock,
        ResetPulse = S6B0741Chip.ResetPulse,
        ResetRecovery = S6B0741Chip.ResetTime,
        WriteStrobe = Level(S6B0741Chip.WriteCycleNanoseconds),
        ReadStrobe = Level(S6B0741Chip.ReadCycleNanoseconds),
        HasEightLinesOnly = true,
        HasThreePinSpi = true,
    };

    /// <summary>The S6D0144: start-byte SPI, or 8, 9, 16 or 18 parallel lines.</summary>
    public static ChipInterface S6D0144 { get; } = new(nameof(S6D0144))
    {
        SpiMode = (SpiMode)S0144.S6D0144Chip.SpiMode,
        MaxSpiClock = S0144.S6D0144Chip.MaxSpiWriteClock,
        ResetPulse = S0144.S6D0144Chip.ResetPulse,
        ResetRecovery = S0144.S6D0144Chip.OscillatorWait,
        WriteStrobe = Level(S0144.S6D0144Chip.WriteCycleNanoseconds, S0144.S6D0144Chip.WritePulseNanoseconds),
        ReadStrobe = Level(S0144.S6D0144Chip.ReadCycleNanoseconds, S0144.S6D0144Chip.ReadPulseNanoseconds),
        S6D = new(
            (id, data, reading) => new S0144.SpiStartByte { Id = id, Data = data, Reading = reading }.Raw,
            S0144.Gram.Address,
            S0144.S6D0144Chip.MaxSpiReadClock,
            S0144.S6D0144Chip.SpiRegisterDummyBytes,
            S0144.S6D0144Chip.SpiGramDummyBytes,
            S0144.S6D0144Chip.GramDummyReads),
    };

    /// <summary>The S6D0114: start-byte SPI, or 8, 9, 16 or 18 parallel lines.</summary>
    public static ChipInterface S6D0114 { get; } = new(nameof(S6D0114))
    {
        SpiMode = (SpiMode)S0114.S6D0114Chip.SpiMode,
        MaxSpiClock = S0114.S6D0114Chip.MaxSpiWriteClock,
        ResetPulse = S0114.S6D0114Chip.ResetPulse,
        ResetRecovery = S0114.S6D0114Chip.OscillatorWait,
        WriteStrobe = Level(S0114.S6D0114Chip.WriteCycleNanoseconds, S0114.S6D0114Chip.WritePulseNanoseconds),
        ReadStrobe = Level(S0114.S6D0114Chip.ReadCycleNanoseconds, S0114.S6D0114Chip.ReadPulseNanoseconds),
        S6D = new(
            (id, data, reading) => new S0114.SpiStartByte { Id = id, Data = data, Reading = reading }.Raw,
            S0114.Gram.Address,
            S0114.S6D0114Chip.MaxSpiReadClock,
            S0114.S6D0114Chip.SpiRegisterDummyBytes,
            S0114.S6D0114Chip.SpiGramDummyBytes,
            S0114.S6D0114Chip.GramDummyReads),
    };

    /// <summary>The SPI mode, by default 0. Except on the S6D chips, the other mode that samples on the same edge passes too.</summary>
    public SpiMode SpiMode { get; init; }

    /// <summary>The order of a byte's bits on SPI. The default is the most significant first.</summary>
    public DataFlow SpiDataFlow { get; init; } = DataFlow.MsbFirst;

    /// <summary>The fastest SPI clock for writes, in hertz. The default is 1 MHz.</summary>
    public int MaxSpiClock { get; init; } = 1_000_000;

    /// <summary>How long the reset pin is held low. The default is 10 ms.</summary>
    public TimeSpan ResetPulse { get; init; } = TimeSpan.FromMilliseconds(10);

    /// <summary>The wait from the end of the reset pulse to the first traffic. The default is 150 ms.</summary>
    public TimeSpan ResetRecovery { get; init; } = TimeSpan.FromMilliseconds(150);

    /// <summary>How long each level of a parallel write strobe lasts, at least. The default is 1 µs.</summary>
    public TimeSpan WriteStrobe { get; init; } = TimeSpan.FromMicroseconds(1);

    /// <summary>How long each level of a parallel read strobe lasts, at least. The default is 1 µs.</summary>
    public TimeSpan ReadStrobe { get; init; } = TimeSpan.FromMicroseconds(1);

    internal S6DFraming? S6D { get; private init; }

    internal bool HasThreePinSpi { get; private init; }

    internal bool HasEightLinesOnly { get; private init; }

    /// <summary>Settings for <see cref="SpiDevice.Create"/>, at the fastest clock that the chip allows.</summary>
    /// <param name="busId">The SPI port: 0 for a Raspberry Pi's SPI0.</param>
    /// <param name="chipSelectLine">The port's chip select: 0 for CE0, or -1 for none.</param>
    /// <param name="forReading">Whether to keep to the slower clock at which an S6D chip can also be read.</param>
    /// <exception cref="NotSupportedException">Reads are asked for, and the chip has no serial output.</exception>
    public SpiConnectionSettings SpiSettings(int busId = 0, int chipSelectLine = 0, bool forReading = false) => new(busId, chipSelectLine)
    {
        Mode = SpiMode,
        DataFlow = SpiDataFlow,
        ClockFrequency = forReading
            ? Math.Min(MaxSpiClock, S6D?.MaxReadClock ?? throw new NotSupportedException($"The {Name} cannot be read over SPI."))
            : MaxSpiClock,
    };

    internal void Validate(string parameter)
    {
        if (ResetPulse < TimeSpan.Zero || ResetRecovery < TimeSpan.Zero || WriteStrobe < TimeSpan.Zero || ReadStrobe < TimeSpan.Zero)
        {
            throw new ArgumentOutOfRangeException(parameter, $"A reset or strobe time of the {Name} is negative.");
        }
    }

    // Rounded up, because a TimeSpan counts in steps of 100 ns.
    private static TimeSpan Level(int cycleNanoseconds, int pulseNanoseconds = 0) =>
        new((long)Math.Ceiling(Math.Max(cycleNanoseconds / 2.0, pulseNanoseconds) / TimeSpan.NanosecondsPerTick));
}
