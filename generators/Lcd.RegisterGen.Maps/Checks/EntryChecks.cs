using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen.Maps.Checks;

/// <summary>
/// The checks of <see cref="FaultFinder"/> for a word that may be only partly known. What they need of the entry is worked out
/// once, since an analyzer runs them on every use.
/// </summary>
public sealed class EntryChecks
{
    private readonly ReservedGroup[] _reserved;
    private readonly BigInteger[] _fieldMasks;
    private readonly BigInteger[] _ruleMasks;

    internal EntryChecks(ChipMap chip, Entry entry)
    {
        Entry = entry;
        AllBits = Bits.Ones(entry.Width);
        _reserved = [.. FaultFinder.ReservedGroups(chip, entry)];
        _fieldMasks = [.. entry.Fields.Select(field => field.Mask)];
        _ruleMasks = [.. entry.Rules.Select(rule => rule.Fields.Aggregate(BigInteger.Zero, (mask, f) => mask | f.Field.Mask))];
    }

    public Entry Entry { get; }

    private BigInteger AllBits { get; }

    public static Misuse? InWidth(string name, int width, BigInteger? word) =>
        word is { } known && !Bits.Fits(known, width) ? new Misuse(MisuseKind.TooWide, FaultText.TooWide(name, width, known)) : null;

    public Misuse? InIndex(BigInteger? index) => Entry.Count is { } count && (index < 0 || index >= count)
        ? new Misuse(MisuseKind.NoSuchIndex, FaultText.NoSuchIndex(Entry.Name, count, (long)index.Value))
        : null;

    /// <summary>Checks a pasted word, which is the operand at a given position.</summary>
    public IEnumerable<Misuse> InRawWord(int operand, BigInteger? raw)
    {
        if (InWidth(Entry.Name, Entry.Width, raw) is { } tooWide)
        {
            return [tooWide.At(operand)];
        }

        return raw is not { } word
            ? []
            : InWord(word, AllBits).Select(found => found.Misuse.At(operand) with
            {
                Restored = found.Misuse.Kind == MisuseKind.ReservedBits ? [new Restored(operand, word ^ found.Bits, Entry.Width)] : [],
            });
    }

    /// <summary>Checks fields that are set in turn, and then the rules.</summary>
    /// <param name="fields">What each operand sets. Null stands for the whole word, as the value that a <c>with</c> starts from.</param>
    /// <param name="values">The operands.</param>
    public IReadOnlyList<Misuse> InSettings(IReadOnlyList<Field?> fields, IReadOnlyList<BigInteger?> values)
    {
        var refused = new List<Misuse>();
        for (int i = 0; i < fields.Count; i++)
        {
            if (fields[i] is { } field && values[i] is { } value && FaultFinder.InValue(Entry, field, value) is { } fault)
            {
                refused.Add(new Misuse(MisuseKind.ForbiddenValue, fault.Message).At(i));
            }
        }

        // A setter throws at once, so the rules are not reached.
        if (refused.Count > 0 || _ruleMasks.Length == 0)
        {
            return refused;
        }

        var (word, known) = Compose(fields, values);
        return [.. InRules(word, known).Select(found => found.Misuse)];
    }

    /// <summary>The word that some settings make, legal or not; null if a value is not known or has no code.</summary>
    public BigInteger? WordOf(IReadOnlyList<Field?> fields, IReadOnlyList<BigInteger?> values) =>
        Compose(fields, values) is var (word, known) && known == AllBits ? word : null;

    /// <summary>The faults in the <paramref name="known"/> bits of a word, each with the bits that cause it.</summary>
    internal IEnumerable<(Misuse Misuse, BigInteger Bits)> InWord(BigInteger word, BigInteger known)
    {
        if (Entry.IsForbidden)
        {
            yield return (new Misuse(MisuseKind.ForbiddenCommand, Messages.Fill(Messages.ForbiddenCommand(Entry))), AllBits);
            yield break;
        }

        for (int i = 0; i < _reserved.Length; i++)
        {
            var (shift, mask, stated, format) = _reserved[i];
            if ((ulong)(((word >> shift) ^ stated) & mask & (known >> shift)) is not 0 and var wrong)
            {
                string message = FaultText.ReservedBits(format, wrong, stated);
                yield return (new Misuse(MisuseKind.ReservedBits, message) { Subject = i }, (BigInteger)wrong << shift);
            }
        }

        for (int i = 0; i < _fieldMasks.Length; i++)
        {
            var field = Entry.Fields[i];
            if (Covers(known, _fieldMasks[i]) && field.CodeIn(word) is var code && !field.Allows(code))
            {
                string message = FaultFinder.InValue(Entry, field, field.ValueOf(code))!.Message;
                yield return (new Misuse(MisuseKind.ForbiddenValue, message) { Subject = i }, _fieldMasks[i]);
            }
        }

        foreach (var found in InRules(word, known))
        {
            yield return found;
        }
    }

    private static bool Covers(BigInteger known, BigInteger mask) => (known & mask) == mask;

    private IEnumerable<(Misuse Misuse, BigInteger Bits)> InRules(BigInteger word, BigInteger known)
    {
        for (int i = 0; i < _ruleMasks.Length; i++)
        {
            var rule = Entry.Rules[i];
            if (Covers(known, _ruleMasks[i])
                && !rule.Holds(f => f.Field.CodeIn(word))
                && FaultFinder.InRule(Entry, rule, field => field.CodeIn(word)) is { } fault)
            {
                yield return (new Misuse(MisuseKind.Rule, fault.Message) { Subject = i }, AllBits);
            }
        }
    }

    private (BigInteger Word, BigInteger Known) Compose(IReadOnlyList<Field?> fields, IReadOnlyList<BigInteger?> values)
    {
        BigInteger word = Entry.Default, known = AllBits;
        for (int i = 0; i < fields.Count; i++)
        {
            if (fields[i] is not { } field)
            {
                // A start that is itself at fault is reported where it stands, or was meant.
                bool isSound = values[i] == Entry.Default || (values[i] is not null && !InRawWord(i, values[i]).Any());
                (word, known) = isSound ? (values[i]!.Value, AllBits) : (0, 0);
            }
            else if (values[i] is { } value && field.CodeOf(value) is { } code)
            {
                (word, known) = (field.Put(word, code), known | field.Mask);
            }
            else
            {
                known &= ~field.Mask;
            }
        }

        return (word, known);
    }
}
