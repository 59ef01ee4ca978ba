namespace Lcd.RegisterGen.Emulation;

/// <summary>
/// An STN chip's drive levels in volts, highest first, and 0 where a stage is off. The S1D15605 measures them from VDD, so its
/// V0 is 0 and the rest are negative. The S6B0741 measures them from VSS, which is its V5.
/// </summary>
/// <param name="Vout">The booster's output, with no load.</param>
/// <param name="V0">The highest level.</param>
/// <param name="V1">One bias step below V0.</param>
/// <param name="V2">Two bias steps below V0.</param>
/// <param name="V3">Two bias steps above V5.</param>
/// <param name="V4">One bias step above V5.</param>
/// <param name="V5">The lowest level.</param>
public readonly record struct StnLevels(double Vout, double V0, double V1, double V2, double V3, double V4, double V5)
{
    /// <summary>The voltage across a dot while it is driven, which sets the contrast.</summary>
    public double DriveVolts => V0 - V5;
}
