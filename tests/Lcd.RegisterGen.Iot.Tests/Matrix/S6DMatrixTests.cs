using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S6D0114;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Iot.Tests;

public abstract class S6DMatrixTests(ChipInterface facts) : IDisposable
{
    private readonly Bench _bench = new();

    public void Dispose()
    {
        _bench.Dispose();
        GC.SuppressFinalize(this);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void On_SPI_it_shows_the_bitmap_in_every_rotation_with_no_finding(bool id)
    {
        var chip = Emulator(S6DInterface.Spi, id);
        var spi = _bench.Pins.ConnectSpi(chip, facts.SpiSettings(forReading: true), Wirings.ResetOnly);
        using var bus = new StartByteSpiBus(facts, spi, _bench.Gpio, Wirings.ResetOnly, Bench.On(chip)) { Id = id, HasDataOut = true };

        Exercise(chip, bus, S6DPixelFormat.Rgb565);
    }

    [Theory]
    [InlineData(8, ParallelProtocol.Intel8080, S6DPixelFormat.Rgb565)]
    [InlineData(8, ParallelProtocol.Motorola6800, S6DPixelFormat.Rgb565)]
    [InlineData(16, ParallelProtocol.Intel8080, S6DPixelFormat.Rgb565)]
    [InlineData(16, ParallelProtocol.Motorola6800, S6DPixelFormat.Rgb565)]
    [InlineData(9, ParallelProtocol.Intel8080, S6DPixelFormat.Rgb666On9Lines)]
    [InlineData(9, ParallelProtocol.Motorola6800, S6DPixelFormat.Rgb666On9Lines)]
    [InlineData(18, ParallelProtocol.Intel8080, S6DPixelFormat.Rgb666On18Lines)]
    [InlineData(18, ParallelProtocol.Motorola6800, S6DPixelFormat.Rgb666On18Lines)]
    [InlineData(9, ParallelProtocol.Intel8080, S6DPixelFormat.Rgb565)]
    [InlineData(18, ParallelProtocol.Motorola6800, S6DPixelFormat.Rgb565)]
    public void On_a_parallel_bus_it_shows_the_bitmap_in_every_rotation_with_no_finding(
        int lines, ParallelProtocol protocol, S6DPixelFormat format)
    {
        var chip = Emulator(Enum.Parse<S6DInterface>($"Parallel{lines}"), id: false);
        using var bus = _bench.Parallel(chip, facts, lines, protocol);

        Exercise(chip, bus, format);
    }

    protected abstract S6DEmulator Emulator(S6DInterface straps, bool id);

    protected abstract S6DDriver Driver(IBus bus, S6DPixelFormat format);

    private void Exercise(S6DEmulator chip, IBus bus, S6DPixelFormat format)
    {
        var display = Driver(bus, format);
        display.PowerOn();
        Assert.True(display.Identify());
        Bench.Exercise(chip, display, format == S6DPixelFormat.Rgb565 ? Bench.Rgb565 : Bench.Rgb666, reads: true);
    }
}

public sealed class S6D0144MatrixTests() : S6DMatrixTests(ChipInterface.S6D0144)
{
    [Theory]
    [InlineData(8, S6DPixelFormat.Rgb666On8Lines)]
    [InlineData(16, S6DPixelFormat.Rgb666On16Lines)]
    public void So_it_does_with_18_bit_pixels_on_the_narrower_buses(int lines, S6DPixelFormat format) =>
        On_a_parallel_bus_it_shows_the_bitmap_in_every_rotation_with_no_finding(lines, ParallelProtocol.Intel8080, format);

    protected override S6DEmulator Emulator(S6DInterface straps, bool id) => new S6D0144Emulator(new() { Interface = straps, SpiId = id });

    protected override S6DDriver Driver(IBus bus, S6DPixelFormat format) => new S6D0144Driver(bus, new() { PixelFormat = format });
}

public sealed class S6D0114MatrixTests() : S6DMatrixTests(ChipInterface.S6D0114)
{
    protected override S6DEmulator Emulator(S6DInterface straps, bool id) => new S6D0114Emulator(new() { Interface = straps, SpiId = id });

    protected override S6DDriver Driver(IBus bus, S6DPixelFormat format) => new S6D0114Driver(bus, new() { PixelFormat = format });
}
