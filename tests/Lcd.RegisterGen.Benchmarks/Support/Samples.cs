namespace Lcd.RegisterGen.Benchmarks;

internal static class Samples
{
    /// <summary>The value that a given part of the samples lie below: 0.5 gives the median.</summary>
    public static double Quantile(this IEnumerable<double> samples, double part)
    {
        double[] sorted = [.. samples.Order()];
        return sorted[(int)Math.Round(part * (sorted.Length - 1))];
    }

    public static double Median(this IEnumerable<double> samples) => samples.Quantile(0.5);
}
