using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen.Maps.Checks;

/// <summary>The runtime's FaultKind, member for member.</summary>
public enum ValueFaultKind
{
    UnknownRegister,
    UnknownCommand,
    ReservedBits,
    ForbiddenValue,
    ForbiddenCommand,
    Rule,
    Truncated,
}

public sealed record ValueFault(ValueFaultKind Kind, string Message);

/// <summary>One bus word's worth of reserved bits: <paramref name="Mask"/> counts from bit <paramref name="Shift"/> of the entry.</summary>
public sealed record ReservedGroup(int Shift, ulong Mask, ulong Stated, string Format);

/// <summary>Finds in the model the faults that generated code finds at run time: the same ones, in the same order and words.</summary>
public static class FaultFinder
{
    public static IReadOnlyList<ValueFault> InWord(ChipMap chip, Entry entry, BigInteger word)
    {
        if (entry.IsForbidden)
        {
            return [new ValueFault(ValueFaultKind.ForbiddenCommand, Messages.Fill(Messages.ForbiddenCommand(entry)))];
        }

        var reserved = from part in ReservedGroups(chip, entry)
                       let wrong = (ulong)((word >> part.Shift) & part.Mask) ^ part.Stated
                       where wrong != 0
                       select new ValueFault(ValueFaultKind.ReservedBits, FaultText.ReservedBits(part.Format, wrong, part.Stated));
        var fields = entry.Fields.Select(field => InValue(entry, field, field.ValueOf(field.CodeIn(word))));
        var rules = entry.Rules.Select(rule => InRule(entry, rule, field => field.CodeIn(word)));
        return [.. reserved.Concat(fields).Concat(rules).OfType<ValueFault>()];
    }

    /// <summary>What a setter says to a value: a number, a flag as 0 or 1, or an enum's code.</summary>
    public static ValueFault? InValue(Entry entry, Field field, BigInteger value) =>
        field.CodeOf(value) is { } code && field.Allows(code)
            ? null
            : new ValueFault(ValueFaultKind.ForbiddenValue, Messages.Fill(Messages.ForbiddenValue(entry, field), value));

    /// <summary>
    /// Checks one rule of a register or command. <paramref name="codeOf"/> is asked only for the fields that the rule names.
    /// </summary>
    public static ValueFault? InRule(Entry entry, Rule rule, Func<Field, BigInteger> codeOf)
    {
        var fields = rule.Fields;
        bool areLegal = fields.All(f => f.Field.Allows(codeOf(f.Field)));
        if (!areLegal || fields.All(f => codeOf(f.Field) == f.Field.ResetCode) || rule.Holds(f => codeOf(f.Field)))
        {
            return null;
        }

        object[] values = [.. fields.Select(f => f.Field.MeaningOf(codeOf(f.Field)))];
        return new ValueFault(ValueFaultKind.Rule, Messages.Fill(Messages.BrokenRule(entry, rule), values));
    }

    /// <summary>The reserved bits: all of a register's as one group, and a command's as a group for each parameter word.</summary>
    public static IEnumerable<ReservedGroup> ReservedGroups(ChipMap chip, Entry entry)
    {
        bool isCommand = entry.Kind == EntryKind.Command;
        int size = isCommand ? chip.WordBits : entry.Width;
        var reserved = entry.ReservedMask;
        for (int shift = entry.Width - entry.EncodingBits - size, number = 1; shift >= 0; shift -= size, number++)
        {
            if ((ulong)((reserved >> shift) & Bits.Ones(size)) is not 0 and var mask)
            {
                ulong stated = (ulong)((entry.Default >> shift) & mask);
                yield return new ReservedGroup(shift, mask, stated, Messages.ReservedBits(entry, isCommand ? number : null));
            }
        }
    }
}
