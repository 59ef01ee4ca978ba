using System.Runtime.CompilerServices;

namespace Lcd.RegisterGen.Emulation;

/// <summary>Refuses a board that cannot be built. One that only strains the chip gets findings instead.</summary>
internal static class BoardCheck
{
    public static void Require(bool holds, FormattableString problem)
    {
        if (!holds)
        {
            throw new ArgumentException(FormattableString.Invariant(problem));
        }
    }

    public static void RequirePositive(double? value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Require(value is null or (> 0 and < double.PositiveInfinity), $"The board's {name} is {value}, and must be a number above 0.");

    public static void RequireWithin(
        double? value, double least, double most, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Require(value is null || (value >= least && value <= most), $"The board's {name} is {value}, and must be from {least} to {most}.");
}
