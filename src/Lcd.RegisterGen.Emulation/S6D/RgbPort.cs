namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The RGB interface: pixels in step with DOTCLK, and VSYNC to start each frame.</summary>
internal sealed class RgbPort(ChipModel model, Controller controller, FindingLog log)
{
    private const int DotBits = 6;
    private const int PixelBits = 3 * DotBits;

    private readonly Citations _cite = model.Facts.Cite;
    private uint _dots;
    private int _bitsDone;
    private int _resets;

    public string? Unfinished => _bitsDone == 0 || _resets != controller.Resets
        ? null
        : $"A frame on the 6-bit RGB interface ended inside a pixel ({_cite.RgbTransfers}). Send dot clocks in threes.";

    public void Vsync()
    {
        if (Unfinished is { } message)
        {
            log.Report(FindingKind.Truncated, message);
        }

        _bitsDone = 0;
        controller.Clock.Vsync();
        if (model.Video is { Timing: ScanTiming.Rgb, RgbWritesGram: true })
        {
            controller.Port.EndBurst();
            controller.Port.Address = model.StartAddress;
        }
    }

    public void Clock(uint lines, bool enable, bool rising)
    {
        var video = model.Video;
        if (enable == video.EnableActiveHigh && rising != video.FallingEdge)
        {
            Write(lines);
        }
    }

    public void Write(uint lines)
    {
        var video = model.Video;
        if (video is not { Timing: ScanTiming.Rgb, RgbWritesGram: true } || !controller.SelectsGram)
        {
            log.Report(
                FindingKind.Ignored,
                $"Data on the RGB interface was dropped ({_cite.DisplayInterface}). Set DisplayInterface.Clock to Rgb with RgbWritesGram, "
                + "and then select Gram.");
            return;
        }

        if (video.RgbBits != DotBits)
        {
            controller.WritePixel(video.RgbBits == PixelBits ? Pixel.FromRgb666(lines) : Pixel.FromRgb565(lines), fromRgb: true);
            return;
        }

        _dots = (_dots << DotBits) | (lines & ((1 << DotBits) - 1));
        _bitsDone = (_resets == controller.Resets ? _bitsDone : 0) + DotBits;
        _resets = controller.Resets;
        if (_bitsDone == PixelBits)
        {
            _bitsDone = 0;
            controller.WritePixel(Pixel.FromRgb666(_dots), fromRgb: true);
        }
    }
}
