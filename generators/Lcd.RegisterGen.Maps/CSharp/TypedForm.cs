using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Maps.CSharp;

/// <summary>
/// Spells a raw word as the typed C# that sends the same bytes. Where there is none, because the word has a fault, a
/// don't-care bit, a code's second spelling or a field that cannot be set, the answer is null.
/// </summary>
/// <param name="chip">The map.</param>
/// <param name="qualify">Turns the name of a generated type into what the surrounding code needs.</param>
public sealed class TypedForm(ChipMap chip, Func<string, string> qualify)
{
    public TypedForm(ChipMap chip)
        : this(chip, name => name)
    {
    }

    /// <summary>Whether a word with a forbidden value or a broken rule is spelled too. Its typed form is refused as the word is.</summary>
    public bool KeepsFaults { get; init; }

    /// <summary><c>new BlankPeriod { FrontPorch = 3, BackPorch = 5 }</c>. A flag is left out if it is false and resets to false.</summary>
    public string? Initializer(Entry entry, BigInteger word) => IsTypable(entry, word) ? Spell(entry, word) : null;

    /// <summary>A macro's step, which always has a typed form: a field that it leaves alone keeps its code, even an alias.</summary>
    public string Initializer(MacroStep step) => Spell(step.Command, step.Word);

    /// <summary><c>SetContrast(level: 32)</c>, with <paramref name="payload"/> as a last argument if there is one.</summary>
    public string? Call(Entry command, BigInteger word, string? payload = null)
    {
        var arguments = command.Fields.Select(f => $"{Identifiers.Argument(f.Name)}: {Value(f, f.CodeIn(word))}");
        return IsTypable(command, word)
            ? $"{command.Name}({string.Join(", ", payload is null ? arguments : arguments.Append("payload: " + payload))})"
            : null;
    }

    /// <summary>A field's code as a C# constant.</summary>
    public string Value(Field field, BigInteger code) => field.Kind switch
    {
        FieldKind.Flag => code.IsZero ? "false" : "true",
        FieldKind.Enum when field.Enum!.Find(code) is { } meaning => $"{qualify(field.Enum.Name)}.{meaning.Name}",
        FieldKind.Enum => Messages.Fill("({0}){1}", qualify(field.Enum.Name), code),
        _ => Messages.Fill("{0}", field.ValueOf(code)),
    };

    private static bool IsWorthStating(Field field, BigInteger code) =>
        field.InRange(code) && !IsAlias(field, code) && (field.Kind != FieldKind.Flag || !code.IsZero);

    private static bool IsAlias(Field field, BigInteger code) => field.Enum?.Find(code) is { } meaning && meaning.Code != code;

    private static bool IsAtDefault(Entry entry, Field field, BigInteger word) => field.CodeIn(word) == field.CodeIn(entry.Default);

    /// <summary>Whether typed code can give a field its code. A command's builder takes every field, so none can be left out.</summary>
    private static bool IsReachable(Entry entry, Field field, BigInteger word) =>
        (entry.Kind != EntryKind.Command && IsAtDefault(entry, field, word))
        || (field.Access.HasFlag(Access.Write) && !IsAlias(field, field.CodeIn(word)));

    private bool IsTypable(Entry entry, BigInteger word) =>
        !entry.IsPort
        && Bits.Fits(word, entry.Width)
        && (word & entry.DontCareMask).IsZero
        && FaultFinder.InWord(chip, entry, word)
            .All(fault => KeepsFaults && fault.Kind is ValueFaultKind.ForbiddenValue or ValueFaultKind.Rule)
        && entry.Fields.All(field => IsReachable(entry, field, word));

    private string Spell(Entry entry, BigInteger word)
    {
        var settings = entry.Fields
            .Where(f => !IsAtDefault(entry, f, word) || (f.Access.HasFlag(Access.Write) && IsWorthStating(f, f.CodeIn(word))))
            .Select(f => $"{f.Name} = {Value(f, f.CodeIn(word))}")
            .ToList();
        return $"new {qualify(entry.TypeName)}" + (settings.Count == 0 ? "()" : $" {{ {string.Join(", ", settings)} }}");
    }
}
