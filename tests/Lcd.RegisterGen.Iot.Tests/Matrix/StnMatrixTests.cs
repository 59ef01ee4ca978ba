using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.S6B0741;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Iot.Tests;

public sealed class StnMatrixTests : IDisposable
{
    private static readonly string[] Buses = ["SPI", "SPI with a GPIO chip select", "8080", "6800"];

    private readonly Bench _bench = new();

    public static TheoryData<S1D15605Variant, string> S1D15605Cases
    {
        get
        {
            var cases = new TheoryData<S1D15605Variant, string>();
            foreach (var variant in Enum.GetValues<S1D15605Variant>())
            {
                Array.ForEach(Buses, bus => cases.Add(variant, bus));
            }

            return cases;
        }
    }

    public static TheoryData<string> S6B0741Cases => [.. Buses, "3-pin SPI"];

    public void Dispose() => _bench.Dispose();

    [Theory]
    [MemberData(nameof(S1D15605Cases))]
    public void The_S1D15605_series_shows_the_bitmap_in_every_rotation_with_no_finding(S1D15605Variant variant, string name)
    {
        var chip = new S1D15605Emulator(new() { Variant = variant, Interface = StrapsOf(name) });
        using var bus = Connect(chip, ChipInterface.S1D15605, name);

        Bench.Exercise(chip, new S1D15605Driver(bus, new S1D15605Panel(variant)), r => Gray(255 * r.Next(2)), reads: bus is ParallelBus);
    }

    [Theory]
    [MemberData(nameof(S6B0741Cases))]
    public void The_S6B0741_shows_the_bitmap_in_every_rotation_with_no_finding(string name)
    {
        var chip = new S6B0741Emulator(new() { Interface = StrapsOf(name) });
        using var bus = Connect(chip, ChipInterface.S6B0741, name);

        Bench.Exercise(chip, new S6B0741Driver(bus), r => Gray(85 * r.Next(4)), reads: bus is ParallelBus);
    }

    private static uint Gray(int level) => 0xFF000000 | (uint)(level * 0x010101);

    private static StnInterface StrapsOf(string name) => name switch
    {
        "8080" or "6800" => StnInterface.Parallel,
        "3-pin SPI" => StnInterface.ThreePinSpi,
        _ => StnInterface.Spi,
    };

    private HardwareBus Connect(BusEmulator chip, ChipInterface facts, string name) => name switch
    {
        "8080" => _bench.Parallel(chip, facts, 8, ParallelProtocol.Intel8080),
        "6800" => _bench.Parallel(chip, facts, 8, ParallelProtocol.Motorola6800),
        "SPI" => _bench.FourWire(chip, facts, Wirings.FourWire),
        "3-pin SPI" => new ThreePinSpiBus(
            facts, _bench.Pins.ConnectSpi(chip, facts.SpiSettings(), Wirings.ResetOnly), _bench.Gpio, Wirings.ResetOnly, Bench.On(chip)),
        _ => _bench.FourWire(chip, facts, Wirings.FourWire with { ChipSelect = 5 }),
    };
}
