using System.Device.Gpio;
using System.Device.Spi;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Iot.Tests;

// These use System.Device.Gpio directly, as a program that has never heard of the transports does.
public sealed class EmulatedSpiTests : IDisposable
{
    private readonly EmulatedGpioDriver _pins = new();
    private readonly S1D15605Emulator _stn = new(new() { Interface = StnInterface.Spi });
    private readonly S6D0144Emulator _tft = new(new() { Interface = S6DInterface.Spi });

    public EmulatedSpiTests()
    {
        _stn.Reset();
        _tft.Reset();
        _tft.Wait(TimeSpan.FromMilliseconds(10));
    }

    public void Dispose() => _pins.Dispose();

    [Theory]
    [InlineData(SpiMode.Mode0, DataFlow.MsbFirst, 0x46, 6)]
    [InlineData(SpiMode.Mode3, DataFlow.MsbFirst, 0x46, 6)]
    [InlineData(SpiMode.Mode0, DataFlow.LsbFirst, 0x46, 0x22)]
    [InlineData(SpiMode.Mode1, DataFlow.MsbFirst, 0x86, 3)]
    [InlineData(SpiMode.Mode2, DataFlow.MsbFirst, 0x26, 12)]
    public void The_chip_gets_the_bits_as_the_mode_and_the_order_put_them_on_the_wire(SpiMode mode, DataFlow flow, byte sent, int startLine)
    {
        using var spi = _pins.ConnectSpi(_stn, new(0, 0) { Mode = mode, DataFlow = flow });

        spi.WriteByte(sent);

        Assert.Equal(startLine, _stn.Registers.SetStartLine.Line);
        Assert.Equal(mode is SpiMode.Mode1 or SpiMode.Mode2, _stn.Findings.Any(f => f.Kind == FindingKind.TooEarly));
    }

    [Theory]
    [InlineData(1.8, 2_500_000)]
    [InlineData(3.0, 4_000_000)]
    [InlineData(5.0, 5_000_000)]
    public void A_clock_above_the_limit_at_the_boards_supply_is_a_finding(double volts, int limit)
    {
        bool IsReported(int clock)
        {
            var chip = new S1D15605Emulator(new() { Interface = StnInterface.Spi, SupplyVolts = volts });
            _pins.ConnectSpi(chip, new(0, 0) { ClockFrequency = clock }).WriteByte(0xE3);
            return chip.Findings.Any(f => f.Kind == FindingKind.TooEarly);
        }

        Assert.False(IsReported(limit));
        Assert.True(IsReported(limit + 1));
    }

    [Fact]
    public void A_chip_select_of_the_wrong_polarity_reaches_nothing()
    {
        using var spi = _pins.ConnectSpi(_stn, new(0, 0) { ChipSelectLineActiveState = PinValue.High });

        spi.WriteByte(0x46);

        Assert.Equal(0, _stn.Registers.SetStartLine.Line);
        Assert.Contains(_stn.Findings, f => f.Kind == FindingKind.Ignored);
    }

    [Fact]
    public void Transfers_are_refused_as_on_Linux()
    {
        var spi = _pins.ConnectSpi(_stn, new(0, 0));
        byte[] commands = [.. Enumerable.Repeat<byte>(0x46, 4097)];

        Assert.Throws<IOException>(() => spi.Write(commands));
        Assert.Throws<IOException>(() => spi.Write([]));
        Assert.Throws<ArgumentException>(() => spi.Read([]));
        Assert.Throws<ArgumentException>(() => spi.TransferFullDuplex([1], new byte[2]));
        Assert.Equal(0, _stn.Registers.SetStartLine.Line);

        spi.Write(commands.AsSpan(1));
        Assert.Equal(6, _stn.Registers.SetStartLine.Line);
        spi.Dispose();
        Assert.Throws<ObjectDisposedException>(() => spi.WriteByte(0));
    }

    [Fact]
    public void Words_of_16_bits_go_out_high_bit_first_from_a_little_endian_buffer()
    {
        using var spi = _pins.ConnectSpi(_stn, new(0, 0) { DataBitLength = 16 });

        spi.Write([0x15, 0x81]);

        Assert.Equal(0x15, _stn.Registers.SetContrast.Level);
    }

    [Fact]
    public void The_S6D0144s_device_code_follows_the_start_byte_and_one_dummy_byte()
    {
        using var spi = _pins.ConnectSpi(_tft, new(0, 0) { Mode = SpiMode.Mode3 });
        byte[] buffer = [0x73, 0, 0, 0];

        spi.Write([0x70, 0x00, 0x00]);
        spi.TransferFullDuplex(buffer, buffer);

        Assert.Equal([0, 0, 0x01, 0x44], buffer);
    }

    [Fact]
    public void The_ports_chip_select_ends_each_transfer_and_a_GPIO_one_spans_several()
    {
        using var port = _pins.ConnectSpi(_tft, new(0, 0));
        port.Write([0x70, 0x00]);
        Assert.Contains(_tft.Findings, f => f.Kind == FindingKind.Truncated);

        using var gpio = new GpioController(_pins);
        using var spanning = _pins.ConnectSpi(_tft, new(0), new SpiWiring { ChipSelect = 8 });
        gpio.OpenPin(8, PinMode.Output);
        foreach (byte[] transfer in (byte[][])[[0x70, 0x00, 0x08], [0x72, 0x03, 0x05]])
        {
            gpio.Write(8, PinValue.Low);
            Array.ForEach(transfer, spanning.WriteByte);
            gpio.Write(8, PinValue.High);
        }

        Assert.Equal(0x0305, _tft.Registers.BlankPeriod.Raw);
    }
}
