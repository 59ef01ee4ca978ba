using System.Globalization;
using System.Text;

namespace Lcd.RegisterGen.Maps.CSharp;

/// <summary>How a map's names and numbers are spelled in C#.</summary>
public static class Identifiers
{
    private static readonly HashSet<string> Keywords =
    [
        .. ("abstract as base bool break byte case catch char checked class const continue decimal default delegate do double "
            + "else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is "
            + "lock long namespace new null object operator out override params private protected public readonly ref return sbyte "
            + "sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe "
            + "ushort using virtual void volatile while __arglist __makeref __reftype __refvalue").Split(' '),
    ];

    // Types in these namespaces, or namespaces with these names, could hide what generated code refers to.
    private static readonly string[] TakenNamespaces = ["Lcd", "Lcd.RegisterGen"];
    private static readonly string[] RuntimeNames =
        ["CompilerServices", "ChipBuilder", "ChipDecoder", "DatasheetException", "Decoded", "Fault", "FaultKind", "IBus", "IChipValue"];

    private static readonly string[] TakenRoots = ["System", .. RuntimeNames.Select(name => "Lcd.RegisterGen." + name)];

    public static bool IsName(string text) => text.Length > 0 && char.IsLetter(text[0]) && text.All(c => IsPart(c) || IsSeparator(c));

    /// <summary>front_porch and FRONT_PORCH become FrontPorch. FP stays, and so does the underscore of Volts2_648.</summary>
    public static string Pascal(string text)
    {
        string[] parts = text.Split(['_', '-', ' '], StringSplitOptions.RemoveEmptyEntries);
        bool shouted = parts.Length > 1 && !text.Any(char.IsLower);
        var name = new StringBuilder();
        foreach (string part in parts)
        {
            if (name.Length > 0 && char.IsDigit(name[name.Length - 1]) && char.IsDigit(part[0]))
            {
                name.Append('_');
            }

            name.Append(char.ToUpperInvariant(part[0])).Append(shouted ? part.Substring(1).ToLowerInvariant() : part.Substring(1));
        }

        return name.ToString();
    }

    /// <summary>An argument's name: FrontPorch becomes frontPorch, RGBOrder rgbOrder, and Default @default.</summary>
    public static string Argument(string name)
    {
        int capitals = name.TakeWhile(char.IsUpper).Count();
        int lowered = capitals > 1 && capitals < name.Length && char.IsLower(name[capitals]) ? capitals - 1 : capitals;
        return Escape(name.Substring(0, lowered).ToLowerInvariant() + name.Substring(lowered));
    }

    /// <summary>The namespace that a map's types go to, as C# source.</summary>
    public static string Namespace(ChipMap chip, string rootNamespace)
    {
        // A root namespace is often a project's file name, which may hold anything.
        var root = rootNamespace.Split(['.'], StringSplitOptions.RemoveEmptyEntries)
            .Select(part => string.Concat(part.Select(c => IsPart(c) ? c : '_')))
            .Select(part => IsIdentifier(part) ? part : "_" + part);
        return string.Join(".", (chip.Namespace?.Split('.') ?? root.Append(chip.Device)).Select(Escape));
    }

    public static string? NamespaceProblem(string name)
    {
        if (name.Length > 2 * MapLimits.NameLength || !name.Split('.').All(IsIdentifier))
        {
            return $"'{name}' is not a C# namespace.";
        }

        bool isTaken = TakenNamespaces.Contains(name)
            || TakenRoots.Any(root => $"{name}.".StartsWith($"{root}.", StringComparison.Ordinal));
        return isTaken ? $"Generated code needs the namespace '{name}' for what it refers to. State another 'namespace'." : null;
    }

    /// <summary>
    /// The narrowest of int, long and ulong that holds a field's values and the arithmetic that makes them; null if none does.
    /// </summary>
    public static string? NumberType(Field field)
    {
        var (low, high) = field.Span;
        return NumberType([low, high, low - field.Offset, high - field.Offset, field.Offset, field.Scale, BigInteger.Abs(field.Scale)]);
    }

    public static string? NumberType(IReadOnlyCollection<BigInteger> numbers) => (numbers.Min(), numbers.Max()) switch
    {
        var (low, high) when low >= int.MinValue && high <= int.MaxValue => "int",
        var (low, high) when low >= long.MinValue && high <= long.MaxValue => "long",
        var (low, high) when low >= 0 && high <= ulong.MaxValue => "ulong",
        _ => null,
    };

    private static string Escape(string name) => Keywords.Contains(name) ? "@" + name : name;

    private static bool IsIdentifier(string text) =>
        text.Length > 0 && (char.IsLetter(text[0]) || text[0] == '_') && text.All(c => IsPart(c) || c == '_');

    private static bool IsSeparator(char c) => c is '_' or '-' or ' ';

    private static bool IsPart(char c) =>
        char.IsLetterOrDigit(c) || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
