using System.Drawing;

namespace Lcd.RegisterGen.Chips.S6B0741;

/// <summary>A display built on an S6B0741. By default the glass is 128 x 128 with no icons, and uses the chip's own supply.</summary>
public sealed record S6B0741Panel()
    : StnPanel(S6B0741Chip.Columns, S6B0741Chip.RamLines, S6B0741Chip.PowerSettleTime, S6B0741Chip.DischargeTime)
{
    /// <summary>Whether the glass has icons on COMS. Driving them adds a row to each frame.</summary>
    public bool HasIcons { get; init; }

    /// <summary>The voltage on VCI, usually the logic supply. A step-up that it would overload is refused. The default is 3 V.</summary>
    public double BoosterInputVolts { get; init; } = S6B0741Chip.TypicalSupply;

    /// <summary>The drive for the whole glass.</summary>
    public S6B0741Voltages Voltages { get; init; } = new();

    /// <summary>How dark the four shades are, until <see cref="S6B0741Driver.Palette"/> is set.</summary>
    public GrayPalette Palette { get; init; } = new();

    /// <summary>How often the drive changes polarity. The default is once a frame; more often lessens crosstalk.</summary>
    public LineInversion LineInversion { get; init; }

    /// <summary>The rows that are scanned: the glass's own, or the chip's least number if the glass has fewer.</summary>
    internal int Rows => Math.Max(Height, S6B0741Chip.MinDuty);

    /// <summary>The common that shows RAM line 0.</summary>
    internal int FirstCommon => Math.Min(Offset.Y, S6B0741Chip.RamLines - Rows);

    internal Point Origin => Offset with { Y = Offset.Y - FirstCommon };

    internal S6B0741Panel Checked(string parameter)
    {
        RequireFits(new Size(S6B0741Chip.Columns, S6B0741Chip.RamLines), parameter);
        RequireSupplies(parameter);
        Require(Voltages is not null && Palette is not null, parameter, $"The panel's voltages and palette cannot be null.");
        Palette!.Check(parameter);
        CheckDrive(Rows, Voltages!, parameter);
        return this;
    }

    /// <summary>Throws unless this board can drive so many rows with these voltages.</summary>
    internal void CheckDrive(int rows, S6B0741Voltages voltages, string parameter)
    {
        // The builders check each value against the map.
        voltages.SendTo(new S6B0741Sequence().SetDuty(rows).SetLineInversion(LineInversion));

        var (least, most) = (S6B0741Chip.MinBoosterInput, voltages.StepUp.MaxInputVolts());
        Require(
            !UsesBooster || (BoosterInputVolts >= least && BoosterInputVolts <= most),
            parameter,
            $"A step-up of {voltages.StepUp.Factor()} takes {least} to {most} V on VCI, not {BoosterInputVolts} V (Table 18).");

        var (duty, run) = (rows + (HasIcons ? 1 : 0), (int)LineInversion.Lines());
        Require(
            run == 0 || duty % (2 * run) != 0,
            parameter,
            $"Inverting every {run} of {duty} lines would leave DC on the glass, because {duty} / {run} is even.");
    }
}
