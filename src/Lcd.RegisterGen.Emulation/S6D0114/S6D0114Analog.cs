using Lcd.RegisterGen.Chips.S6D0114;
using static Lcd.RegisterGen.Chips.S6D0114.S6D0114Chip;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The S6D0114's supplies and gray levels, and their limits.</summary>
internal readonly struct S6D0114Analog(S6D0114State registers, S6D0114Board board)
{
    private static readonly GammaLadder Ladder = new(
        GammaResistance, GammaLastTap, [.. GammaTapLevels], [.. GammaFirstTaps], [.. GammaTapPitches], [.. GammaSpans], [.. GammaSteps]);

    public S6DLevels Levels
    {
        get
        {
            var (reference, regulators, stepUp, vcom) =
                (registers.References.Reference, registers.Regulators, registers.PowerControl.StepUp, registers.VcomControl);
            double regp = reference == ReferenceVoltage.External ? board.ReferenceVolts ?? 0 : board.SupplyVolts * reference.Ratio();
            double avdd = stepUp.AvddFactor() == 0 ? board.ExternalAvddVolts ?? 0 : regp * stepUp.AvddFactor();
            double vgh = (avdd * stepUp.VghPerAvdd()) + (regp * stepUp.VghPerVci1());
            double gvdd = regulators.Gvdd == GvddGain.Stopped ? board.ExternalGvddVolts ?? 0 : regp * regulators.Gvdd.Ratio();
            double high = gvdd * (vcom.High == VcomLevel.External ? board.VcomTrimmer : vcom.High.Ratio());
            return new S6DLevels
            {
                Vci1 = regp,
                Avdd = avdd,
                Gvdd = gvdd,
                Vgh = vgh,
                Vgl = -vgh,

                // VCI - REGN equals REGP at every setting.
                Vgoff = regulators.Vgoff == VgoffGain.Stopped ? board.ExternalVgoffVolts ?? 0 : -regp * regulators.Vgoff.Ratio(),
                Vcl = -board.SupplyVolts,
                VcomH = high,
                VcomL = vcom.NegativeLow && Enum.IsDefined(vcom.Amplitude) ? high - (gvdd * vcom.Amplitude.Ratio()) : 0,
            };
        }
    }

    public GammaCurve Gamma
    {
        get
        {
            var r = registers;
            var positive = new GammaSettings(
                Top: 0,
                r.GammaPositiveGradient.Upper,
                r.GammaPositiveGradient.Lower,
                r.GammaBottom.Positive,
                [
                    r.GammaPositiveHigh.Level1, r.GammaPositiveHigh.Level8, r.GammaPositiveMiddle.Level20,
                    r.GammaPositiveMiddle.Level43, r.GammaPositiveLow.Level55, r.GammaPositiveLow.Level62,
                ]);
            var negative = new GammaSettings(
                Top: 0,
                r.GammaNegativeGradient.Upper,
                r.GammaNegativeGradient.Lower,
                r.GammaBottom.Negative,
                [
                    r.GammaNegativeHigh.Level1, r.GammaNegativeHigh.Level8, r.GammaNegativeMiddle.Level20,
                    r.GammaNegativeMiddle.Level43, r.GammaNegativeLow.Level55, r.GammaNegativeLow.Level62,
                ]);

            // The two ladders stand side by side on the board's resistor.
            double ladders = 1 / ((1.0 / Ladder.Resistance(positive)) + (1.0 / Ladder.Resistance(negative)));
            double gvdd = Levels.Gvdd, drop = gvdd * ladders / (ladders + board.GammaResistor);
            return new GammaCurve(Ladder.Levels(positive, gvdd, drop), Ladder.Levels(negative, gvdd, drop));
        }
    }

    public IEnumerable<string> MissingSupplies()
    {
        IEnumerable<string> missing = [];
        void Need(bool stopped, double? external, string level, string field)
        {
            if (stopped && external is null)
            {
                missing = missing.Append($"{level} is left to the board, which gives none (Pages 47 to 51), so change {field}");
            }
        }

        Need(registers.References.Reference == ReferenceVoltage.External, board.ReferenceVolts, "REGP", "References.Reference");
        Need(registers.PowerControl.StepUp.AvddFactor() == 0, board.ExternalAvddVolts, "AVDD", "PowerControl.StepUp");
        Need(registers.Regulators.Gvdd == GvddGain.Stopped, board.ExternalGvddVolts, "GVDD", "Regulators.Gvdd");
        Need(registers.Regulators.Vgoff == VgoffGain.Stopped, board.ExternalVgoffVolts, "Vgoff", "Regulators.Vgoff");
        return missing;
    }

    public void Check(LevelCheck check, bool powerOn)
    {
        const string StepUp = "Change PowerControl.StepUp or References.Reference.", Vcom = "Change VcomControl.";
        var levels = Levels;
        check.Within("VCI", board.SupplyVolts, MinVci, MaxVci, "Page 4", "Change the board's supply.");
        check.Within("VCI1", levels.Vci1, MinVci1, MaxVci1, "Page 4", "Change References.Reference.");
        check.Within("AVDD", levels.Avdd, MinAvdd, MaxAvdd, "Page 4", StepUp);
        check.Within("VGH", levels.Vgh, MinVgh, MaxVgh, "Table 46 and page 47", StepUp);
        if (!powerOn)
        {
            return;
        }

        check.Within("VGL", levels.Vgl, MinVgl, MaxVgl, "Table 46", StepUp);
        check.AtMost("VGH - VGL", levels.Vgh - levels.Vgl, MaxGateSwing, "Table 45", StepUp);
        double lowestVgoff = Math.Max(MinVgoff, levels.Vgl + Headroom);
        check.Within("Vgoff", levels.Vgoff, lowestVgoff, MaxVgoff, "Table 46 and figure 28", "Change Regulators.Vgoff.");
        check.Within("GVDD", levels.Gvdd, MinGvdd, MaxGvdd, "Page 4", "Change Regulators.Gvdd or References.Reference.");
        check.AtLeast("AVDD - GVDD", levels.Avdd - levels.Gvdd, Headroom, "Figure 28", "Lower Regulators.Gvdd.");
        check.Within("VcomH", levels.VcomH, MinVcomH, levels.Gvdd, "Figure 28", Vcom);
        check.AtMost("VcomH - VcomL", levels.VcomH - levels.VcomL, MaxVcomAmplitude, "Page 51", Vcom);
        check.Within("VcomL", levels.VcomL, levels.Vcl + Headroom, MaxVcomL, "Figure 28", Vcom);
        if (registers.FrameCycle.Equalize > 0)
        {
            check.AtLeast("While equalizing, VcomL", levels.VcomL, 0, "Page 42", "Set FrameCycle.Equalize to 0.");
        }
    }
}
