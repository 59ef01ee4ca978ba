namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>Spells <see cref="Field.Allows"/> as a C# condition.</summary>
internal static class Legality
{
    /// <param name="field">The field.</param>
    /// <param name="operand">An expression for the value, or for an enum's code.</param>
    /// <param name="type">The operand's integer type.</param>
    /// <param name="isStored">Whether the operand came out of the field's bits, and so is already in their span and on a step.</param>
    /// <returns>A condition that can stand beside <c>&amp;&amp;</c>, or null if every possible operand is legal.</returns>
    public static string? Of(Field field, string operand, string type, bool isStored)
    {
        var (low, high) = isStored ? field.Span : type switch
        {
            "int" => (int.MinValue, int.MaxValue),
            "long" => (long.MinValue, long.MaxValue),
            _ => (BigInteger.Zero, (BigInteger)ulong.MaxValue),
        };
        var choices = field.Enum is { } table
            ? Stretches(table.Values.SelectMany(v => v.Codes).Except(field.ForbiddenCodes)).Select(s => Between(s.First, s.Last).ToList()).ToList()
            : [[.. Between(field.Min, field.Max), .. Steps(), .. field.ForbiddenCodes.Select(code => $"{operand} != {Code.Whole(field.ValueOf(code))}")]];
        if (choices.Exists(conditions => conditions.Count == 0))
        {
            return null;
        }

        if (field.ResetCode is { } reset && !field.InRange(reset))
        {
            choices.Add([$"{operand} == {Code.Whole(field.ValueOf(reset))}"]);
        }

        return choices.Count == 1 ? Code.All(choices[0]) : $"({string.Join(" || ", choices.Select(c => c.Count == 1 ? c[0] : $"({Code.All(c)})"))})";

        IEnumerable<string> Between(BigInteger first, BigInteger last) => first == last
            ? [$"{operand} == {Code.Whole(first)}"]
            : new[] { first > low ? $"{operand} >= {Code.Whole(first)}" : null, last < high ? $"{operand} <= {Code.Whole(last)}" : null }.OfType<string>();

        IEnumerable<string> Steps() => isStored || BigInteger.Abs(field.Scale) == 1
            ? []
            : [$"{(field.Offset == 0 ? operand : $"({operand} - {Code.Whole(field.Offset)})")} % {BigInteger.Abs(field.Scale)} == 0"];
    }

    private static IEnumerable<(BigInteger First, BigInteger Last)> Stretches(IEnumerable<BigInteger> codes) =>
        codes.OrderBy(code => code).Select((code, i) => (Code: code, Key: code - i)).GroupBy(c => c.Key).Select(g => (g.First().Code, g.Last().Code));
}
