namespace Lcd.RegisterGen.Emulation;

/// <summary>The output voltage of each of a source driver's gray levels, V0 first.</summary>
/// <param name="Positive">Volts in the positive polarity.</param>
/// <param name="Negative">Volts in the negative polarity.</param>
public sealed record GammaCurve(IReadOnlyList<double> Positive, IReadOnlyList<double> Negative);
