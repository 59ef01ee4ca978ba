using System.Runtime.CompilerServices;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>All that the output depends on. It has no position in it, so a change of layout or comments renders nothing again.</summary>
internal sealed record EmitInput(ChipMap Map, string Namespace, string CompactJson)
{
    // Kept beside the record and not in it, so that it plays no part in equality.
    private static readonly ConditionalWeakTable<ChipMap, ILookup<string, int>> WidthsByEnum = new();

    public string Chip => Qualify(Map.Device + "Chip");

    /// <summary>A generated type's name in a form that nothing can hide.</summary>
    public string Qualify(string type) => $"global::{Namespace}.{type}";

    /// <summary>An enum's underlying type, which holds any code of any field that uses it, listed or not.</summary>
    public string UnderlyingType(CodeTable table)
    {
        var widths = WidthsByEnum.GetValue(Map, map =>
            map.Entries.SelectMany(e => e.Fields).Where(f => f.Enum is not null).Select(f => (f.Enum!.Name, f.Width)).Distinct().ToLookup(f => f.Name, f => f.Width));
        return Maps.CSharp.Identifiers.NumberType([.. widths[table.Name].Select(Bits.Ones), .. table.Values.SelectMany(v => v.Codes)])!;
    }
}
