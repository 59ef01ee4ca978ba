using System.Diagnostics;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Iot.Tests;

public sealed class LifetimeTests : IDisposable
{
    private readonly FakeHost _host = new() { BusyPin = 60 };

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Opening_leaves_the_chip_deselected_and_out_of_reset()
    {
        using var bus = Open(Wirings.FourWire with { ChipSelect = 8 });

        Assert.Equal("8=1, 25=1, 24=0", _host.Take());
    }

    [Theory]
    [InlineData(25, "25=0, wait 1500ns, 25=1, wait 1500ns")]
    [InlineData(null, "wait 1500ns, wait 1500ns")]
    public void A_reset_keeps_the_S1D15605s_pulse_and_recovery(int? pin, string expected)
    {
        using var bus = Open(Wirings.FourWire with { Reset = pin });
        _host.Take();

        bus.Reset();

        Assert.Equal(expected, _host.Take());
    }

    [Fact]
    public void Disposal_frees_the_port_once_and_only_the_pins_that_the_bus_opened()
    {
        _host.Gpio.OpenPin(25);
        var bus = Open(Wirings.FourWire);
        _host.Take();

        bus.Dispose();
        bus.Dispose();

        Assert.Equal("disposed", _host.Take());
        Assert.False(_host.Gpio.IsPinOpen(24));
        Assert.True(_host.Gpio.IsPinOpen(25));
        Assert.Throws<ObjectDisposedException>(() => bus.WriteData([1]));
        Assert.Throws<ObjectDisposedException>(bus.Reset);
    }

    [Fact]
    public void A_bus_may_be_disposed_after_its_controller()
    {
        var bus = Open(Wirings.FourWire);
        _host.Gpio.Dispose();

        bus.Dispose();

        Assert.EndsWith("disposed", _host.Take());
    }

    [Fact]
    public void A_pin_that_will_not_open_leaves_no_pin_open_and_the_port_with_the_caller()
    {
        Assert.Throws<IOException>(() => Open(Wirings.FourWire with { RegisterSelect = 60 }));

        Assert.False(_host.Gpio.IsPinOpen(25));
        Assert.DoesNotContain("disposed", _host.Events);
    }

    [Fact]
    public void A_wiring_with_pins_needs_a_controller() => Assert.Throws<ArgumentNullException>(
        "gpio", () => new ThreePinSpiBus(ChipInterface.S6B0741, _host.Spi(ChipInterface.S6B0741.SpiSettings()), null, Wirings.ResetOnly));

    [Theory]
    [InlineData(0.2)]
    [InlineData(900)]
    [InlineData(2900)]
    public void A_real_wait_does_not_end_early(double microseconds)
    {
        using var bus = new I2cRegisterBus(_host.I2c());
        var duration = TimeSpan.FromMicroseconds(microseconds);

        // The first wait also pays for compilation, which would hide a short one.
        Assert.All(Enumerable.Range(0, 3), _ =>
        {
            long start = Stopwatch.GetTimestamp();
            bus.Wait(duration);
            Assert.True(Stopwatch.GetElapsedTime(start) >= duration);
        });
        Assert.Throws<ArgumentOutOfRangeException>(() => bus.Wait(-duration));
    }

    [Fact]
    public void The_S6C0668s_inputs_go_low_before_its_logic_supply_does()
    {
        var pins = new S6C0668GpioPins(_host.Gpio, Wirings.Cascade);
        pins.Clock([new DataWord { Dot5 = 32 }]);
        _host.Take();

        pins.SetSupply(Supply.Logic, false);
        pins.Dispose();

        Assert.Equal("40=0, 35=0, 47=0", _host.Take());
        Assert.False(_host.Gpio.IsPinOpen(40));
        Assert.Throws<ObjectDisposedException>(pins.StartFrame);
    }

    private FourWireSpiBus Open(SpiWiring wiring) =>
        new(ChipInterface.S1D15605, _host.Spi(ChipInterface.S1D15605.SpiSettings()), _host.Gpio, wiring, _host.Options);
}
