using System.Device.Gpio;
using System.Drawing;
using System.Runtime.InteropServices;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Iot.Tests;

/// <summary>The code of docs/drivers.md.</summary>
public sealed class ManualTests
{
    [Fact]
    public void A_described_panel_shows_a_bitmap_that_came_as_bytes()
    {
        var bus = new S1D15605Emulator();

        // snippet: driver-panel
        var panel = new S1D15605Panel
        {
            Width = 128,
            Offset = new Point(4, 0),                        // the glass is on SEG4 to SEG131
            Mounting = new Orientation(Mirroring: Mirroring.Vertical),
            Dithering = Dithering.Ordered,
        };
        var display = new S1D15605Driver(bus, panel);
        display.PowerOn();
        // end-snippet

        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes<uint>([0xFF000000, 0xFFFFFFFF, 0]);
        var (width, height, rowBytes) = (2, 1, 12);

        // snippet: driver-bitmap
        display.Draw(new BitmapView(bytes, width, height, rowBytes, PixelOrder.Bgra), at: new Point(10, 0));
        // end-snippet

        Assert.Equal((0, 0xFFFFFF), (bus.Render()[14, 63], bus.Render()[15, 63]));
    }

    [Fact]
    public void A_parallel_bus_runs_on_an_emulators_virtual_time()
    {
        // snippet: driver-virtual-time
        var wiring = new ParallelWiring
        {
            Data = [5, 6, 12, 13, 16, 19, 20, 21],
            RegisterSelect = 24,
            Strobe = 23,
            Read = 22,
            ChipSelect = 27,
            Reset = 25,
        };
        var chip = new S1D15605Emulator();
        var pins = new EmulatedGpioDriver();
        pins.ConnectParallel(chip, wiring);

        using var gpio = new GpioController(pins);
        using var bus = new ParallelBus(ChipInterface.S1D15605, gpio, wiring, new BusOptions { Wait = chip.Wait });
        var display = new S1D15605Driver(bus);
        display.PowerOn();
        display.Fill(Color.Black);
        Assert.Empty(chip.Findings);
        // end-snippet
    }
}
