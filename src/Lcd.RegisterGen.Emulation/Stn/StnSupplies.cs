using static System.FormattableString;

namespace Lcd.RegisterGen.Emulation;

/// <summary>What the commands and the board's capacitors ask of the supplies.</summary>
internal readonly record struct SupplySettings(
    bool Booster, bool Regulator, bool Follower, double StepUp, double MaxBoosterInput, double Gain, int Contrast, double BiasDivisor);

/// <summary>The chain of booster, regulator and followers, fed by the board at any point.</summary>
internal sealed class StnSupplies(SupplyFacts facts, StnSources sources, StnBoard board)
{
    // Keeps a product such as 5 x 3.0 V from passing its limit through rounding alone.
    private const double Slack = 1e-9;

    private double BoosterInput => board.BoosterInputVolts ?? board.SupplyVolts;

    private double Reference => board.ReferenceVolts
        ?? facts.ReferenceVolts * (1 + (facts.TemperatureGradient / 100 * (board.Temperature - facts.ReferenceTemperature)));

    private bool NeedsBooster => board.ExternalSupply < ExternalSupply.BoosterOutput;

    private bool NeedsRegulator => board.ExternalSupply < ExternalSupply.DriveVoltage;

    private bool NeedsFollower => board.ExternalSupply < ExternalSupply.AllLevels;

    private string DriveName => facts.IsNegative ? "V5" : "V0";

    /// <summary>Whether every stage that the board relies on is switched on.</summary>
    public bool IsComplete(in SupplySettings set) =>
        (set.Booster || !NeedsBooster) && (set.Regulator || !NeedsRegulator) && (set.Follower || !NeedsFollower);

    /// <summary>Why the glass has no voltage, for settings that are not complete.</summary>
    public string DescribeMissing(in SupplySettings set)
    {
        string?[] stages =
        [
            NeedsBooster && !set.Booster ? "booster" : null,
            NeedsRegulator && !set.Regulator ? "regulator" : null,
            NeedsFollower && !set.Follower ? "follower" : null,
        ];
        return $"Stages that this board needs are off: {string.Join(", ", stages.OfType<string>())} ({sources.PowerStages}). "
            + "Send SetPower, or describe the board's external supply.";
    }

    public StnLevels Levels(in SupplySettings set)
    {
        double drive = Drive(set);
        double top = facts.IsNegative ? 0 : drive;
        double bottom = top - drive;
        double step = drive / set.BiasDivisor;
        var ends = new StnLevels(Signed(BoosterOutput(set)), top, 0, 0, 0, 0, bottom);
        return set.Follower || !NeedsFollower
            ? ends with { V1 = top - step, V2 = top - (2 * step), V3 = bottom + (2 * step), V4 = bottom + step }
            : ends;
    }

    /// <summary>Adds what is wrong with the logic supply, which no command changes.</summary>
    public void CheckBoard(StandingFindings findings) =>
        CheckRange(findings, "VDD", board.SupplyVolts, facts.Supply, "Change the board's supply.", signed: false);

    /// <summary>Adds what is wrong with the levels while the supplies run.</summary>
    public void Check(in SupplySettings set, StandingFindings findings)
    {
        if ((set.Booster && !NeedsBooster) || (set.Regulator && !NeedsRegulator) || (set.Follower && !NeedsFollower))
        {
            findings.Add(
                FindingKind.Voltage,
                $"A stage is on whose output the board feeds, so the two supplies fight ({sources.PowerStages}). "
                + "Turn it off with SetPower.");
        }

        if (set.Booster && NeedsBooster)
        {
            var range = (facts.MinBoosterInput, set.MaxBoosterInput);
            CheckRange(findings, "The booster's input", BoosterInput, range, "Change the step-up, or the board's supply to the booster.");
        }

        double output = BoosterOutput(set);
        if (output > 0)
        {
            CheckRange(findings, "VOUT", output, facts.BoosterOutput, "Change the step-up, or the voltage that feeds it.");
        }

        if (output > 0 && set.Regulator && Target(set) > output + Slack)
        {
            findings.Add(
                FindingKind.Voltage,
                Invariant($"The regulator is set for {DriveName} = {Signed(Target(set)):0.00} V, ")
                + Invariant($"but cannot pass VOUT = {Signed(output):0.00} V ({sources.Regulator}). ")
                + "Lower the resistor ratio or the contrast, or raise the step-up.");
        }

        if (Drive(set) > 0)
        {
            string advice = NeedsRegulator ? "Change the resistor ratio or the contrast." : "Change the board's external supply.";
            CheckRange(findings, DriveName, Drive(set), facts.DriveVoltage, advice);
        }
    }

    private double BoosterOutput(in SupplySettings set) => board.ExternalSupply switch
    {
        ExternalSupply.None when set.Booster => BoosterInput * set.StepUp,
        ExternalSupply.BoosterOutput => board.ExternalVolts.GetValueOrDefault(),
        _ => 0,
    };

    private double Target(in SupplySettings set) =>
        (board.Resistors is { } own ? 1 + (own.Rb / own.Ra) : set.Gain)
        * (1 - ((double)(facts.MaxContrast - set.Contrast) / facts.ContrastDivisor))
        * Reference;

    private double Drive(in SupplySettings set) =>
        !NeedsRegulator ? board.ExternalVolts.GetValueOrDefault() : set.Regulator ? Math.Min(Target(set), BoosterOutput(set)) : 0;

    private double Signed(double volts) => facts.IsNegative ? 0 - volts : volts;

    private void CheckRange(
        StandingFindings findings, string name, double volts, (double Min, double Max) range, string advice, bool signed = true)
    {
        if (volts < range.Min - Slack || volts > range.Max + Slack)
        {
            double sign = signed ? Signed(1) : 1;
            findings.Add(
                FindingKind.Voltage,
                Invariant($"{name} is {sign * volts:0.00} V, outside {sign * range.Min:0.0} to {sign * range.Max:0.0} V ")
                + $"({sources.VoltageLimits}). {advice}");
        }
    }
}
