namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>The chip's decoder, and the class that keeps the last value of everything written.</summary>
internal sealed class DecoderView(EmitInput input)
{
    public List<Kept> Values =>
        [.. input.Map.Entries.Where(e => e.IsKept).Select(e => new Kept(e.Name, Docs.Of(e), input.Qualify(e.TypeName), e.Count))];

    public List<CheckView> Checks => [.. input.Map.Rules.Select(Check)];

    private CheckView Check(Rule rule)
    {
        var code = new RuleCode(input, null, rule);
        var changed = from value in rule.Require.Root.Fields.Distinct()
                      where value.Field.ResetCode is not null
                      select $"{code.Operand(value)} != {Code.Whole(value.Field.MeaningOf(value.Field.ResetCode!.Value))}";
        var legal = rule.Fields.Select(value => Legality.OfStored(value.Field, code.Operand(value)));
        return new CheckView(Code.All([.. changed, .. legal, Code.Not(code.Holds)]), code.Fault);
    }

    internal sealed record Kept(string Name, string Doc, string Type, int? Count);
}
