using System.Drawing;

namespace Lcd.RegisterGen.Chips;

/// <summary>What the glass and wiring of an S6D0144 and an S6D0114 have in common.</summary>
public abstract record S6DPanel : DisplayPanel
{
    private protected S6DPanel(int width, int height)
        : base(width, height)
    {
    }

    /// <summary>How a pixel crosses the bus. The default, RGB565, suits SPI and the 8- and 16-bit buses.</summary>
    public S6DPixelFormat PixelFormat { get; init; }

    /// <summary>Whether the color filters run blue, green, red from the chip's first source output.</summary>
    public bool SwapRedBlue { get; init; }

    /// <summary>Whether glass that is not driven is black instead of white.</summary>
    public bool NormallyBlack { get; init; }

    /// <summary>Whether the odd gates are wired to one half of the glass and the even ones to the other. All must be wired.</summary>
    public bool SplitGates { get; init; }

    /// <summary>Throws unless what the two chips share suits a GRAM of this size.</summary>
    internal void RequireSuits(Size gram, string parameter)
    {
        RequireFits(gram, parameter);
        if (!Enum.IsDefined(PixelFormat))
        {
            throw new ArgumentOutOfRangeException(parameter, PixelFormat, "There is no such pixel format.");
        }

        Require(!SplitGates || Height == gram.Height, $"A panel with split gates must use all {gram.Height} of them.", parameter);
    }

    private protected static void Require(bool holds, string message, string parameter)
    {
        if (!holds)
        {
            throw new ArgumentException(message, parameter);
        }
    }

    /// <summary>Throws if the panel's power registers hold a switch that is the driver's to set, or stop a circuit that it needs.</summary>
    private protected static void RequirePowerSettings(bool anySwitchSet, bool anyCurrentOff, string parameter)
    {
        Require(!anySwitchSet, "Leave Regulators.PowerOn and the sleep and standby bits clear: the driver sets them.", parameter);
        Require(!anyCurrentOff, "Nothing can show while Power.SourceCurrent or Power.SupplyCurrent is Off.", parameter);
    }
}
