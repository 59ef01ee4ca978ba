using System.Globalization;

namespace Lcd.RegisterGen;

/// <summary>Reads a trace's values, repeat counts and delays as people write them.</summary>
internal static class TraceNumbers
{
    public static uint Value(TraceTokens tokens, int bits)
    {
        var text = tokens.Text;
        var (radix, digits) = Notation(text);
        ulong value = Digits(text[digits], radix == 0 ? 16 : radix)
            ?? throw tokens.Error($"'{text}' is not a number. Write 0xA2, A2h or 0b1010_0010.");
        if (radix == 0 && Digits(text, 10) is { } asDecimal && asDecimal != value)
        {
            throw tokens.Error(
                $"'{text}' reads differently in hex and decimal. Write 0x{text} for hex, or 0x{asDecimal:X2} for decimal {asDecimal}.");
        }

        if (radix == 2 && bits == 16 && text is [_, 'B', _, _])
        {
            throw tokens.Error($"'{text}' reads as both hex and binary. Write 0x{text} for hex, or 0x{value:X4} for binary.");
        }

        return value >> bits == 0
            ? (uint)value
            : throw tokens.Error($"'{text}' does not fit in {bits} bits. An event can state its width, as in cmd16 or data18.");
    }

    public static int Count(TraceTokens tokens)
    {
        if (!tokens.Next())
        {
            throw tokens.Error("A count must follow the *, as in 0xFF*132.");
        }

        var (radix, digits) = Notation(tokens.Text);
        return Digits(tokens.Text[digits], radix == 0 ? 10 : radix) is >= 1 and <= TraceLimits.Repeat and var count
            ? (int)count
            : throw tokens.Error($"A repeat count is a whole number from 1 to {TraceLimits.Repeat}, not '{tokens.Text}'.");
    }

    public static TimeSpan Delay(TraceTokens tokens)
    {
        tokens.Next();
        var (line, column) = (tokens.Line, tokens.Column);
        string text = tokens.Text.ToString();
        int split = text.AsSpan().IndexOfAnyExceptInRange('.', '9');
        string amount = split < 0 ? text : text[..split];
        string unit = split >= 0 ? text[split..] : tokens.Next() ? tokens.Text.ToString() : "";
        long ticks = unit.ToLowerInvariant() switch
        {
            "us" or "\u00B5s" or "\u03BCs" => TimeSpan.TicksPerMicrosecond,
            "ms" => TimeSpan.TicksPerMillisecond,
            "s" => TimeSpan.TicksPerSecond,
            _ => 0,
        };
        if (ticks == 0 || !decimal.TryParse(amount, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal number))
        {
            throw new TraceFormatException("A delay is a number and a unit: 10ms, 1.5 s or 40us.", line, column);
        }

        return number <= (decimal)TraceLimits.Delay.Ticks / ticks
            ? TimeSpan.FromTicks((long)Math.Ceiling(number * ticks))
            : throw new TraceFormatException("A delay is at most a day (86400s).", line, column);
    }

    /// <summary>The radix that the text states, or 0, and where its digits are.</summary>
    private static (int Radix, Range Digits) Notation(ReadOnlySpan<char> text) => text switch
    {
        ['0', 'x' or 'X', ..] => (16, 2..),
        [.., 'h' or 'H'] => (16, ..^1),
        ['0', 'b' or 'B', _, ..] when !text[2..].ContainsAnyExcept("01_") => (2, 2..),
        _ => (0, ..),
    };

    /// <summary>The number, held at a value too big for any use if it is bigger still; null if it is not one.</summary>
    private static ulong? Digits(ReadOnlySpan<char> text, int radix)
    {
        ulong? value = null;
        foreach (char c in text)
        {
            int digit = char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiLetter(c) ? (c | 0x20) - 'a' + 10 : radix;
            if (digit < radix)
            {
                value = Math.Min((value.GetValueOrDefault() * (ulong)radix) + (ulong)digit, uint.MaxValue);
            }
            else if (c != '_')
            {
                return null;
            }
        }

        return value;
    }
}
