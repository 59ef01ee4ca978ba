using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Iot.Tests;

internal static class Wirings
{
    public static SpiWiring FourWire { get; } = new() { RegisterSelect = 24, Reset = 25 };

    public static SpiWiring ResetOnly { get; } = new() { Reset = 25 };

    public static S6C0668Wiring Cascade { get; } = new()
    {
        Data = [.. Enumerable.Range(0, 36)],
        Clock = 40,
        Latch = 41,
        StartPulse = 42,
        Polarity = 43,
        InvertData = 44,
        Shift = 45,
        FrameStart = 46,
        LogicSupply = 47,
        DriverSupply = 48,
        GammaSupply = 49,
    };

    /// <summary>Data on pins 0 and up, then 20 chip select, 21 strobe, 22 read, 24 register select and 25 reset.</summary>
    public static ParallelWiring Parallel(int lines, ParallelProtocol protocol = ParallelProtocol.Intel8080) => new()
    {
        Protocol = protocol,
        Data = [.. Enumerable.Range(0, lines)],
        ChipSelect = 20,
        Strobe = 21,
        Read = 22,
        RegisterSelect = 24,
        Reset = 25,
    };
}
