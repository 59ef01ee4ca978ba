using System.Device.Gpio;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Emulation;
using Microsoft.Extensions.Time.Testing;

namespace Lcd.RegisterGen.Iot.Tests;

// These use System.Device.Gpio directly, as a program that has never heard of the transports does.
public sealed class EmulatedGpioTests : IDisposable
{
    private readonly FakeTimeProvider _time = new();
    private readonly EmulatedGpioDriver _pins;
    private readonly GpioController _gpio;

    public EmulatedGpioTests()
    {
        _pins = new EmulatedGpioDriver(_time);
        _gpio = new GpioController(_pins);
        for (int pin = 0; pin < 28; pin++)
        {
            _gpio.OpenPin(pin, PinMode.Output);
        }
    }

    public void Dispose()
    {
        _gpio.Dispose();
        _pins.Dispose();
    }

    [Theory]
    [InlineData(999, true)]
    [InlineData(1000, false)]
    public void The_hosts_clock_measures_the_S6D0114s_1_ms_reset_pulse(int microseconds, bool tooShort)
    {
        var chip = new S6D0114Emulator();
        _pins.ConnectParallel(chip, Wirings.Parallel(16));

        _gpio.Write(25, PinValue.Low);
        _time.Advance(TimeSpan.FromMicroseconds(microseconds));
        _gpio.Write(25, PinValue.High);

        Assert.Equal(tooShort, chip.Findings.Any(f => f.Kind == FindingKind.TooEarly));
    }

    [Fact]
    public void A_master_and_its_slave_live_through_the_time_once()
    {
        var master = new S1D15605Emulator(new() { HasSlave = true });
        _pins.ConnectParallel(master, Wirings.Parallel(8));
        _pins.ConnectParallel(master.Slave, Wirings.Parallel(8) with { ChipSelect = 19 });

        _time.Advance(TimeSpan.FromSeconds(3));
        _pins.CatchUp();

        Assert.Equal((3, 3), (master.Now.TotalSeconds, master.Slave.Now.TotalSeconds));
    }

    [Theory]
    [InlineData(ParallelProtocol.Intel8080, 21)]
    [InlineData(ParallelProtocol.Intel8080, 20)]
    [InlineData(ParallelProtocol.Motorola6800, 21)]
    [InlineData(ParallelProtocol.Motorola6800, 20)]
    public void A_write_takes_the_lines_when_its_strobe_or_chip_select_ends(ParallelProtocol protocol, int endingPin)
    {
        var chip = ResetChip();
        _pins.ConnectParallel(chip, Wirings.Parallel(8, protocol));

        _gpio.Write(20, PinValue.Low);
        _gpio.Toggle(21);
        _gpio.Write([new(6, PinValue.High), new(2, PinValue.High)]);
        Assert.Equal(0, chip.Registers.SetStartLine.Line);

        _gpio.Toggle(endingPin);
        Assert.Equal(4, chip.Registers.SetStartLine.Line);
    }

    [Fact]
    public void Of_two_chips_on_the_same_lines_only_the_selected_one_listens()
    {
        S1D15605Emulator first = ResetChip(), second = ResetChip();
        _pins.ConnectParallel(first, Wirings.Parallel(8));
        _pins.ConnectParallel(second, Wirings.Parallel(8) with { ChipSelect = 19, ChipSelectActiveHigh = true });

        _gpio.Write([new(19, PinValue.High), new(6, PinValue.High), new(0, PinValue.High), new(21, PinValue.Low), new(21, PinValue.High)]);

        Assert.Equal((0, 1), (first.Registers.SetStartLine.Line, second.Registers.SetStartLine.Line));
    }

    [Fact]
    public void The_chip_drives_the_lines_only_while_the_read_strobe_is_active()
    {
        _pins.ConnectParallel(ResetChip(), Wirings.Parallel(8) with { ChipSelect = null });
        _gpio.SetPinMode(5, PinMode.InputPullDown);

        // Status bit 5 is high while the display is off.
        _gpio.Write(22, PinValue.Low);
        Assert.Equal(PinValue.High, _gpio.Read(5));
        _gpio.Write(22, PinValue.High);
        Assert.Equal(PinValue.Low, _gpio.Read(5));
    }

    [Fact]
    public void A_program_that_makes_its_own_serial_clock_reads_the_S6D0114s_device_code()
    {
        var chip = new S6D0114Emulator(new() { Interface = S6DInterface.Spi });
        chip.Reset();
        _pins.ConnectSoftwareSpi(chip, new SpiWiring { ChipSelect = 8 }, clock: 11, mosi: 10, miso: 9);
        _gpio.SetPinMode(9, PinMode.Input);
        _gpio.Write(11, PinValue.High);
        _time.Advance(TimeSpan.FromMilliseconds(10));

        uint Transfer(uint sent, int bits)
        {
            uint received = 0;
            _gpio.Write(8, PinValue.Low);
            for (int bit = bits - 1; bit >= 0; bit--)
            {
                _gpio.Write([new(11, PinValue.Low), new(10, (sent >> bit & 1) == 1), new(11, PinValue.High)]);
                received = (received << 1) | (byte)_gpio.Read(9);
            }

            _gpio.Write(8, PinValue.High);
            return received;
        }

        Transfer(0x70_0000, 24);

        Assert.Equal(0x0114u, Transfer(0x73_000000, 32));
    }

    [Fact]
    public void A_pin_with_no_chip_keeps_its_level_and_a_wait_for_it_times_out()
    {
        _gpio.Write(18, PinValue.High);

        Assert.Equal(PinValue.High, _gpio.Read(18));
        Assert.True(_gpio.WaitForEvent(18, PinEventTypes.Falling, new CancellationToken(canceled: true)).TimedOut);
        Assert.Throws<NotSupportedException>(() => _gpio.WaitForEvent(18, PinEventTypes.Falling, CancellationToken.None));
        Assert.Throws<ArgumentOutOfRangeException>(() => _gpio.OpenPin(1024));
        Assert.Throws<ArgumentException>(() => _pins.ConnectSoftwareSpi(ResetChip(), Wirings.FourWire, clock: 24, mosi: 10));
    }

    private static S1D15605Emulator ResetChip()
    {
        var chip = new S1D15605Emulator();
        chip.Reset();
        return chip;
    }
}
