using System.Drawing;

namespace Lcd.RegisterGen.Chips.S1D15605;

/// <summary>A display built on a chip of the S1D15605 series. By default the glass uses every output, and the chip's own supply.</summary>
public sealed record S1D15605Panel : StnPanel
{
    /// <summary>A glass of 132 x 64 on an S1D15605.</summary>
    public S1D15605Panel()
        : this(S1D15605Variant.S1D15605)
    {
    }

    /// <summary>A glass on every output of a member of the series.</summary>
    /// <param name="variant">The chip.</param>
    /// <exception cref="ArgumentException">There is no such variant.</exception>
    public S1D15605Panel(S1D15605Variant variant)
        : base(S1D15605Chip.Columns, RowsOf(variant), S1D15605Chip.PowerSettleTime, S1D15605Chip.DischargeTime)
    {
        Variant = variant;
        ResistorRatio = variant == S1D15605Variant.S1D15605 ? ResistorRatio.Times5_5 : ResistorRatio.Times4_5;
    }

    /// <summary>The member of the series.</summary>
    public S1D15605Variant Variant { get; }

    /// <summary>The end of the part number, which decides how the chip is powered off. The default is D00B.</summary>
    public Grade Grade { get; init; }

    /// <summary>The bias that the glass was made for. The default is the finer one.</summary>
    public Bias Bias { get; init; }

    /// <summary>
    /// Coarse contrast. With the default contrast on grade D00B, the default gives 9.3 V on the S1D15605, and 7.6 V on the other
    /// variants, which drive fewer rows.
    /// </summary>
    public ResistorRatio ResistorRatio { get; init; }

    /// <summary>Fine contrast, 0 to 63, until <see cref="StnDriver.Contrast"/> is set. The default is 32.</summary>
    public int Contrast { get; init; } = default(SetContrastCommand).Level;

    internal S1D15605Panel Checked(string parameter)
    {
        RequireFits(new Size(S1D15605Chip.Columns, RowsOf(Variant)), parameter);
        RequireSupplies(parameter);
        Require(Enum.IsDefined(Grade), parameter, $"{Grade} is not a grade.");
        Require(
            Grade is Grade.D00B or Grade.D11B || S1D15605Chip.ReferenceOptions(Variant) > 1,
            parameter,
            $"The {Variant} is not made in grade {Grade} (Table 11).");

        // The builders check each value against the map.
        new S1D15605Sequence().SetBias(Bias).SetResistorRatio(ResistorRatio).SetContrast(Contrast);
        return this;
    }

    // The last common is the icon line's.
    private static int RowsOf(S1D15605Variant variant) => S1D15605Chip.Commons(variant) - 1;
}
