using Lcd.RegisterGen.Maps.Checks;
using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>The class that stands for the chip: its constants and tables, its bus layout, and the map for the analyzers.</summary>
internal sealed class ChipView(EmitInput input)
{
    private readonly ChipMap _map = input.Map;

    public string Doc => Docs.Of(new Prose(_map.Summary, null, _map.Datasheet), $"The {_map.Device}.");

    public string Json => Code.Text(input.CompactJson);

    public bool HasBus => _map.HasBus;

    public int WordBits => _map.WordBits;

    public List<MemberView> Variants =>
        [.. _map.Variants.Select((v, i) => new MemberView(v.Name, Docs.Of(v.Prose, $"The {v.Name}."), Code.Whole(i)))];

    /// <summary>The constants and tables, each with its whole declaration.</summary>
    public List<MemberView> Figures =>
        [.. _map.Constants.Select(c => Member(c, Constant(c))), .. _map.Tables.Select(t => Member(t, Table(t)))];

    public List<string> Operations => [.. _map.Entries.Where(e => e.Kind != EntryKind.Word).Select(Operation)];

    public string Format => Settings(
        $"Device = {Code.Text(_map.Device)}",
        $"WordBytes = {_map.WordBits / 8}",
        $"AddressBytes = {_map.AddressBits / 8}",
        $"RegisterBytes = {_map.RegisterBits / 8}",
        _map.Index is { } index ? $"IndexMask = {Bits.Hex(Bits.Ones(index.Bits), 8)}" : null,
        _map.LittleEndian ? "LittleEndian = true" : null,
        _map.Data is null ? null : "HasFreeData = true");

    private static string Settings(params string?[] settings) => string.Join(", ", settings.OfType<string>());

    private static MemberView Member(Constant constant, string declaration)
    {
        string? time = constant.Figure is { PerVariant: false, Kind: FigureKind.Duration } figure
            ? Messages.Duration(new TimeSpan(figure.Values[0].Whole))
            : null;
        return new(constant.Name, Docs.Of(constant.Prose, $"{constant.Name}.", time, Docs.Unit(constant.Unit)), declaration);
    }

    private static (string Type, Func<Number, string> Spell) Spelling(Figure figure) => figure.Kind switch
    {
        FigureKind.Whole => (Identifiers.NumberType([.. figure.Values.Select(v => (BigInteger)v.Whole)])!, n => Code.Whole(n.Whole)),
        FigureKind.Real => ("double", n => Code.Real(n.Real)),
        _ => ("global::System.TimeSpan", n => Code.Duration(new TimeSpan(n.Whole))),
    };

    private static string Table(Constant table)
    {
        var (type, spell) = Spelling(table.Figure);
        return $"static global::System.ReadOnlySpan<{type}> {table.Name} => [{string.Join(", ", table.Figure.Values.Select(spell))}]";
    }

    private string Constant(Constant constant)
    {
        var (type, spell) = Spelling(constant.Figure);
        string value = input.Choose(constant.Figure, spell);
        return constant.Figure.PerVariant ? $"static {type} {constant.Name}({input.Variant} variant) => {value}"
            : constant.Figure.Kind == FigureKind.Duration ? $"static {type} {constant.Name} => {value}"
            : $"const {type} {constant.Name} = {value}";
    }

    private string Operation(Entry entry)
    {
        string? Mask(string name, BigInteger mask) => mask.IsZero ? null : $"{name} = {Bits.Hex(mask, entry.Width)}";
        return Settings(
            $"Name = {Code.Text(entry.Name)}",
            $"ByteCount = {entry.Width / 8}",
            entry.Kind switch
            {
                EntryKind.Command => $"Opcode = {Code.Bytes(Opcode.Of(entry).Bytes)}, OpcodeMask = {Code.Bytes(Opcode.Of(entry).Mask)}",
                EntryKind.Register => Settings(
                    $"Address = {Bits.Hex(entry.Address, 8)}",
                    entry.Count is null ? null : $"Count = {entry.Count}, Stride = {entry.Stride}",
                    entry.CanRead ? "CanRead = true" : null,
                    entry.CanWrite ? "CanWrite = true" : null,
                    Mask("ResetValue", entry.Default),
                    Mask("WriteOneToClearMask", entry.MaskOf(f => f.IsWriteOneToClear)),
                    Mask("WriteOnlyMask", entry.CanRead ? entry.MaskOf(f => f.Access == Access.Write) : 0)),
                _ => null,
            },
            entry.HasPayload ? "HasPayload = true" : null,
            entry.Wait is { } wait ? $"WaitAfter = {Code.Duration(wait)}" : null,
            entry.IsPort ? null : $"FindFaults = {Code.Support}.FaultsOf<{input.Qualify(entry.TypeName)}>");
    }
}
