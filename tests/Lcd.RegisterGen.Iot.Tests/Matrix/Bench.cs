using System.Device.Gpio;
using System.Drawing;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Iot.Tests;

/// <summary>Joins a real transport to an emulator's pins on virtual time, and takes a driver through its whole life.</summary>
internal sealed class Bench : IDisposable
{
    public Bench() => Gpio = new GpioController(Pins);

    public EmulatedGpioDriver Pins { get; } = new();

    public GpioController Gpio { get; }

    public static BusOptions On(ChipEmulator chip) => new() { Wait = chip.Wait };

    /// <summary>A color that six bits a channel hold exactly.</summary>
    public static uint Rgb666(Random random) => Rgb(random.Next(64), random.Next(64), random.Next(64));

    /// <summary>A color that RGB565 holds exactly.</summary>
    public static uint Rgb565(Random random)
    {
        int red = random.Next(32), blue = random.Next(32);
        return Rgb((red << 1) | (red >> 4), random.Next(64), (blue << 1) | (blue >> 4));
    }

    /// <param name="chip">The emulator.</param>
    /// <param name="display">A driver whose bus ends at it, with a panel at the chip's origin.</param>
    /// <param name="color">Gives a color that the panel shows exactly.</param>
    /// <param name="reads">Whether the bus can read.</param>
    public static void Exercise(ChipEmulator chip, DisplayDriver display, Func<Random, uint> color, bool reads)
    {
        var random = new Random(1);
        var glass = new Rectangle(0, 0, display.Width, display.Height);
        uint[] expected = [];
        display.PowerOn();
        foreach (Rotation rotation in Enum.GetValues<Rotation>())
        {
            display.Orientation = new Orientation(rotation);
            uint[] bitmap = [.. Enumerable.Range(0, glass.Width * glass.Height).Select(_ => color(random))];
            display.Draw(new BitmapView(bitmap, display.Width, display.Height));
            expected = Turned(bitmap, glass.Size, rotation);
            AssertShown();
            if (reads)
            {
                var read = new uint[5];
                display.Read(new Rectangle(2, 3, read.Length, 1), read);
                Assert.Equal(SixBits(bitmap.Skip((3 * display.Width) + 2).Take(read.Length)), SixBits(read));
            }
        }

        display.Sleep();
        AssertBlank();
        display.Wake();
        AssertShown();
        display.PowerOff();
        AssertBlank();

        void AssertShown()
        {
            Assert.Empty(chip.Findings);
            Assert.Equal(expected, chip.Render().Crop(glass).Pixels);
        }

        void AssertBlank() => Assert.Equal(FindingKind.BlankDisplay, Assert.Single(chip.Findings).Kind);
    }

    public FourWireSpiBus FourWire(BusEmulator chip, ChipInterface facts, SpiWiring wiring) =>
        new(facts, Pins.ConnectSpi(chip, facts.SpiSettings(), wiring), Gpio, wiring, On(chip));

    public ParallelBus Parallel(BusEmulator chip, ChipInterface facts, int lines, ParallelProtocol protocol)
    {
        var wiring = Wirings.Parallel(lines, protocol);
        Pins.ConnectParallel(chip, wiring);
        return lines is 9 or 18 ? new WideParallelBus(facts, Gpio, wiring, On(chip)) : new ParallelBus(facts, Gpio, wiring, On(chip));
    }

    public void Dispose() => Gpio.Dispose();

    private static uint Rgb(params int[] codes) =>
        codes.Aggregate(0xFFu, (color, code) => (color << 8) | (uint)((code << 2) | (code >> 4)));

    // The driver and the emulator fill a channel's two lowest bits in their own ways.
    private static IEnumerable<uint> SixBits(IEnumerable<uint> colors) => colors.Select(color => color & 0xFCFCFC);

    private static uint[] Turned(uint[] bitmap, Size glass, Rotation rotation)
    {
        var (w, h) = (glass.Width, glass.Height);
        return [.. from y in Enumerable.Range(0, h) from x in Enumerable.Range(0, w) select bitmap[SourceOf(x, y)]];

        int SourceOf(int x, int y) => rotation switch
        {
            Rotation.None => (y * w) + x,
            Rotation.Clockwise90 => ((w - 1 - x) * h) + y,
            Rotation.Clockwise180 => ((h - 1 - y) * w) + (w - 1 - x),
            _ => (x * h) + (h - 1 - y),
        };
    }
}
