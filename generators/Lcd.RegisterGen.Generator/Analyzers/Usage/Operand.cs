using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Lcd.RegisterGen.Generator.Analyzers.Usage;

/// <summary>One value that an operand can have. <paramref name="Value"/> is null if it is not known until run time.</summary>
internal sealed record Choice(BigInteger? Value, SyntaxNode Syntax, Route Route);

/// <summary>An argument, a byte or the right side of a setting, with a choice for each of its arms. A flag is 0 or 1.</summary>
internal sealed record Operand(SyntaxNode Syntax, IReadOnlyList<Choice> Choices)
{
    /// <summary>The value, if there is just one and it is known.</summary>
    public BigInteger? Constant => Choices is [{ Route.IsAlways: true } only] ? only.Value : null;

    public static Operand Of(IOperation value) => new(value.Syntax, ChoicesOf(value));

    public static Operand Of(BigInteger? value, SyntaxNode syntax) => new(syntax, new Choice[] { new(value, syntax, Route.Always) });

    private static Choice[] ChoicesOf(IOperation value) => value switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } => [new Choice(NumberOf(constant), value.Syntax, Route.Always)],
        IThrowOperation => [],
        IConversionOperation { OperatorMethod: null } cast =>
            [.. ChoicesOf(cast.Operand).Select(c => c with { Value = Convert(c.Value, cast) })],
        _ when Arm.Of(value) is { } arms =>
        [
            .. from arm in arms
               from choice in ChoicesOf(arm.Value)
               let route = arm.Route.And(choice.Route)
               where route is not null
               select choice with { Route = route.Value },
        ],
        _ => [new Choice(null, value.Syntax, Route.Always)],
    };

    private static BigInteger? NumberOf(object? constant) => constant switch
    {
        int number => number,
        bool flag => flag ? 1 : 0,
        ulong number => number,
        sbyte or byte or short or ushort or char or uint or long => System.Convert.ToInt64(constant, CultureInfo.InvariantCulture),
        _ => null,
    };

    private static BigInteger? Convert(BigInteger? value, IConversionOperation cast)
    {
        var (bits, isSigned) = ((cast.Type as INamedTypeSymbol)?.EnumUnderlyingType ?? cast.Type)?.SpecialType switch
        {
            SpecialType.System_SByte => (8, true),
            SpecialType.System_Byte => (8, false),
            SpecialType.System_Int16 => (16, true),
            SpecialType.System_UInt16 or SpecialType.System_Char => (16, false),
            SpecialType.System_Int32 => (32, true),
            SpecialType.System_UInt32 => (32, false),
            SpecialType.System_Int64 => (64, true),
            SpecialType.System_UInt64 => (64, false),
            _ => (0, false),
        };
        if (bits == 0)
        {
            return null;
        }

        var half = isSigned ? BigInteger.One << (bits - 1) : 0;
        var wrapped = ((value + half) & Bits.Ones(bits)) - half;
        return wrapped == value || !cast.IsChecked ? wrapped : null;
    }
}
