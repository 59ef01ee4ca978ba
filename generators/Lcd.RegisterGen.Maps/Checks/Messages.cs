using System.Globalization;
using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen.Maps.Checks;

/// <summary>
/// The text of every fault in a value, as composite format strings. The analyzers fill them in at compile time and generated
/// code fills in the same ones at run time.
/// </summary>
public static class Messages
{
    private const int MostListed = 16;

    /// <summary>"R08h".</summary>
    public static string Address(long address) => FaultText.Address(address);

    /// <summary>"10 ms".</summary>
    public static string Duration(TimeSpan time) => time.Ticks % TimeSpan.TicksPerMillisecond == 0
        ? Fill("{0} ms", time.Ticks / TimeSpan.TicksPerMillisecond)
        : Fill("{0} \u00B5s", time.Ticks * 1000m / TimeSpan.TicksPerMillisecond);

    public static string Fill(string format, params object[] values) => string.Format(CultureInfo.InvariantCulture, format, values);

    /// <summary>What a field's code reads as: "true", "Bits16", "code 3" where it has no meaning, or a number with no unit.</summary>
    public static string Value(Field field, BigInteger code) => field.Kind switch
    {
        FieldKind.Flag => code.IsZero ? "false" : "true",
        FieldKind.Enum => field.Enum!.Find(code)?.Name ?? Fill("code {0}", code),
        _ => Fill("{0}", field.ValueOf(code)),
    };

    /// <summary>What a field accepts: "2 to 14 lines", or "Bits6 (0), Bits16 (1) or Bits18 (2)".</summary>
    public static string Range(Field field)
    {
        if (field.Kind == FieldKind.Flag)
        {
            return "true or false";
        }

        if (field.Enum is { } table)
        {
            var legal = table.Values.Where(v => field.Allows(v.Code)).ToList();
            return legal.Count > MostListed
                ? $"one of the {legal.Count} members of {table.Name}"
                : List(legal.ConvertAll(v => Fill("{0} ({1})", v.Name, v.Code)), "or");
        }

        var step = BigInteger.Abs(field.Scale);
        return Fill(field.Min == field.Max ? "only {0}" : "{0} to {1}", field.Min, field.Max)
            + (field.Unit is null ? "" : " " + field.Unit)
            + (step == 1 || field.Min == field.Max ? "" : Fill(" in steps of {0}", step))
            + Exceptions(field);
    }

    /// <summary>{0} is the value, or an enum's code.</summary>
    public static string ForbiddenValue(Entry entry, Field field)
    {
        string subject = $"{entry.Name}.{field.Name}{Where(entry)}" + (field.Prose.Symbol is { } symbol ? $": {symbol}" : "");
        return Escape($"{subject} takes {Range(field)}, not ") + (field.Enum is null ? "{0}" : "code {0}") + Cite(entry.SourceOf(field));
    }

    /// <summary>{0} is "bit 7", {1} "is", and {2} the stated value.</summary>
    public static string ReservedBits(Entry entry, int? parameter)
    {
        string place = parameter is not null ? $"parameter {parameter}"
            : entry.Kind == EntryKind.Register ? Address(entry.Address)
            : "the word";
        return $"{entry.Name}: {{0}} of {place} {{1}} reserved and must be {{2}}" + Cite(entry.Prose.Source);
    }

    /// <summary>There is a hole for each of the rule's fields. <paramref name="entry"/> is null for a rule across registers.</summary>
    public static string BrokenRule(Entry? entry, Rule rule)
    {
        var values = rule.Fields.Select((value, i) => $"{Escape(Label(value, withOwner: entry is null))} = {{{i}}}");
        string subject = entry is null ? "" : $"{entry.Name}{Where(entry)}: ";
        string message = rule.Message.Length == 0 || char.IsPunctuation(rule.Message[^1]) ? rule.Message : rule.Message + ".";
        return Escape($"{subject}{message} It takes {rule.Text}, and here ") + List([.. values], "and") + Cite(rule.Source);
    }

    public static string ForbiddenCommand(Entry command)
    {
        string opcode = Bits.Hex(command.BytesOf(command.Default)[0], 8);
        return $"{command.Name} ({opcode}) is a command that the datasheet forbids. Do not send it" + Cite(command.Prose.Source);
    }

    /// <summary>The forbidden values inside a field's range: ", except 3 and 5".</summary>
    private static string Exceptions(Field field)
    {
        var holes = field.ForbiddenCodes.Select(field.ValueOf).Where(v => v >= field.Min && v <= field.Max).OrderBy(v => v).ToList();
        return holes.Count switch
        {
            0 => "",
            > MostListed => $", except {holes.Count} values",
            _ => ", except " + List([.. holes.Select(value => Fill("{0}", value))], "and"),
        };
    }

    private static string Label(FieldValue value, bool withOwner) =>
        (withOwner ? value.Owner + "." : "") + value.Field.Name + (value.Field.Prose.Symbol is { } symbol ? $" ({symbol})" : "");

    private static string Where(Entry entry) => entry.Kind == EntryKind.Register ? $" ({Address(entry.Address)})" : "";

    private static string Cite(string? source) => source is null ? "." : $" ({Escape(source)}).";

    private static string Escape(string text) => text.Replace("{", "{{").Replace("}", "}}");

    private static string List(List<string> items, string conjunction) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.Take(items.Count - 1))} {conjunction} {items[items.Count - 1]}";
}
