using System.Drawing;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.S6B0741;
using Lcd.RegisterGen.Chips.S6D0114;
using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>Hands each driver whole frames that differ in one 16 x 16 square, at every position, and counts what it sends.</summary>
internal static class BusBytes
{
    private const int Side = 16;

    // Two window registers and the address, each an index word and a value, then the index of GRAM, and two bytes a pixel.
    private const int LeastForWindow = (7 * 2) + (Side * Side * 2);

    public static void Run()
    {
        Console.WriteLine("| chip | most bytes sent | least possible there | worst ratio |\n|---|---|---|---|");
        Measure("S6D0144", bus => new S6D0144Driver(bus), _ => LeastForWindow);
        Measure("S6D0114", bus => new S6D0114Driver(bus), _ => LeastForWindow);
        Measure("S1D15605", bus => new S1D15605Driver(bus), y => LeastForPages(y, planes: 1));
        Measure("S6B0741", bus => new S6B0741Driver(bus), y => LeastForPages(y, planes: 2));
    }

    // For each page of eight rows that the square touches: the page, the two halves of the column, and its columns.
    private static int LeastForPages(int top, int planes) => (((top + Side - 1) / 8) - (top / 8) + 1) * (3 + (Side * planes));

    private static void Measure(string chip, Func<IBus, DisplayDriver> open, Func<int, int> leastAtRow)
    {
        var bus = new NullBus();
        var driver = open(bus);
        driver.PowerOn();
        var pixels = new uint[driver.Width * driver.Height];
        List<(long Sent, int Least)> counts = [];
        for (int y = 0; y <= driver.Height - Side; y++)
        {
            for (int x = 0; x <= driver.Width - Side; x++)
            {
                driver.Fill(Color.Black);
                Array.Clear(pixels);
                for (int row = y; row < y + Side; row++)
                {
                    pixels.AsSpan((row * driver.Width) + x, Side).Fill(uint.MaxValue);
                }

                bus.Bytes = 0;
                driver.Draw(new BitmapView(pixels, driver.Width, driver.Height));
                counts.Add((bus.Bytes, leastAtRow(y)));
            }
        }

        var (sent, least) = counts.Max();
        Console.WriteLine($"| {chip} | {sent} | {least} | {counts.Max(count => (double)count.Sent / count.Least):F2} |");
    }
}
