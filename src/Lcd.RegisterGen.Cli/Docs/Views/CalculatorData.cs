using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.Checks;
using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Cli.Docs.Views;

/// <summary>The map as the page's script reads it. Fault messages travel as the format strings that generated code fills in.</summary>
internal static class CalculatorData
{
    // The default encoder escapes <, > and &, so no text in a map can close the script element that holds this.
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new BigIntegerConverter(), new JsonStringEnumConverter() },

        // A chain of operators in a rule nests one level for each.
        MaxDepth = 1024,
    };

    public static string Json(ChipMap chip, ChipView page) => JsonSerializer.Serialize(
        new
        {
            chip.Device,
            chip.WordBits,
            Enums = chip.Enums.ToDictionary(table => table.Name, table => table.Values.Select(member => Of(chip, table, member))),
            Entries = page.EntrySections.SelectMany(section => section.Items).Select(view => Of(chip, view)),
            Rules = chip.Rules.Select(rule => Of(null, rule)),
        },
        Options);

    private static object Of(ChipMap chip, CodeTable table, Meaning member) => new
    {
        member.Name,
        member.Codes,
        Numbers = Wording.Join(", ", table.Quantities.Select((quantity, i) =>
            (quantity.Unit is null ? quantity.Name + " " : "") + Wording.Of(chip, member.Numbers[i], quantity.Unit))),
    };

    private static object Of(ChipMap chip, EntryView view)
    {
        var entry = view.Model;
        return new
        {
            view.Heading.Anchor,
            view.Example,
            entry.Kind,
            entry.Name,
            entry.TypeName,
            entry.Width,
            entry.EncodingBits,
            entry.Default,
            entry.OpcodeMask,
            entry.DontCareMask,
            Address = (BigInteger)entry.Address,
            Stride = (BigInteger)entry.Stride,
            entry.Count,
            entry.CanWrite,
            entry.IsKept,
            entry.HasPayload,
            HasWait = entry.Wait is not null,
            Forbidden = entry.IsForbidden ? Messages.ForbiddenCommand(entry) : null,
            Reserved = FaultFinder.ReservedGroups(chip, entry).Select(group =>
                new { Shift = (BigInteger)group.Shift, Mask = (BigInteger)group.Mask, Stated = (BigInteger)group.Stated, group.Format }),
            Fields = entry.Fields.Select(field => Of(entry, field)),
            Rules = entry.Rules.Select(rule => Of(entry, rule)),
        };
    }

    private static object Of(Entry entry, Field field) => new
    {
        field.Name,
        Argument = Identifiers.Argument(field.Name),
        field.Kind,
        field.Width,
        Places = field.Runs.SelectMany(run => Enumerable.Range(run.Low, run.Width).Reverse()),
        Enum = field.Enum?.Name,
        field.Scale,
        field.Offset,
        field.IsSigned,
        field.Min,
        field.Max,
        field.ForbiddenCodes,
        field.ResetCode,
        field.Unit,
        CanWrite = field.Access.HasFlag(Access.Write),
        Quantities = field.Quantities.Select(quantity => new { quantity.Name, quantity.Unit, quantity.Scale, quantity.Offset }),
        Format = Messages.ForbiddenValue(entry, field),
    };

    private static object Of(Entry? entry, Rule rule)
    {
        var fields = rule.Fields.ToList();
        object Tree(Expression expression) => expression switch
        {
            Binary binary => new { binary.Operator, Left = Tree(binary.Left), Right = Tree(binary.Right) },
            FieldValue value => new { Field = fields.IndexOf(value) },
            _ => (object)new { ((Literal)expression).Value },
        };

        var required = rule.Require.Root.Fields.ToList();
        return new
        {
            Require = Tree(rule.Require.Root),
            When = rule.When is null ? null : Tree(rule.When.Root),
            Fields = fields.Select(value => new { value.Owner, value.Field.Name, IsRequired = required.Contains(value) }),
            Format = Messages.BrokenRule(entry, rule),
        };
    }

    /// <summary>JavaScript's numbers lose bits past 53, so a whole number travels as <c>{"big": "123"}</c> and becomes a BigInt.</summary>
    private sealed class BigIntegerConverter : JsonConverter<BigInteger>
    {
        public override BigInteger Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("Only the page reads this.");

        public override void Write(Utf8JsonWriter writer, BigInteger value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            writer.WriteString("big", Wording.Of(value));
            writer.WriteEndObject();
        }
    }
}
