namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>
/// Spells <see cref="Field.Allows"/> as a C# condition on an operand, which is a value or an enum's code. The condition can
/// stand beside <c>&amp;&amp;</c>, and is null if every possible operand is legal.
/// </summary>
internal static class Legality
{
    /// <summary>For an operand that came out of the field's bits, and so is already in their span and on a step.</summary>
    public static string? OfStored(Field field, string operand) => Of(field, operand, field.Span, onStep: null);

    /// <summary>For an operand that may be any number of an integer type.</summary>
    public static string? OfGiven(Field field, string operand, string type)
    {
        (BigInteger, BigInteger) possible = type switch
        {
            "int" => (int.MinValue, int.MaxValue),
            "long" => (long.MinValue, long.MaxValue),
            _ => (BigInteger.Zero, (BigInteger)ulong.MaxValue),
        };
        var step = BigInteger.Abs(field.Scale);
        string distance = field.Offset == 0 ? operand : $"({operand} - {Code.Whole(field.Offset)})";
        return Of(field, operand, possible, step == 1 ? null : $"{distance} % {step} == 0");
    }

    private static string? Of(Field field, string operand, (BigInteger Low, BigInteger High) possible, string? onStep)
    {
        // The operand is legal if it passes all the tests of any one choice.
        var choices = new List<List<string>>();
        if (field.Enum is { } table)
        {
            var codes = table.Values.SelectMany(v => v.Codes).Except(field.ForbiddenCodes);
            choices.AddRange(Stretches(codes).Select(stretch => Between(stretch.First, stretch.Last)));
        }
        else
        {
            var holes = field.ForbiddenCodes.Select(code => $"{operand} != {Code.Whole(field.ValueOf(code))}");
            choices.Add(Present([.. Between(field.Min, field.Max), onStep, .. holes]));
        }

        if (choices.Exists(tests => tests.Count == 0))
        {
            return null;
        }

        if (field.ResetCode is { } reset && !field.InRange(reset))
        {
            choices.Add([$"{operand} == {Code.Whole(field.ValueOf(reset))}"]);
        }

        var grouped = choices.Select(tests => tests.Count == 1 ? tests[0] : $"({Code.All(tests)})");
        return choices.Count == 1 ? Code.All(choices[0]) : $"({string.Join(" || ", grouped)})";

        List<string> Between(BigInteger first, BigInteger last)
        {
            string? fromFirst = first > possible.Low ? $"{operand} >= {Code.Whole(first)}" : null;
            string? toLast = last < possible.High ? $"{operand} <= {Code.Whole(last)}" : null;
            return first == last ? [$"{operand} == {Code.Whole(first)}"] : Present([fromFirst, toLast]);
        }
    }

    private static List<string> Present(string?[] tests) => [.. tests.OfType<string>()];

    /// <summary>The runs of consecutive codes, lowest first.</summary>
    private static List<(BigInteger First, BigInteger Last)> Stretches(IEnumerable<BigInteger> codes)
    {
        var stretches = new List<(BigInteger First, BigInteger Last)>();
        foreach (var code in codes.OrderBy(code => code))
        {
            if (stretches.Count > 0 && stretches[^1].Last == code - 1)
            {
                stretches[^1] = (stretches[^1].First, code);
            }
            else
            {
                stretches.Add((code, code));
            }
        }

        return stretches;
    }
}
