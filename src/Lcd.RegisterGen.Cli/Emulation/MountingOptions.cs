using System.CommandLine;
using System.Drawing;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Cli.Emulation;

/// <summary>How the glass is wired and mounted, which is the panel's business and not the chip's.</summary>
internal sealed class MountingOptions
{
    private readonly Option<bool> _splitGates = new("--split-gates")
    {
        Description = "The glass has the odd gates on its upper half and the even ones on its lower.",
    };

    private readonly Option<string> _crop = new("--crop") { Description = "The outputs that the glass is wired to.", HelpName = "X,Y,W,H" };
    private readonly Option<bool> _mirrorX = new("--mirror-x") { Description = "Swap left and right, after cropping." };
    private readonly Option<bool> _mirrorY = new("--mirror-y") { Description = "Swap top and bottom, after cropping." };
    private readonly Option<bool> _bgr = new("--bgr") { Description = "The color filters run blue, green, red." };
    private readonly Option<bool> _normallyBlack = new("--normally-black") { Description = "Drive lightens the glass." };
    private readonly Option<int> _scale = new("--scale")
    {
        Description = "Pixels of the picture to one of the glass.",
        HelpName = "N",
        DefaultValueFactory = _ => 1,
    };

    public IEnumerable<Option> All => [_splitGates, _crop, _mirrorX, _mirrorY, _bgr, _normallyBlack, _scale];

    public Picture Apply(ParseResult call, Picture picture) => InputException.InCall(() =>
    {
        picture = call.GetValue(_splitGates) ? picture.SplitGates() : picture;
        picture = call.GetValue(_crop) is { } area ? picture.Crop(ParseArea(area)) : picture;
        picture = call.GetValue(_mirrorX) ? picture.MirrorX() : picture;
        picture = call.GetValue(_mirrorY) ? picture.MirrorY() : picture;
        picture = call.GetValue(_bgr) ? picture.SwapRedBlue() : picture;
        picture = call.GetValue(_normallyBlack) ? picture.Invert() : picture;
        return picture.Scale(call.GetValue(_scale));
    });

    private static Rectangle ParseArea(string text) =>
        text.Split(',').Select(part => int.TryParse(part, out int number) ? number : (int?)null).ToList()
            is [{ } x, { } y, { } width, { } height]
            ? new Rectangle(x, y, width, height)
            : throw InputException.InCall($"--crop takes four whole numbers, X,Y,W,H, not '{text}'.");
}
