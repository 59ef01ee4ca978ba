using System.Device.Gpio;
using Iot.Device.Graphics;
using Iot.Device.Ili934x;
using Iot.Device.Ssd13xx;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>Each display gets whole frames of its own size, in which every pixel changes. Times are for one pixel.</summary>
public class DrawBenchmarks
{
    private Action _draw;

    [GlobalSetup(Target = nameof(Ili9341))]
    public void SetupIli9341() => Use(
        new Ili9341(new NullSpiDevice(), dataCommandPin: 0, resetPin: 1, gpioController: new GpioController(new EmulatedGpioDriver())));

    [GlobalSetup(Target = nameof(S6D0144))]
    public void SetupS6D0144() => Use(new S6D0144Driver(new NullBus()));

    [GlobalSetup(Target = nameof(S6D0144Turned))]
    public void SetupS6D0144Turned() => Use(new S6D0144Driver(new NullBus()) { Orientation = new(Rotation.Clockwise90) });

    [GlobalSetup(Target = nameof(Ssd1306))]
    public void SetupSsd1306() => Use(new Ssd1306(new NullI2cDevice(), 128, 64));

    [GlobalSetup(Target = nameof(S1D15605))]
    public void SetupS1D15605() => Use(new S1D15605Driver(new NullBus()));

    [Benchmark(Baseline = true, OperationsPerInvoke = 240 * 320), BenchmarkCategory("Rgb565")]
    public void Ili9341() => _draw();

    [Benchmark(OperationsPerInvoke = 128 * 160), BenchmarkCategory("Rgb565")]
    public void S6D0144() => _draw();

    [Benchmark(OperationsPerInvoke = 128 * 160), BenchmarkCategory("Rgb565")]
    public void S6D0144Turned() => _draw();

    [Benchmark(Baseline = true, OperationsPerInvoke = 128 * 64), BenchmarkCategory("OneBit")]
    public void Ssd1306() => _draw();

    [Benchmark(OperationsPerInvoke = 132 * 64), BenchmarkCategory("OneBit")]
    public void S1D15605() => _draw();

    private void Use(DisplayDriver driver)
    {
        var frames = new Frames(driver.Width, driver.Height);
        driver.PowerOn();
        _draw = () => driver.Draw(frames.Next());
    }

    private void Use(GraphicDisplay display)
    {
        var frames = new Frames(display.ScreenWidth, display.ScreenHeight);
        var image = new ArrayImage(display.ScreenWidth, display.ScreenHeight);
        _draw = () =>
        {
            image.Pixels = frames.NextPixels();
            display.DrawBitmap(image);
        };
    }
}
