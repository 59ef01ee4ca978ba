using Lcd.RegisterGen.Chips;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>
/// A picture and its negative in turn, so that every pixel changes on any glass. The picture is a checkerboard of light and dark
/// squares with noise in the low bits: plain noise would make a baseline that branches on each pixel look slower than it is.
/// </summary>
internal sealed class Frames
{
    private readonly int _width;
    private readonly int _height;
    private uint[] _shown;
    private uint[] _hidden;

    public Frames(int width, int height)
    {
        (_width, _height) = (width, height);
        var random = new Random(1);
        _shown = [.. Enumerable.Range(0, width * height).Select(i => Square(i % width, i / width) ^ ((uint)random.Next() & 0x0F0F0F))];
        _hidden = Array.ConvertAll(_shown, pixel => pixel ^ 0xFFFFFF);
    }

    public uint[] NextPixels()
    {
        (_shown, _hidden) = (_hidden, _shown);
        return _shown;
    }

    public BitmapView Next() => new(NextPixels(), _width, _height);

    private static uint Square(int x, int y) => ((x ^ y) & 16) == 0 ? 0xFF000000 : 0xFFFFFFFF;
}
