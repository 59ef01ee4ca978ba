using Lcd.RegisterGen.Chips.S6D0144;
using static Lcd.RegisterGen.Chips.S6D0144.S6D0144Chip;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The S6D0144's supplies and gray levels, and their limits.</summary>
internal readonly struct S6D0144Analog(S6D0144State registers, S6D0144Board board, int mtpCells)
{
    private static readonly GammaLadder Ladder = new(
        GammaResistance, GammaLastTap, [.. GammaTapLevels], [.. GammaFirstTaps], [.. GammaTapPitches], [.. GammaSpans], [.. GammaSteps]);

    public S6DLevels Levels
    {
        get
        {
            // A forbidden code has no level in the tables, and counts as 0 V.
            var (references, stepUp, vcom) = (registers.References, registers.PowerControl.StepUp, registers.VcomControl);
            double vci1 = Enum.IsDefined(references.Vci1) ? Math.Min(references.Vci1.Volts(), board.SupplyVolts) : 0;
            double gvdd = Enum.IsDefined(registers.Regulators.Gvdd) ? Vrefs * registers.Regulators.Gvdd.Ratio() : 0;
            var volume = UsesMtp ? VcomControl.Decode((ushort)mtpCells) : vcom;
            double high = gvdd * (registers.Regulators.InternalVcom ? volume.HighRatio : board.VcomTrimmer);
            return new S6DLevels
            {
                Vci1 = vci1,
                Avdd = vci1 * AvddFactor,
                Gvdd = gvdd,
                Vgh = vci1 * stepUp.VghFactor(),
                Vgl = vci1 * stepUp.VglFactor(),
                Vgoff = vci1 * stepUp.VglFactor(),
                Vcl = -vci1,
                VcomH = high,
                VcomL = vcom.NegativeLow ? high - (gvdd * vcom.AmplitudeRatio) : 0,
            };
        }
    }

    public GammaCurve Gamma
    {
        get
        {
            var r = registers;
            int step = r.GammaBottom.DoubleStep ? 2 : 1;
            var positive = new GammaSettings(
                r.GammaTop.Positive,
                r.GammaPositiveGradient.Upper,
                r.GammaPositiveGradient.Lower,
                r.GammaBottom.Positive * step,
                [
                    r.GammaPositiveHigh.Level1, r.GammaPositiveHigh.Level8, r.GammaPositiveMiddle.Level20,
                    r.GammaPositiveMiddle.Level43, r.GammaPositiveLow.Level55, r.GammaPositiveLow.Level62,
                ]);
            var negative = new GammaSettings(
                r.GammaTop.Negative,
                r.GammaNegativeGradient.Upper,
                r.GammaNegativeGradient.Lower,
                r.GammaBottom.Negative * step,
                [
                    r.GammaNegativeHigh.Level1, r.GammaNegativeHigh.Level8, r.GammaNegativeMiddle.Level20,
                    r.GammaNegativeMiddle.Level43, r.GammaNegativeLow.Level55, r.GammaNegativeLow.Level62,
                ]);
            double gvdd = Levels.Gvdd, drop = gvdd - board.VgsVolts;
            return new GammaCurve(Ladder.Levels(positive, gvdd, drop), Ladder.Levels(negative, gvdd, drop));
        }
    }

    private double Vrefs => Enum.IsDefined(registers.References.Reference) ? registers.References.Reference.Volts() : 0;

    private bool UsesMtp => registers.Regulators.InternalVcom && registers.MtpControl.UseMtp;

    public void Check(LevelCheck check, bool powerOn)
    {
        const string StepUp = "Change PowerControl.StepUp or References.Vci1.";
        var levels = Levels;
        check.Within("VCI", board.SupplyVolts, MinVci, MaxVci, "Table 76", "Change the board's supply.");
        check.Within("AVDD", levels.Avdd, MinAvdd, MaxAvdd, "Table 76", "Change References.Vci1.");
        check.Within("VGH", levels.Vgh, MinVgh, MaxVgh, "Table 76", StepUp);
        check.Within("VGL", levels.Vgl, MinVgl, MaxVgl, "Table 76", StepUp);
        check.AtMost("VGH - VGL", levels.Vgh - levels.Vgl, MaxGateSwing, "Page 6", StepUp);
        if (!powerOn)
        {
            return;
        }

        check.AtMost("VREFS", Vrefs, board.SupplyVolts, "Table 43", "Choose a References.Reference below VCI.");
        check.Within("GVDD", levels.Gvdd, MinGvdd, MaxGvdd, "Page 6", "Change Regulators.Gvdd or References.Reference.");
        check.AtLeast("AVDD - GVDD", levels.Avdd - levels.Gvdd, Headroom, "Figure 28", "Lower Regulators.Gvdd or raise References.Vci1.");

        var gamma = Gamma;
        double level8 = Math.Max(gamma.Positive[8], gamma.Negative[8]);
        check.AtLeast("AVDD - V8", levels.Avdd - level8, Level8Headroom, "Table 72", "Raise GammaTop or the upper gradient.");

        string vcom = UsesMtp
            ? "Change VcomControl.Amplitude, or clear MtpControl.UseMtp so that VcomControl.High counts."
            : "Change VcomControl.";
        check.AtMost("VcomH - VcomL", levels.VcomH - levels.VcomL, MaxVcomAmplitude, "Table 46", vcom);
        check.Within("VcomL", levels.VcomL, levels.Vcl + Headroom, MaxVcomL, "Table 46", vcom);
        if (registers.SourceTiming.Equalize > 0 && levels.VcomL < 0)
        {
            check.AtMost("AVDD - VcomL", levels.Avdd - levels.VcomL, MaxEqualizeSwing, "Page 67", "Set SourceTiming.Equalize to 0.");
        }
    }
}
