using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Emulation;

/// <summary>What the board around an S6D0144 decides.</summary>
public sealed record S6D0144Board : S6DBoard
{
    private readonly double _mtpProgramVolts;
    private readonly double _mtpEraseVolts;
    private readonly int _mtpCells;
    private readonly double _vgs;

    /// <summary>A board with a 16-bit bus, the chip's own supplies, and no means of programming the MTP cells.</summary>
    public S6D0144Board()
        : base(S6D0144Chip.TypicalVci)
    {
    }

    /// <summary>Whether the DSTB_EN pin is high, which deep standby needs. It is by default.</summary>
    public bool DeepStandbyEnabled { get; init; } = true;

    /// <summary>The volts on the VGS pin, the foot of the gamma ladders. The default is ground.</summary>
    public double VgsVolts { get => _vgs; init => _vgs = Within(value, 0, HighestVolts); }

    /// <summary>The volts on the MTPD pin. Programming the MTP cells takes 16 to 16.5.</summary>
    public double MtpProgramVolts { get => _mtpProgramVolts; init => _mtpProgramVolts = Within(value, 0, HighestVolts); }

    /// <summary>The volts on the MTPG pin. Erasing the MTP cells takes 19 to 19.5.</summary>
    public double MtpEraseVolts { get => _mtpEraseVolts; init => _mtpEraseVolts = Within(value, 0, HighestVolts); }

    /// <summary>The VcomH code that the module's maker left in the MTP cells. The default, 0, is that of erased cells.</summary>
    public int MtpCells { get => _mtpCells; init => _mtpCells = (int)Within(value, 0, MtpData.Masks.Cells); }
}
