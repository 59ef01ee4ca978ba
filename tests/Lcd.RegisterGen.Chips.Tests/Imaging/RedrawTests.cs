using System.Drawing;
using CsCheck;

namespace Lcd.RegisterGen.Chips.Tests.Imaging;

public class RedrawTests
{
    private const int Width = 132, Height = 64;
    private const uint Black = 0xFF000000;

    private readonly uint[] _frame = [.. Enumerable.Repeat(uint.MaxValue, Width * Height)];

    public static TheoryData<RamFormat> Formats => ConversionTests.Formats;

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_same_frame_again_sends_nothing(RamFormat format)
    {
        var driver = RamDriver.On(format);
        Scalar.Noise(new Random(3), _frame.Length).CopyTo(_frame, 0);
        Assert.NotEqual(0, Redraw(driver));
        Assert.Equal(0, Redraw(driver));
    }

    [Theory]
    [InlineData(RamFormat.Rgb565, 8, 14 + 512)]
    [InlineData(RamFormat.Rgb666, 8, 14 + 768)]
    [InlineData(RamFormat.Mono, 8, 2 * (3 + 16))]
    [InlineData(RamFormat.Mono, 5, 3 * (3 + 16))]
    [InlineData(RamFormat.Gray, 8, 2 * (3 + 32))]
    public void Changed_areas_of_16_by_16_cost_their_pixels_and_their_addressing(RamFormat format, int top, int bytes)
    {
        var driver = RamDriver.On(format);
        Flip(new Rectangle(57, top, 16, 16), () => true);
        Assert.Equal(bytes, Redraw(driver));

        Flip(new Rectangle(3, top, 16, 16), () => true);
        Flip(new Rectangle(116, top, 16, 16), () => true);
        Assert.Equal(2 * bytes, Redraw(driver));
    }

    [Fact]
    public void Two_areas_far_apart_never_cost_more_than_both_sent_whole_however_they_change()
    {
        var driver = RamDriver.On(RamFormat.Rgb565);
        var corner = Gen.Select(Gen.Int[0, Width - 16], Gen.Int[0, Height - 16], (x, y) => new Rectangle(x, y, 16, 16));
        var pairs = Gen.Select(corner, corner).Where(pair => !Rectangle.Inflate(pair.Item1, 15, 15).IntersectsWith(pair.Item2));
        var seeds = new PCG(1, 16);
        var random = new Random(4);
        for (int run = 0; run < 300; run++)
        {
            var (one, other) = pairs.Generate(seeds, null, out _);
            double density = random.NextDouble();
            Flip(one, () => random.NextDouble() < density);
            Flip(other, () => random.NextDouble() < density);

            Assert.InRange(Redraw(driver), 0, 2 * (14 + 512));
            Assert.True(_frame.Select((pixel, i) => (byte)pixel == driver.Ram[2 * i]).All(same => same), $"Run {run}");
        }
    }

    [Fact]
    public void A_border_does_not_send_what_it_encloses()
    {
        var driver = RamDriver.On(RamFormat.Rgb565);
        Flip(new Rectangle(0, 0, Width, Height), () => true);
        Flip(new Rectangle(1, 1, Width - 2, Height - 2), () => true);
        Assert.InRange(Redraw(driver), 388 * 2, Width * Height * 2 / 8);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Changes_of_any_density_all_reach_the_chip(RamFormat format)
    {
        var driver = RamDriver.On(format);
        var random = new Random(5);
        for (double density = 1; density > 0.0002; density /= 2)
        {
            Flip(new Rectangle(0, 0, Width, Height), () => random.NextDouble() < density);
            var fresh = RamDriver.On(format);
            Redraw(driver);
            Redraw(fresh);
            fresh.Invalidate();

            Assert.InRange(driver.BytesSent, 0, Redraw(fresh));
            Assert.Equal(fresh.Ram, driver.Ram);
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_redraw_allocates_nothing(RamFormat format)
    {
        var driver = RamDriver.On(format, dithering: Dithering.Ordered);
        driver.Orientation = new Orientation(Rotation.Clockwise180);
        uint[] noise = Scalar.Noise(new Random(6), _frame.Length);
        DrawAll();

        long before = GC.GetAllocatedBytesForCurrentThread();
        DrawAll();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void DrawAll()
        {
            driver.Draw(new BitmapView(noise, Width, Height));
            driver.Draw(new BitmapView(noise, Width, Height), new Rectangle(9, 9, 3, 20), new Point(1, 1));
            driver.Fill(Color.Black);
        }
    }

    private int Redraw(RamDriver driver)
    {
        driver.BytesSent = 0;
        driver.Draw(new BitmapView(_frame, Width, Height));
        return driver.BytesSent;
    }

    private void Flip(Rectangle area, Func<bool> chosen)
    {
        for (int i = 0; i < area.Width * area.Height; i++)
        {
            _frame[((area.Y + (i / area.Width)) * Width) + area.X + (i % area.Width)] ^= chosen() ? ~Black : 0;
        }
    }
}
