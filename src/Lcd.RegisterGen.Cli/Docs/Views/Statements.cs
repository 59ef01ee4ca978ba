using System.Numerics;
using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.Checks;
using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Cli.Docs.Views;

/// <summary>The C# that the reference shows. The page's csharp.js spells the same statements, and a test holds them equal.</summary>
internal static class Statements
{
    /// <summary>The default word or, if that breaks a rule, a legal one that differs from it in one field.</summary>
    public static BigInteger Example(ChipMap chip, Entry entry)
    {
        var others = from field in entry.Fields
                     where entry.Rules.Any(rule => rule.Fields.Any(named => named.Field.Name == field.Name))
                     from code in field.Enum?.Values.Select(v => v.Code) ?? [field.CodeOf(field.Max)!.Value, field.CodeOf(field.Min)!.Value]
                     select field.Put(entry.Default, code);
        return others.Prepend(entry.Default).FirstOrDefault(word => FaultFinder.InWord(chip, entry, word).Count == 0, entry.Default);
    }

    /// <summary>What sends a word, or makes its value where it cannot be sent. Null for a port that can only be read.</summary>
    public static string? Writing(ChipMap chip, Entry entry, BigInteger word)
    {
        if (entry.IsPort)
        {
            return entry.CanWrite ? $"device.Write{entry.Name}(payload);" : null;
        }

        bool isLegal = FaultFinder.InWord(chip, entry, word).Count == 0;
        string wait = entry.Wait is null ? "" : $".Wait({entry.TypeName}.WaitAfter)";
        if (entry.Kind == EntryKind.Command)
        {
            string? typed = new TypedForm(chip).Call(entry, word, entry.HasPayload ? "payload" : null);
            return $"device.{typed ?? RawCommand(entry, word, isLegal)}{wait};";
        }

        bool isSent = entry.Kind == EntryKind.Register && entry.CanWrite;
        string value = (entry.CanWrite ? new TypedForm(chip).Initializer(entry, word) : null)
            ?? $"{entry.Name}.{(isLegal ? "FromRaw" : isSent ? "Unchecked" : "Decode")}({Bits.Hex(word, entry.Width)})";
        return isSent ? $"device.Write({(entry.Count is null ? "" : "0, ")}{value}){wait};" : $"var value = {value};";
    }

    public static string? Reading(Entry entry) => entry switch
    {
        { Kind: EntryKind.Status } => "var status = device.ReadStatus();",
        { IsPort: true, CanRead: true } => $"device.Read{entry.Name}(buffer);",
        { Kind: EntryKind.Register, CanRead: true } => $"var current = device.Read<{entry.Name}>({(entry.Count is null ? "" : "0")});",
        _ => null,
    };

    public static string Calling(Macro macro) => $"device.{macro.Name}();";

    private static string RawCommand(Entry command, BigInteger word, bool isLegal)
    {
        string[] bytes = [.. command.BytesOf(word).Select(b => Bits.Hex(b, 8))];
        int split = isLegal ? bytes.Length : command.EncodingBits / 8;
        return $"{(isLegal ? "CommandRaw" : "CommandUnchecked")}({string.Join(", ", bytes[..split])})"
            + (split < bytes.Length ? $".WriteData({string.Join(", ", bytes[split..])})" : "")
            + (command.HasPayload ? ".WriteData(payload)" : "");
    }
}
