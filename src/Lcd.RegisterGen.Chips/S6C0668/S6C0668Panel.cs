using System.Drawing;

namespace Lcd.RegisterGen.Chips.S6C0668;

/// <summary>A TFT panel on a cascade of S6C0668s. The default is XGA: 1024 x 768 on eight chips, with dot inversion.</summary>
public sealed record S6C0668Panel : DisplayPanel
{
    /// <summary>Describes the default panel.</summary>
    public S6C0668Panel()
        : base(S6C0668Chip.XgaChips * S6C0668Chip.Columns, S6C0668Chip.XgaLines)
    {
    }

    /// <summary>The chips in the cascade, or null for as few as reach the glass's last column.</summary>
    public int? ChipCount { get; init; }

    /// <summary>The end of the cascade that the start pulse is wired to. The picture comes out the same way round with either.</summary>
    public ShiftDirection Shift { get; init; } = ShiftDirection.Ascending;

    /// <summary>Dot or N-line inversion.</summary>
    public PolarityInversion Inversion { get; init; }

    /// <summary>Whether a pixel's lowest output is behind its blue filter, not its red one.</summary>
    public bool SwapRedBlue { get; init; }

    /// <summary>How long each of the board's supplies takes to rise or fall. The datasheet gives only their order.</summary>
    public TimeSpan SettleTime { get; init; } = TimeSpan.FromMilliseconds(10);

    /// <summary>Checks the description, and returns the columns of the whole cascade and the lines of a frame.</summary>
    internal Size Check(string parameter)
    {
        if (ChipCount is < 1 or > S6C0668Chip.MaxChips)
        {
            throw new ArgumentOutOfRangeException(parameter, $"A cascade has 1 to {S6C0668Chip.MaxChips} chips, not {ChipCount}.");
        }

        if (SettleTime < TimeSpan.Zero)
        {
            throw new ArgumentOutOfRangeException(parameter, "The supplies' settling time is negative.");
        }

        RequireFits(new Size((ChipCount ?? S6C0668Chip.MaxChips) * S6C0668Chip.Columns, S6C0668Chip.MaxLines), parameter);
        int chips = ChipCount ?? ((Offset.X + Width + S6C0668Chip.Columns - 1) / S6C0668Chip.Columns);
        return new Size(chips * S6C0668Chip.Columns, Offset.Y + Height);
    }
}
