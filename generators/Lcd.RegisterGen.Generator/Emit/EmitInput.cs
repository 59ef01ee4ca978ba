using System.Runtime.CompilerServices;
using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>All that the output depends on. It has no position in it, so a change of layout or comments renders nothing again.</summary>
internal sealed record EmitInput(ChipMap Map, string Namespace, string CompactJson)
{
    // Kept beside the record and not in it, so that it plays no part in equality.
    private static readonly ConditionalWeakTable<ChipMap, ILookup<string, int>> WidthsByEnum = new();

    public string Chip => Qualify(Map.Device + "Chip");

    public string Variant => Qualify(Map.Device + "Variant");

    /// <summary>A generated type's name in a form that nothing can hide.</summary>
    public string Qualify(string type) => $"global::{Namespace}.{type}";

    /// <summary>An enum's underlying type, which holds any code of any field that uses it, listed or not.</summary>
    public string UnderlyingType(CodeTable table)
    {
        var widths = WidthsByEnum.GetValue(Map, FindWidths)[table.Name];
        return Identifiers.NumberType([.. widths.Select(Bits.Ones), .. table.Values.SelectMany(v => v.Codes)])!;
    }

    /// <summary>The integer type that a field's value, or an enum field's code, is worked out in.</summary>
    public string NumberTypeOf(Field field) => field.Enum is { } table ? UnderlyingType(table) : Identifiers.NumberType(field)!;

    /// <summary>The type of a field's property.</summary>
    public string TypeOf(Field field) => field.Kind switch
    {
        FieldKind.Flag => "bool",
        FieldKind.Enum => Qualify(field.Enum!.Name),
        _ => NumberTypeOf(field),
    };

    /// <summary>An expression for a figure, which switches on <c>variant</c> if the figure depends on it.</summary>
    public string Choose(Figure figure, Func<Number, string> spell)
    {
        if (!figure.PerVariant)
        {
            return spell(figure.Values[0]);
        }

        string arms = string.Concat(Map.Variants.Select((v, i) => $"{Variant}.{v.Name} => {spell(figure.Values[i])}, "));
        return $"variant switch {{ {arms}_ => throw new global::System.ArgumentOutOfRangeException(\"variant\") }}";
    }

    private static ILookup<string, int> FindWidths(ChipMap map)
    {
        var fields = map.Entries.SelectMany(entry => entry.Fields).Where(field => field.Enum is not null);
        return fields.Select(field => (field.Enum!.Name, field.Width)).Distinct().ToLookup(use => use.Name, use => use.Width);
    }
}
