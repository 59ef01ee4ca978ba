using Lcd.RegisterGen.Chips.S6D0144;
using static Lcd.RegisterGen.Emulation.BoardCheck;

namespace Lcd.RegisterGen.Emulation;

/// <summary>What the board around an S6D0144 decides.</summary>
public sealed record S6D0144Board : S6DBoard
{
    /// <summary>A board with a 16-bit bus, the chip's own supplies, and no means of programming the MTP cells.</summary>
    public S6D0144Board()
        : base(S6D0144Chip.TypicalVci)
    {
    }

    /// <summary>Whether the DSTB_EN pin is high, which deep standby needs. It is by default.</summary>
    public bool DeepStandbyEnabled { get; init; } = true;

    /// <summary>The volts on the VGS pin, the foot of the gamma ladders. The default is ground.</summary>
    public double VgsVolts { get; init; }

    /// <summary>The volts on the MTPD pin. Programming the MTP cells takes 16 to 16.5.</summary>
    public double MtpProgramVolts { get; init; }

    /// <summary>The volts on the MTPG pin. Erasing the MTP cells takes 19 to 19.5.</summary>
    public double MtpEraseVolts { get; init; }

    /// <summary>The VcomH code that the module's maker left in the MTP cells. The default, 0, is that of erased cells.</summary>
    public int MtpCells { get; init; }

    internal S6D0144Board Validated()
    {
        Validate();
        RequireWithin(VgsVolts, 0, HighestVolts);
        RequireWithin(MtpProgramVolts, 0, HighestVolts);
        RequireWithin(MtpEraseVolts, 0, HighestVolts);
        RequireWithin(MtpCells, 0, MtpData.Masks.Cells);
        return this;
    }
}
