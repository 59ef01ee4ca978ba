namespace Lcd.RegisterGen.Chips.S6B0741;

/// <summary>The drive for a glass at one number of rows. The default, 11.6 V at 1/12 bias, is for 128; fewer rows need less.</summary>
public sealed record S6B0741Voltages
{
    /// <summary>The booster's factor. The default is four, the most that a supply of 3.3 V allows.</summary>
    public StepUp StepUp { get; init; } = StepUp.Times4;

    /// <summary>Coarse contrast. The default is 6.5.</summary>
    public ResistorRatio ResistorRatio { get; init; } = ResistorRatio.Times6_5;

    /// <summary>Fine contrast, 0 to 63, until <see cref="StnDriver.Contrast"/> is set. The default is 32.</summary>
    public int Contrast { get; init; } = default(SetContrastCommand).Level;

    /// <summary>The bias that suits the glass at this number of rows. The default is 1/12.</summary>
    public Bias Bias { get; init; } = Bias.OneTwelfth;

    internal void SendTo<T>(T chip)
        where T : S6B0741Builder<T> => chip.SetStepUp(StepUp).SetResistorRatio(ResistorRatio).SetContrast(Contrast).SetBias(Bias);
}
