using System.Globalization;
using System.Text.RegularExpressions;

namespace Lcd.RegisterGen.Maps.Reading;

/// <summary>The spellings of numbers, durations and bit runs. Each method returns null for text that is not one.</summary>
internal static class Numbers
{
    private static readonly Regex DurationSyntax = new(@"^\s*([0-9]{1,12}(?:\.[0-9]{1,12})?)\s*(us|\u00B5s|\u03BCs|ms|s)\s*$");
    private static readonly Regex RunSyntax = new(@"^\s*([0-9]{1,6})\s*(?::\s*([0-9]{1,6})\s*)?$");

    public static BigInteger? Whole(string text)
    {
        text = text.Trim().ToUpperInvariant();
        bool negative = text.StartsWith("-", StringComparison.Ordinal);
        string digits = text.Substring(negative ? 1 : 0);
        int radix = digits.StartsWith("0X", StringComparison.Ordinal) ? 16 : digits.StartsWith("0B", StringComparison.Ordinal) ? 2 : 10;
        digits = digits.Substring(radix == 10 ? 0 : 2).Replace("_", "");
        BigInteger value = 0;
        foreach (char c in digits)
        {
            int digit = "0123456789ABCDEF".IndexOf(c);
            if (digit < 0 || digit >= radix)
            {
                return null;
            }

            value = (value * radix) + digit;
        }

        return digits.Length == 0 ? null : negative ? -value : value;
    }

    /// <summary>A whole number, which may also be written 16.0, as scripts that make maps from spreadsheets do.</summary>
    public static BigInteger? WholeOrPointZero(string text) =>
        Whole(text.EndsWith(".0", StringComparison.Ordinal) ? text.Substring(0, text.Length - 2) : text);

    public static double? Real(string text) =>
        Whole(text) is { } whole ? (double)whole
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double real)
            && !double.IsInfinity(real) && !double.IsNaN(real) ? real
        : null;

    public static TimeSpan? Duration(string text)
    {
        if (DurationSyntax.Match(text) is not { Success: true } match)
        {
            return null;
        }

        decimal ticks = decimal.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            * match.Groups[2].Value switch
            {
                "s" => TimeSpan.TicksPerSecond,
                "ms" => TimeSpan.TicksPerMillisecond,
                _ => TimeSpan.TicksPerMillisecond / 1000,
            };
        return ticks % 1 == 0 && ticks <= TimeSpan.TicksPerDay ? TimeSpan.FromTicks((long)ticks) : null;
    }

    public static EquatableArray<BitRun>? Runs(string text)
    {
        var runs = new List<BitRun>();
        foreach (string part in text.Split(','))
        {
            if (RunSyntax.Match(part) is not { Success: true } match)
            {
                return null;
            }

            int Bit(int group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
            runs.Add(new BitRun(Bit(1), Bit(match.Groups[2].Success ? 2 : 1)));
        }

        return runs.TrueForAll(run => run.High >= run.Low) ? [.. runs] : null;
    }
}
