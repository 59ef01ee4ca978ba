// snippet: raspberry-pi
using System.Device.Gpio;
using System.Device.Spi;
using System.Drawing;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Iot;

internal static class Demo
{
    public static SpiConnectionSettings Settings => ChipInterface.S6D0144.SpiSettings(busId: 0, chipSelectLine: 0);

    public static SpiWiring Wiring => new() { Reset = 25 };

    public static void RunOnHardware()
    {
        using var gpio = new GpioController();
        Run(SpiDevice.Create(Settings), gpio, whileShowing: () => Thread.Sleep(TimeSpan.FromSeconds(10)));
    }

    public static void Run(SpiDevice spi, GpioController gpio, Action whileShowing)
    {
        using var bus = new StartByteSpiBus(ChipInterface.S6D0144, spi, gpio, Wiring);
        var display = new S6D0144Driver(bus);
        display.PowerOn();
        try
        {
            // Red grows to the right and blue downwards, with a white square at the top left.
            var pixels = new uint[display.Width * display.Height];
            for (int i = 0; i < pixels.Length; i++)
            {
                var (y, x) = Math.DivRem(i, display.Width);
                pixels[i] = (uint)Color.FromArgb(255 * x / display.Width, 64, 255 * y / display.Height).ToArgb();
            }

            display.Draw(new BitmapView(pixels, display.Width, display.Height));
            display.Fill(Color.White, new Rectangle(8, 8, 24, 24));
            whileShowing();
        }
        finally
        {
            display.PowerOff();
        }
    }
}
// end-snippet
