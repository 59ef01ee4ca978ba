using System.Drawing;
using CsCheck;
using Size = System.Drawing.Size;

namespace Lcd.RegisterGen.Chips.Tests.Imaging;

public class ConversionTests
{
    public static TheoryData<RamFormat> Formats { get; } = new(Enum.GetValues<RamFormat>());

    [Theory]
    [MemberData(nameof(Formats))]
    public void Any_draws_in_any_orientation_leave_the_RAM_as_the_scalar_version_does(RamFormat format)
    {
        var seeds = new PCG(1, 668);
        for (int run = 0; run < 60; run++)
        {
            var random = new Random(Gen.Int.Generate(seeds, null, out _));
            Rectangle glass = run % 4 == 0 ? new(0, 0, 132, 72) : AreaIn(random, new Size(132, 72));
            var panel = new TestPanel { Width = glass.Width, Height = glass.Height, Offset = glass.Location, Mounting = Any(random) };
            int threshold = random.Next(2) * random.Next(1, 256);
            var driver = RamDriver.On(format, panel, threshold == 0 ? Dithering.Ordered : Dithering.Threshold(threshold));
            byte[] expected = [.. driver.Ram];

            for (int draw = 0; draw < 4; draw++)
            {
                driver.Orientation = Any(random);
                var display = new Size(driver.Width, driver.Height);
                Rectangle area = draw == 0 ? new(Point.Empty, display) : AreaIn(random, display);
                int stride = area.Width + random.Next(3);
                var order = (PixelOrder)random.Next(2);
                uint[] pixels = Scalar.Noise(random, (stride * (area.Height - 1)) + area.Width);

                driver.Draw(new BitmapView(pixels, area.Width, area.Height, stride, order), area.Location);

                for (int i = 0; i < area.Width * area.Height; i++)
                {
                    var (y, x) = Math.DivRem(i, area.Width);
                    var turned = Scalar.Place(new Point(area.X + x, area.Y + y), display, driver.Orientation);
                    Point at = Scalar.Place(turned.At, turned.Size, panel.Mounting).At + (Size)panel.Offset;
                    Scalar.Set(expected, format, threshold, at, pixels[(y * stride) + x], order);
                }

                Assert.True(expected.AsSpan().SequenceEqual(driver.Ram), $"Run {run}, draw {draw}: {area} on {panel}");
            }
        }
    }

    [Theory]
    [InlineData(RamFormat.Rgb565, 0xFF0000, new byte[] { 0xF8, 0x00 })]
    [InlineData(RamFormat.Rgb565, 0x00FF00, new byte[] { 0x07, 0xE0 })]
    [InlineData(RamFormat.Rgb565, 0x0000FF, new byte[] { 0x00, 0x1F })]
    [InlineData(RamFormat.Rgb666, 0xFF8007, new byte[] { 0xFC, 0x80, 0x04 })]
    [InlineData(RamFormat.Mono, 0x7F7F7F, new byte[] { 1 })]
    [InlineData(RamFormat.Mono, 0x808080, new byte[] { 0 })]
    [InlineData(RamFormat.Gray, 0xAAAAAA, new byte[] { 0, 1 })]
    [InlineData(RamFormat.Gray, 0x555555, new byte[] { 1, 0 })]
    [InlineData(RamFormat.Gray, 0x000000, new byte[] { 1, 1 })]
    public void The_first_pixel_goes_out_in_the_order_that_the_chips_take(RamFormat format, int rgb, byte[] expected)
    {
        var driver = RamDriver.On(format);
        driver.Fill(Color.FromArgb(rgb), new Rectangle(0, 0, 1, 1));
        Assert.Equal(expected, driver.Ram[..expected.Length]);
    }

    [Theory]
    [InlineData(0, 64)]
    [InlineData(64, 48)]
    [InlineData(128, 32)]
    [InlineData(255, 0)]
    public void Ordered_dithering_darkens_its_share_of_an_8_by_8_tile(int gray, int dark)
    {
        var driver = RamDriver.On(RamFormat.Mono, dithering: Dithering.Ordered);
        driver.Fill(Color.FromArgb(gray, gray, gray));
        Assert.Equal(dark, driver.Ram[..8].Sum(column => byte.PopCount(column)));
    }

    [Theory]
    [InlineData(RamFormat.Rgb565, 0xFF0000FF, 0xFF848284)]
    [InlineData(RamFormat.Rgb666, 0xFFFF0004, 0xFF828282)]
    [InlineData(RamFormat.Mono, 0xFF000000, 0xFFFFFFFF)]
    [InlineData(RamFormat.Gray, 0xFF555555, 0xFFAAAAAA)]
    public void Colors_that_the_RAM_can_hold_read_back_as_they_were_drawn(RamFormat format, uint one, uint other)
    {
        var driver = RamDriver.On(format, new TestPanel { Width = 100, Offset = new Point(4, 3) });
        driver.Orientation = new Orientation(Rotation.Clockwise90, Mirroring.Vertical);
        uint[] drawn = [.. Scalar.Noise(new Random(2), 21 * 13).Select(noise => noise % 2 == 0 ? one : other)], read = new uint[21 * 13];

        driver.Draw(new BitmapView(drawn, 21, 13), new Point(5, 7));
        driver.Read(new Rectangle(5, 7, 21, 13), read);

        Assert.Equal(drawn, read);
    }

    private static Orientation Any(Random random) => new((Rotation)random.Next(4), (Mirroring)random.Next(4));

    private static Rectangle AreaIn(Random random, Size size)
    {
        int width = random.Next(size.Width) + 1, height = random.Next(size.Height) + 1;
        return new Rectangle(random.Next(size.Width - width + 1), random.Next(size.Height - height + 1), width, height);
    }
}
