using BigGustave;
using Lcd.RegisterGen.Emulation.Tests.S6D;

namespace Lcd.RegisterGen.Emulation.Tests;

public sealed class PngTests
{
    [Fact]
    public void A_picture_of_64_greens_keeps_them_all()
    {
        var picture = Rig.Lit("S6D0144").Draw(0, 0, [.. Enumerable.Range(0, 64).Select(green => green << 5)]).Render();
        var png = Png.Open(picture.ToPng());
        Assert.All(Enumerable.Range(0, 64), green => Assert.Equal((green << 2) | (green >> 4), png.GetPixel(green, 0).G));
    }
}
