using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Iot.Tests;

public sealed class I2cTests : IDisposable
{
    private readonly FakeHost _host = new();
    private readonly I2cRegisterBus _bus;

    public I2cTests() => _bus = new I2cRegisterBus(_host.I2c());

    public void Dispose()
    {
        _bus.Dispose();
        _host.Dispose();
    }

    [Fact]
    public void A_generated_device_writes_an_address_and_its_data_in_one_transaction()
    {
        new S6D0144Device(_bus).Write(new BlankPeriod { FrontPorch = 3, BackPorch = 5 });

        Assert.Equal("write 00080305", _host.Take());
    }

    [Fact]
    public void A_read_follows_its_address_after_a_repeated_start_and_a_further_one_has_no_address()
    {
        var bytes = new byte[3];

        _bus.WriteCommand([0x28]);
        _bus.ReadData(bytes);
        _bus.ReadData(bytes);

        Assert.Equal("write 28 then read 3, read 3", _host.Take());
        Assert.Equal([0, 1, 2], bytes);
    }

    [Fact]
    public void A_command_with_no_data_goes_out_on_the_next_command_wait_flush_or_disposal()
    {
        _bus.WriteCommand([1]);
        _bus.WriteCommand([2]);
        _bus.Wait(TimeSpan.Zero);
        Assert.Equal("write 01, write 02", _host.Take());

        _bus.WriteCommand([3]);
        _bus.Flush();
        Assert.Equal("write 03", _host.Take());

        _bus.WriteCommand([4]);
        _bus.Dispose();
        Assert.Equal("write 04, disposed", _host.Take());
    }

    [Fact]
    public void Data_with_no_address_is_refused_and_a_failed_transaction_is_not_repeated()
    {
        _bus.WriteCommand([1]);
        _host.PortFails = true;
        Assert.Throws<IOException>(() => _bus.WriteData([2]));
        _host.PortFails = false;

        Assert.Throws<InvalidOperationException>(() => _bus.WriteData([3]));
        _bus.Flush();
        Assert.Empty(_host.Events);
    }

    [Fact]
    public void A_chip_of_your_own_is_reset_with_its_own_times()
    {
        var chip = new ChipInterface("Sensor") { ResetPulse = TimeSpan.FromMicroseconds(5), ResetRecovery = TimeSpan.FromMicroseconds(7) };
        using var bus = new I2cRegisterBus(chip, _host.I2c(), _host.Gpio, resetPin: 4, _host.Options);

        bus.Reset();

        Assert.Equal("4=1, 4=0, wait 5000ns, 4=1, wait 7000ns", _host.Take());
    }
}
