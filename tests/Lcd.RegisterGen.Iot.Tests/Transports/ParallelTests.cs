using System.Device.Gpio;
using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Iot.Tests;

public sealed class ParallelTests : IDisposable
{
    private readonly FakeHost _host = new();

    public void Dispose() => _host.Dispose();

    [Theory]
    [InlineData(ParallelProtocol.Intel8080, "21=1, 22=1", "21=0, wait 500ns, 21=1, wait 500ns")]
    [InlineData(ParallelProtocol.Motorola6800, "21=0, 22=0", "21=1, wait 500ns, 21=0, wait 500ns")]
    public void A_write_sets_the_lines_that_change_and_strobes_for_the_S1D15605s_1000_ns(
        ParallelProtocol protocol, string idle, string strobe)
    {
        using var bus = Open(ChipInterface.S1D15605, Wirings.Parallel(8, protocol));

        bus.WriteData([0x81, 0x83]);

        Assert.Equal($"{idle}, 24=1, 20=0, 0=1, 1=0, 2=0, 3=0, 4=0, 5=0, 6=0, 7=1, {strobe}, 1=1, {strobe}, 20=1", _host.Take());
    }

    [Theory]
    [InlineData(ParallelProtocol.Intel8080, "21=1, 22=1, 24=0, 20=0, 22=0, wait 300ns, 22=1, wait 300ns, 20=1")]
    [InlineData(ParallelProtocol.Motorola6800, "21=0, 22=1, 24=0, 20=0, 21=1, wait 300ns, 21=0, wait 300ns, 20=1")]
    public void A_read_lets_go_of_the_lines_and_outlasts_the_S6D0144s_250_ns(ParallelProtocol protocol, string expected)
    {
        using var bus = Open(ChipInterface.S6D0144, Wirings.Parallel(16, protocol));
        var word = new byte[2];

        bus.ReadStatus(word);

        Assert.Equal(expected, _host.Take());
        Assert.Equal([0xAA, 0xAA], word);
        Assert.Equal(PinMode.Input, _host.Gpio.GetPinMode(15));
    }

    [Fact]
    public void An_index_on_18_lines_is_on_DB8_to_DB1()
    {
        using var bus = new WideParallelBus(ChipInterface.S6D0114, _host.Gpio, Wirings.Parallel(18), _host.Options);
        _host.Take();

        bus.WriteCommand([0x00, 0x81]);

        Assert.Equal([1, 8], Enumerable.Range(0, 18).Where(pin => _host.Events.Contains($"{pin}=1")));
    }

    [Fact]
    public void A_transfer_that_does_not_fit_the_lines_is_refused_before_any_strobe()
    {
        using var wide = new WideParallelBus(ChipInterface.S6D0114, _host.Gpio, Wirings.Parallel(9), _host.Options);
        using var sixteen = Open(ChipInterface.S6D0114, Wirings.Parallel(16));

        Assert.Throws<ArgumentException>("bits", () => wide.WriteWide([1], 18));
        Assert.Throws<ArgumentException>("bits", () => wide.ReadWide(new uint[1], 18));
        Assert.Throws<ArgumentException>("transfers", () => wide.WriteWide([0x1FF, 0x200], 9));
        Assert.Throws<ArgumentException>("bytes", () => sixteen.WriteData([1, 2, 3]));
        Assert.Empty(_host.Events);
    }

    [Fact]
    public void A_wiring_that_cannot_work_is_refused_before_a_pin_moves()
    {
        string Refusal(ChipInterface chip, ParallelWiring wiring) => Assert.Throws<ArgumentException>(() => Open(chip, wiring)).Message;

        Assert.Contains("not 7", Refusal(ChipInterface.S6D0144, Wirings.Parallel(7)));
        Assert.Contains("on 16 data lines", Refusal(ChipInterface.S6B0741, Wirings.Parallel(16)));
        Assert.Contains("use WideParallelBus", Refusal(ChipInterface.S6D0144, Wirings.Parallel(18)));
        Assert.Contains("pin 3 two jobs", Refusal(ChipInterface.S6D0144, Wirings.Parallel(8) with { Strobe = 3 }));
        Assert.Contains("pin -1", Refusal(ChipInterface.S6D0144, Wirings.Parallel(8) with { Reset = -1 }));
        Assert.Empty(_host.Events);
    }

    [Fact]
    public void A_bus_with_no_read_pin_cannot_read()
    {
        using var bus = Open(ChipInterface.S6B0741, Wirings.Parallel(8) with { Read = null });

        Assert.False(bus.CanRead);
        Assert.Throws<NotSupportedException>(() => bus.ReadData(new byte[1]));
    }

    private ParallelBus Open(ChipInterface chip, ParallelWiring wiring)
    {
        var bus = new ParallelBus(chip, _host.Gpio, wiring, _host.Options);
        _host.Take();
        return bus;
    }
}
