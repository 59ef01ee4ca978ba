using System.Globalization;
using Lcd.RegisterGen.Maps.Checks;
using Lcd.RegisterGen.Maps.CSharp;
using Microsoft.CodeAnalysis.CSharp;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>C# literals, types and conditions.</summary>
internal static class Code
{
    public const string Runtime = "global::Lcd.RegisterGen";
    public const string Support = Runtime + ".CompilerServices.Support";

    public static string Text(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Whole(BigInteger number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>The shortest spelling that reads back as the same double, the same on every runtime that a compiler runs on.</summary>
    public static string Real(double number)
    {
        string text = number.ToString("G15", CultureInfo.InvariantCulture);
        text = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double back) && back == number
            ? text
            : number.ToString("G17", CultureInfo.InvariantCulture);
        return text.Contains('.') || text.Contains('E') ? text : text + ".0";
    }

    public static string Duration(TimeSpan time) => $"new global::System.TimeSpan({Whole(time.Ticks)})";

    public static string Bytes(IEnumerable<byte> bytes) => $"new byte[] {{ {string.Join(", ", bytes.Select(b => Bits.Hex(b, 8)))} }}";

    /// <summary>The unsigned type that holds a word.</summary>
    public static string Unsigned(int bits) => bits <= 8 ? "byte" : bits <= 16 ? "ushort" : bits <= 32 ? "uint" : "ulong";

    /// <summary>The type in which a user passes a word: wide enough to check it, so that no cast need cut it first.</summary>
    public static string Argument(int bits) => Identifiers.NumberType([Bits.Ones(bits)])!;

    public static string All(IEnumerable<string?> conditions) => string.Join(" && ", conditions.OfType<string>().DefaultIfEmpty("true"));

    public static string Not(string condition) => "!" + Parenthesize(condition);

    /// <summary>Generated code must wrap and truncate the same way in a project that checks for overflow.</summary>
    public static string Unchecked(string expression) => "unchecked" + Parenthesize(expression);

    /// <summary>An expression that makes a fault from a message's format and the values for its holes.</summary>
    public static string Fault(ValueFaultKind kind, string format, IEnumerable<string> values) =>
        $"{Support}.Fault({string.Join(", ", values.Prepend(Text(format)).Prepend($"{Runtime}.FaultKind.{kind}"))})";

    /// <summary>An expression without its outer parentheses, for a place where it stands alone.</summary>
    public static string Bare(string expression) => IsEnclosed(expression) ? expression.Substring(1, expression.Length - 2) : expression;

    private static string Parenthesize(string expression) => $"({Bare(expression)})";

    /// <summary>Whether an expression starts with a parenthesis that only its last character closes.</summary>
    private static bool IsEnclosed(string expression)
    {
        int depth = 0;
        for (int at = 0; at < expression.Length; at++)
        {
            depth += expression[at] switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth == 0)
            {
                return at > 0 && at == expression.Length - 1;
            }
        }

        return false;
    }
}
