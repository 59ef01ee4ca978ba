using Lcd.RegisterGen.Chips.S6C0668;
using static System.FormattableString;

namespace Lcd.RegisterGen.Emulation;

/// <summary>The S6C0668's resistor ladder: what ten reference voltages make of the 64 gray levels.</summary>
public static class S6C0668Gamma
{
    // A reference that is set exactly at a limit must not fail on a rounding error.
    private const double Tolerance = 1e-9;

    /// <summary>The output voltage of each gray level, in both polarities.</summary>
    /// <param name="references">VGMA1 to VGMA10, in volts.</param>
    /// <exception cref="ArgumentException">There are not ten finite voltages.</exception>
    public static GammaCurve Curve(IReadOnlyList<double> references)
    {
        RequireTen(references);
        return new GammaCurve(Divide(tap => references[tap]), Divide(tap => references[references.Count - 1 - tap]));
    }

    /// <summary>A <see cref="FindingKind.Voltage"/> finding for each reference that is out of order or out of range.</summary>
    /// <param name="references">VGMA1 to VGMA10, in volts.</param>
    /// <param name="driverVolts">VDD2, or null to check only what holds whatever it is.</param>
    /// <exception cref="ArgumentException">There are not ten finite voltages.</exception>
    public static IReadOnlyList<Finding> Check(IReadOnlyList<double> references, double? driverVolts = null)
    {
        RequireTen(references);
        List<Finding> findings = [];
        for (int i = 0; i < references.Count; i++)
        {
            string name = Invariant($"VGMA{i + 1} is {references[i]:0.###} V");
            if (i > 0 && references[i] >= references[i - 1])
            {
                findings.Add(new Finding(FindingKind.Voltage, Invariant(
                    $"{name}, not below VGMA{i} at {references[i - 1]:0.###} V. Make them fall from VGMA1 to VGMA10 (Pin Descriptions).")));
            }

            var (low, high) = Limits(isUpper: i < references.Count / 2, driverVolts);
            if (references[i] < low - Tolerance || references[i] > high + Tolerance)
            {
                string supply = driverVolts is null ? "any VDD2" : Invariant($"VDD2 = {driverVolts:0.###} V");
                findings.Add(new Finding(FindingKind.Voltage, Invariant(
                    $"{name}. With {supply}, keep it between {low:0.###} V and {high:0.###} V (Table 4).")));
            }
        }

        return findings;
    }

    private static (double Low, double High) Limits(bool isUpper, double? driverVolts)
    {
        double least = driverVolts ?? S6C0668Chip.MinDriverSupply, most = driverVolts ?? S6C0668Chip.MaxDriverSupply;
        return isUpper
            ? (least * S6C0668Chip.ReferenceMiddle, most - S6C0668Chip.ReferenceHeadroom)
            : (S6C0668Chip.ReferenceHeadroom, most * S6C0668Chip.ReferenceMiddle);
    }

    private static double[] Divide(Func<int, double> voltsAtTap)
    {
        ReadOnlySpan<int> ladder = S6C0668Chip.Ladder, taps = S6C0668Chip.Taps;
        var ohms = new double[ladder.Length + 1];
        for (int level = 1; level < ohms.Length; level++)
        {
            ohms[level] = ohms[level - 1] + ladder[level - 1];
        }

        var volts = new double[ohms.Length];
        for (int tap = 1; tap < taps.Length; tap++)
        {
            int from = taps[tap - 1], to = taps[tap];
            for (int level = from; level <= to; level++)
            {
                volts[level] = double.Lerp(voltsAtTap(tap - 1), voltsAtTap(tap), (ohms[level] - ohms[from]) / (ohms[to] - ohms[from]));
            }
        }

        return volts;
    }

    private static void RequireTen(IReadOnlyList<double> references)
    {
        ArgumentNullException.ThrowIfNull(references);
        if (references.Count != S6C0668Chip.References)
        {
            throw new ArgumentException(
                $"The S6C0668 takes {S6C0668Chip.References} reference voltages, VGMA1 first, not {references.Count}.", nameof(references));
        }

        if (!references.All(double.IsFinite))
        {
            throw new ArgumentException("Each reference voltage must be a finite number.", nameof(references));
        }
    }
}
