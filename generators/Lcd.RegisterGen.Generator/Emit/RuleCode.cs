using Lcd.RegisterGen.Maps.Checks;
using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>Spells a rule in C#, in an integer type so wide that nothing in it can overflow.</summary>
/// <param name="input">The map.</param>
/// <param name="owner">The register or command that the rule is in; null for a rule of the state class.</param>
/// <param name="rule">The rule.</param>
internal sealed class RuleCode(EmitInput input, Entry? owner, Rule rule)
{
    private const string Int128 = "global::System.Int128";

    private readonly string _type = Identifiers.NumberType([-1, rule.Require.Root.Bound, rule.When?.Root.Bound ?? 0]) ?? Int128;

    public string Holds =>
        rule.When is null ? Truth(rule.Require.Root) : $"({Code.Not(Truth(rule.When.Root))} || {Truth(rule.Require.Root)})";

    public string Fault => Code.Fault(ValueFaultKind.Rule, Messages.BrokenRule(owner, rule), rule.Fields.Select(Operand));

    /// <summary>A field's value as a number of its own type.</summary>
    public string Operand(FieldValue value) => value.Field.Kind switch
    {
        FieldKind.Flag => $"({Property(value)} ? 1 : 0)",
        FieldKind.Enum => $"({input.NumberTypeOf(value.Field)}){Property(value)}",
        _ => Property(value),
    };

    private string Property(FieldValue value) => owner is null ? $"{value.Owner}.{value.Field.Name}" : value.Field.Name;

    private string Truth(Expression expression) => expression switch
    {
        Literal literal => literal.Value.IsZero ? "false" : "true",
        FieldValue value => Property(value),
        Binary { Operator: "==", Left.IsTruth: true, Right: Literal { IsKeyword: true, Value.IsZero: true } } not =>
            Code.Not(Truth(not.Left)),
        Binary { Operator: "&&" or "||" } both => $"({Truth(both.Left)} {both.Operator} {Truth(both.Right)})",
        _ => Operation((Binary)expression),
    };

    private string Number(Expression expression) => expression switch
    {
        FieldValue value => input.NumberTypeOf(value.Field) == _type ? Operand(value) : $"({_type}){Operand(value)}",
        Literal { Value: var number } when _type == Int128 =>
            $"new {Int128}({Bits.Hex((number >> 64) & ulong.MaxValue, 1)}UL, {Bits.Hex(number & ulong.MaxValue, 1)}UL)",
        Literal { Value: var number } => Code.Whole(number) + (_type == "long" ? "L" : ""),
        { IsTruth: true } => $"({_type})({Truth(expression)} ? 1 : 0)",
        _ => Operation((Binary)expression),
    };

    private string Operation(Binary binary) => binary.Operator switch
    {
        "/" => $"{Code.Support}.Divide({Number(binary.Left)}, {Number(binary.Right)})",
        "%" => $"{Code.Support}.Remainder({Number(binary.Left)}, {Number(binary.Right)})",
        _ => $"({Number(binary.Left)} {binary.Operator} {Number(binary.Right)})",
    };
}
