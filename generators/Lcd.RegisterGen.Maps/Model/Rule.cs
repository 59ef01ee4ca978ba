namespace Lcd.RegisterGen.Maps;

/// <summary>A condition as the map spells it, and its parsed form.</summary>
public sealed record Condition(string Text, Expression Root);

public sealed record Rule(Condition Require, Condition? When, string Message, string? Source)
{
    /// <summary>The rule as the map spells it, with its <see cref="When"/>.</summary>
    public string Text => When is null ? Require.Text : $"{Require.Text} when {When.Text}";

    /// <summary>Each field that the rule names, once, in order of appearance.</summary>
    public IReadOnlyList<FieldValue> Fields => [.. Require.Root.Fields.Concat(When?.Root.Fields ?? []).Distinct()];

    /// <summary>Whether the rule holds, or does not apply, when the fields have these codes.</summary>
    public bool Holds(Func<FieldValue, BigInteger> codeOf) => When?.Root.Evaluate(codeOf) == 0 || Require.Root.Evaluate(codeOf) != 0;
}
