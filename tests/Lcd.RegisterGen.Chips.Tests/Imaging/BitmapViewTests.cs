using System.Drawing;

namespace Lcd.RegisterGen.Chips.Tests.Imaging;

public class BitmapViewTests
{
    [Fact]
    public void A_slice_of_a_slice_views_the_same_memory()
    {
        uint[] pixels = [.. Enumerable.Range(0, 19).Select(i => (uint)i)];
        var view = new BitmapView(pixels, 4, 4, 5, PixelOrder.Rgba).Slice(new Rectangle(1, 1, 3, 3)).Slice(new Rectangle(1, 1, 2, 2));
        pixels[18] = 99;

        Assert.Equal([17u, 99u], view.Row(1).ToArray());
        Assert.Equal((2, 2, 5, PixelOrder.Rgba), (view.Width, view.Height, view.Stride, view.Order));
    }

    [Fact]
    public void Bytes_are_read_four_to_a_pixel_with_rows_so_many_bytes_apart()
    {
        byte[] bytes = [1, 2, 3, 4, 0, 0, 0, 0, 5, 6, 7, 8];
        Assert.Equal(0x08070605u, new BitmapView(bytes, 1, 2, 8, PixelOrder.Bgra).Row(1)[0]);
    }

    [Theory]
    [InlineData(-1, 1, 4, "width")]
    [InlineData(1, -1, 4, "height")]
    [InlineData(4, 1, 3, "stride")]
    [InlineData(4, 4, 5, "pixels")]
    [InlineData(4, 65537, 65536, "pixels")]
    public void A_shape_that_the_span_does_not_hold_is_refused(int width, int height, int stride, string parameter)
    {
        var error = Assert.ThrowsAny<ArgumentException>(() => _ = new BitmapView(new uint[18], width, height, stride, PixelOrder.Bgra));
        Assert.Equal(parameter, error.ParamName);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(18)]
    public void A_row_of_bytes_must_hold_whole_pixels_and_all_of_them(int rowBytes) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new BitmapView(new byte[99], 4, 2, rowBytes, PixelOrder.Bgra));

    [Theory]
    [InlineData(0)]
    [InlineData(256)]
    public void A_threshold_must_leave_black_dark_and_white_light(int level) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Dithering.Threshold(level));
}
