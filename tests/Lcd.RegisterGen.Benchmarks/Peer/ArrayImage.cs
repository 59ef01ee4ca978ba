using System.Drawing;
using System.Runtime.InteropServices;
using Iot.Device.Graphics;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>The cheapest image that Iot.Device.Bindings can draw from.</summary>
internal sealed class ArrayImage(int width, int height) : BitmapImage(width, height, width * sizeof(uint), PixelFormat.Format32bppArgb)
{
    public uint[] Pixels { get; set; } = new uint[width * height];

    public override Color GetPixel(int x, int y) => Color.FromArgb((int)Pixels[(y * Width) + x]);

    public override void SetPixel(int x, int y, Color color) => Pixels[(y * Width) + x] = (uint)color.ToArgb();

    public override Span<byte> AsByteSpan() => MemoryMarshal.AsBytes(Pixels.AsSpan());

    public override void SaveToStream(Stream stream, ImageFileType format) => throw new NotSupportedException();

    public override IGraphics GetDrawingApi() => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
    }
}

internal sealed class ArrayImageFactory : IImageFactory
{
    public BitmapImage CreateBitmap(int width, int height, PixelFormat pixelFormat) => new ArrayImage(width, height);

    public BitmapImage CreateFromStream(Stream file) => throw new NotSupportedException();
}
