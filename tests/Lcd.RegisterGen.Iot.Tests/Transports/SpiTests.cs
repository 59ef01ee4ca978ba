using System.Device.Gpio;
using System.Device.Spi;
using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Iot.Tests;

public sealed class SpiTests : IDisposable
{
    private readonly FakeHost _host = new();

    public void Dispose() => _host.Dispose();

    [Fact]
    public void Each_chips_settings_are_its_datasheets_mode_and_clock()
    {
        static (SpiMode, int) Of(SpiConnectionSettings settings) => (settings.Mode, settings.ClockFrequency);

        Assert.Equal((SpiMode.Mode0, 2_500_000), Of(ChipInterface.S1D15605.SpiSettings()));
        Assert.Equal((SpiMode.Mode0, 8_333_333), Of(ChipInterface.S6B0741.SpiSettings()));
        Assert.Equal((SpiMode.Mode3, 8_333_333), Of(ChipInterface.S6D0144.SpiSettings()));
        Assert.Equal((SpiMode.Mode3, 2_000_000), Of(ChipInterface.S6D0144.SpiSettings(forReading: true)));
        Assert.Equal((SpiMode.Mode3, 50_000_000), Of(ChipInterface.S6D0114.SpiSettings()));
        Assert.Equal((SpiMode.Mode3, 20_000_000), Of(ChipInterface.S6D0114.SpiSettings(forReading: true)));
        Assert.Throws<NotSupportedException>(() => ChipInterface.S6B0741.SpiSettings(forReading: true));
    }

    [Fact]
    public void Settings_that_do_not_suit_the_chip_are_refused_before_a_pin_moves()
    {
        string Refusal(Action<SpiConnectionSettings> change)
        {
            var settings = ChipInterface.S1D15605.SpiSettings();
            change(settings);
            return Assert.Throws<ArgumentException>(
                () => new FourWireSpiBus(ChipInterface.S1D15605, _host.Spi(settings), _host.Gpio, Wirings.FourWire)).Message;
        }

        Assert.Contains("not Mode1", Refusal(s => s.Mode = SpiMode.Mode1));
        Assert.Contains("not Mode2", Refusal(s => s.Mode = SpiMode.Mode2));
        Assert.Contains("up to 2,500,000 Hz", Refusal(s => s.ClockFrequency = 2_500_001));
        Assert.Contains("LsbFirst", Refusal(s => s.DataFlow = DataFlow.LsbFirst));
        Assert.Contains("not 9 bits", Refusal(s => s.DataBitLength = 9));
        Assert.Contains("active High", Refusal(s => s.ChipSelectLineActiveState = PinValue.High));
        Assert.Empty(_host.Events);
    }

    [Fact]
    public void An_STN_chip_takes_mode_3_and_a_chip_select_that_is_tied()
    {
        var spi = _host.Spi(new SpiConnectionSettings(0) { Mode = SpiMode.Mode3 });
        using var bus = new FourWireSpiBus(ChipInterface.S6B0741, spi, _host.Gpio, Wirings.FourWire);

        bus.WriteCommand([0xAF]);

        Assert.Equal([[0xAF]], _host.Transfers);
    }

    [Fact]
    public void An_S6D_chip_needs_mode_3_and_a_chip_select()
    {
        string Refusal(SpiConnectionSettings settings) =>
            Assert.Throws<ArgumentException>(() => new StartByteSpiBus(ChipInterface.S6D0114, _host.Spi(settings))).Message;

        Assert.Contains("needs SPI Mode3", Refusal(new SpiConnectionSettings(0, 0)));
        Assert.Contains("chip select", Refusal(new SpiConnectionSettings(0) { Mode = SpiMode.Mode3 }));
    }

    [Fact]
    public void A_bus_refuses_a_chip_that_lacks_its_interface()
    {
        SpiDevice stn = _host.Spi(ChipInterface.S1D15605.SpiSettings()), s6d = _host.Spi(ChipInterface.S6D0144.SpiSettings());

        Assert.Throws<ArgumentException>("chip", () => new FourWireSpiBus(ChipInterface.S6D0144, s6d, _host.Gpio, Wirings.FourWire));
        Assert.Throws<ArgumentException>("chip", () => new StartByteSpiBus(ChipInterface.S1D15605, stn));
        Assert.Throws<ArgumentException>("chip", () => new ThreePinSpiBus(ChipInterface.S1D15605, stn));
        Assert.Throws<ArgumentException>("wiring", () => new FourWireSpiBus(ChipInterface.S1D15605, stn, _host.Gpio, Wirings.ResetOnly));
    }

    [Fact]
    public void Register_select_is_set_before_the_chip_is_selected()
    {
        using var bus = FourWire(Wirings.FourWire with { ChipSelect = 8 });

        bus.WriteCommand([0x81, 0x20]);
        bus.WriteData([0xFF]);

        Assert.Equal("24=0, 8=0, spi 8120, 8=1, 24=1, 8=0, spi FF, 8=1", _host.Take());
    }

    [Fact]
    public void The_chip_is_deselected_when_the_port_fails()
    {
        using var bus = FourWire(Wirings.FourWire with { ChipSelect = 8, ChipSelectActiveHigh = true });
        _host.PortFails = true;

        Assert.Throws<IOException>(() => bus.WriteData([1]));
        Assert.Equal("24=1, 8=1, 8=0", _host.Take());
    }

    [Fact]
    public void Four_wire_SPI_splits_at_4096_bytes_sends_nothing_empty_and_cannot_read()
    {
        using var bus = FourWire(Wirings.FourWire);
        byte[] data = Noise(8193);

        bus.WriteData(data);
        bus.WriteData([]);

        Assert.Equal([4096, 4096, 1], _host.Transfers.Select(t => t.Length));
        Assert.Equal(data, _host.Transfers.SelectMany(t => t));
        Assert.False(bus.CanRead);
        Assert.Throws<NotSupportedException>(() => bus.ReadStatus(new byte[1]));
    }

    [Fact]
    public void Three_pin_SPI_sends_each_256_bytes_in_one_transfer_with_their_length()
    {
        using var bus = new ThreePinSpiBus(ChipInterface.S6B0741, _host.Spi(ChipInterface.S6B0741.SpiSettings()));
        byte[] data = Noise(257);

        bus.WriteCommand([0xB0]);
        bus.WriteData(data);

        Assert.Equal([[0xB0], [0xE8, 0xFF, .. data[..256]], [0xE8, 0x00, data[256]]], _host.Transfers);
    }

    [Fact]
    public void The_length_command_counts_against_a_small_transfer_limit()
    {
        var spi = _host.Spi(ChipInterface.S6B0741.SpiSettings());
        using var bus = new ThreePinSpiBus(ChipInterface.S6B0741, spi, options: new() { MaxSpiTransfer = 32 });

        bus.WriteData(Noise(40));

        Assert.Equal([(32, 29), (12, 9)], _host.Transfers.Select(t => (t.Length, (int)t[1])));
        Assert.Throws<ArgumentOutOfRangeException>(() => new BusOptions { MaxSpiTransfer = 15 });
    }

    [Theory]
    [InlineData(false, "spi 700008, spi 720305, spi 71000000, spi 73000000")]
    [InlineData(true, "spi 740008, spi 760305, spi 75000000, spi 77000000")]
    public void The_start_byte_is_01110_ID_RS_RW(bool id, string expected)
    {
        using var bus = StartByte(id);
        byte[] status = new byte[2], register = new byte[2];

        bus.WriteCommand([0x00, 0x08]);
        bus.WriteData([0x03, 0x05]);
        bus.ReadStatus(status);
        bus.ReadData(register);

        Assert.Equal(expected, _host.Take());
        Assert.Equal([2, 3, 2, 3], status.Concat(register).Select(b => (int)b));
    }

    [Fact]
    public void Each_piece_of_a_burst_has_its_own_start_byte_and_whole_pixels()
    {
        using var bus = StartByte();
        byte[] pixels = Noise(10_000);

        bus.WriteData(pixels);

        Assert.Equal([(0x72, 4094), (0x72, 4094), (0x72, 1812)], _host.Transfers.Select(t => ((int)t[0], t.Length - 1)));
        Assert.Equal(pixels, _host.Transfers.SelectMany(t => t[1..]));
        Assert.Throws<ArgumentException>(() => bus.WriteData([1, 2, 3]));
    }

    [Fact]
    public void A_pixel_is_the_sixth_and_seventh_byte_after_the_start_byte_and_follows_one_dummy_word()
    {
        using var bus = StartByte();
        byte[] together = new byte[4], apart = new byte[2];

        bus.WriteCommand([0x00, 0x22]);
        bus.ReadData(together);
        bus.WriteCommand([0x00, 0x22]);
        bus.ReadData(apart);
        bus.ReadData(apart);

        Assert.Equal([6, 7], together[2..]);
        Assert.Equal([6, 7], apart);
    }

    [Fact]
    public void A_long_read_stays_within_the_transfer_limit()
    {
        using var bus = StartByte();

        bus.WriteCommand([0x00, 0x22]);
        bus.ReadData(new byte[9000]);

        Assert.Equal([3, 4096, 4096, 824], _host.Transfers.Select(t => t.Length));
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void Serial_reads_need_SDO_and_the_slower_clock(bool wired, bool slow)
    {
        var spi = _host.Spi(ChipInterface.S6D0144.SpiSettings(forReading: slow));
        using var bus = new StartByteSpiBus(ChipInterface.S6D0144, spi) { HasDataOut = wired };

        Assert.False(bus.CanRead);
        Assert.Contains("2,000,000 Hz", Assert.Throws<NotSupportedException>(() => bus.ReadStatus(new byte[2])).Message);
    }

    private static byte[] Noise(int length)
    {
        var bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        return bytes;
    }

    private FourWireSpiBus FourWire(SpiWiring wiring)
    {
        var bus = new FourWireSpiBus(ChipInterface.S1D15605, _host.Spi(ChipInterface.S1D15605.SpiSettings()), _host.Gpio, wiring);
        _host.Take();
        return bus;
    }

    private StartByteSpiBus StartByte(bool id = false) =>
        new(ChipInterface.S6D0144, _host.Spi(ChipInterface.S6D0144.SpiSettings(forReading: true))) { Id = id, HasDataOut = true };
}
