using System.Text.RegularExpressions;
using Lcd.RegisterGen.Maps.Json;
using Lcd.RegisterGen.Maps.Validation;

namespace Lcd.RegisterGen.Maps.Reading;

internal static class CommandReader
{
    // "0x01 0x10" would otherwise pass for eight bits, two of them don't-care.
    private static readonly Regex HexRow = new("^(0x[0-9A-Fa-f]{2}|[0-9A-F]{2}h)([ ,]+(0x[0-9A-Fa-f]{2}|[0-9A-F]{2}h))*$");

    public static Entry? Read(ObjectReader json, ChipMap chip, FieldReader fieldReader, RuleReader ruleReader)
    {
        int before = json.Errors.Count;
        var encoding = ReadRow(json.Require("encoding"), "encoding", chip);
        var row = encoding.Concat(ReadRow(json, "parameters", chip)).ToList();
        bool rowIsWhole = json.Errors.Count == before;
        if (row.Count > MapLimits.RowBytes * 8)
        {
            throw json.Errors.Stop(
                MapErrorKind.Limit,
                json.PlaceOf("parameters"),
                $"A command has at most {MapLimits.RowBytes} bytes. Send the rest as a payload.");
        }

        if (json.List("fields").Count > MapLimits.CommandFields)
        {
            throw json.Errors.Stop(MapErrorKind.Limit, json.PlaceOf("fields"), $"A command has at most {MapLimits.CommandFields} fields.");
        }

        var claimed = new Dictionary<char, Place>();
        var fields = json.Objects("fields", "commandField", f => ReadField(f, fieldReader, row, claimed, rowIsWhole));
        var unclaimed = row.Where(bit => bit.Symbol is not ('0' or '1' or 'x') && !claimed.ContainsKey(bit.Symbol));
        foreach (var (letter, place) in unclaimed.GroupBy(bit => bit.Symbol).Select(g => g.First()))
        {
            json.Errors.Add(
                MapErrorKind.LetterMismatch, place, $"No field has the letter '{letter}'. Add one, or write x for a don't-care bit.");
        }

        var command = new Entry
        {
            Kind = EntryKind.Command,
            Name = json.Name() ?? "",
            Prose = json.Prose(),
            Width = row.Count,
            EncodingBits = rowIsWhole ? encoding.Count : 0,
            OpcodeMask = MaskOf(encoding, c => c is '0' or '1') << (row.Count - encoding.Count),
            DontCareMask = MaskOf(row, c => c == 'x'),
            Default = fields.Aggregate(MaskOf(row, c => c == '1'), (word, f) => f.Value.Put(word, FieldReader.DefaultCode(f.Value))),
            Access = Access.Write,
            Wait = json.Duration("wait"),
            HasPayload = json.Flag("payload"),
            IsForbidden = json.Flag("forbidden"),
            Fields = fields.Values(),
        };
        NamePass.CheckMembers(command, json, fields);
        command = command with { Rules = ruleReader.ReadWithin(json, command) };
        return command.Name.Length > 0 ? command : null;
    }

    private static BigInteger MaskOf(List<(char Symbol, Place Place)> row, Func<char, bool> which)
    {
        // Least significant byte first, and a spare one so that the number is positive.
        var bytes = new byte[(row.Count / 8) + 1];
        for (int bit = 0; bit < row.Count; bit++)
        {
            bytes[bit / 8] |= (byte)(which(row[row.Count - 1 - bit].Symbol) ? 1 << (bit % 8) : 0);
        }

        return new BigInteger(bytes);
    }

    private static List<(char Symbol, Place Place)> ReadRow(ObjectReader json, string key, ChipMap chip)
    {
        var row = new List<(char, Place)>();
        if (json.String(key) is not JsonNode node)
        {
            return row;
        }

        if (HexRow.IsMatch(node.Text))
        {
            json.Report(MapErrorKind.BadRow, key, "A row is bits, not hex: write 0x2A as 0010_1010. If these are bits, join them with _.");
            return row;
        }

        for (int i = 0; i < node.Text.Length; i++)
        {
            char c = node.Text[i];
            if (c is '0' or '1' || char.IsLetter(c))
            {
                row.Add((c, node.Within(i, 1)));
            }
            else if (c != '_' && !char.IsWhiteSpace(c))
            {
                json.Errors.Add(MapErrorKind.BadRow, node.Within(i, 1), $"A row is made of 0, 1, x and letters, not '{c}'.");
                row.Add(('x', node.Place));
            }
        }

        if (row.Count % chip.WordBits != 0 || (row.Count == 0 && key == "encoding"))
        {
            json.Report(
                MapErrorKind.BadRow, key, $"This row has {row.Count} bits, which is not one or more whole words of {chip.WordBits}.");
        }

        return row;
    }

    private static Field? ReadField(
        ObjectReader json, FieldReader fieldReader, List<(char Symbol, Place Place)> row, Dictionary<char, Place> claimed, bool rowIsWhole)
    {
        EquatableArray<BitRun>? runs = null;
        if (json.Require("letter").String("letter") is { } node)
        {
            if (node.Text is not [var letter and not 'x'] || !char.IsLetter(letter))
            {
                json.Report(MapErrorKind.LetterMismatch, "letter", "'letter' is one letter other than x.");
            }
            else if (claimed.TryGetValue(letter, out var first))
            {
                json.Report(MapErrorKind.BitsOverlap, "letter", $"The letter '{letter}' already belongs to the field at {first}.");
            }
            else if (MaskOf(row, c => c == letter) is { IsZero: false } mask)
            {
                claimed.Add(letter, node.Place);
                runs = Bits.RunsOf(mask);
            }
            else if (rowIsWhole)
            {
                json.Report(MapErrorKind.LetterMismatch, "letter", $"The letter '{letter}' is not in the command's row.");
            }
        }

        return fieldReader.Read(json, runs) is { } field
            ? field with { Access = Access.Write, ResetCode = FieldReader.ReadCode(json, json["reset"], field) }
            : null;
    }
}
