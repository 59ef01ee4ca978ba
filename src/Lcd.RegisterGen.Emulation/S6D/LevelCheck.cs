using static System.FormattableString;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>Holds computed levels against their limits, and words a finding for each that is outside.</summary>
internal sealed class LevelCheck(StandingFindings findings)
{
    // A level that the tables put exactly on its limit must not fail by rounding.
    private const double Rounding = 1e-9;

    public void Within(string level, double volts, double least, double most, string source, string remedy)
    {
        AtLeast(level, volts, least, source, remedy);
        AtMost(level, volts, most, source, remedy);
    }

    public void AtLeast(string level, double volts, double least, string source, string remedy)
    {
        if (volts < least - Rounding)
        {
            Fail(Invariant($"{level} is {volts:0.00#} V, below its limit of {least:0.0##} V ({source}). {remedy}"));
        }
    }

    public void AtMost(string level, double volts, double most, string source, string remedy)
    {
        if (volts > most + Rounding)
        {
            Fail(Invariant($"{level} is {volts:0.00#} V, above its limit of {most:0.0##} V ({source}). {remedy}"));
        }
    }

    private void Fail(string message) => findings.Add(FindingKind.Voltage, message);
}
