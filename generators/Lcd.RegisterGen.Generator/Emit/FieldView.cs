using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>A field as a property: the shifts and masks that read and write it.</summary>
internal sealed class FieldView
{
    private readonly Entry _entry;
    private readonly Field _field;
    private readonly List<Piece> _pieces = [];

    public FieldView(EmitInput input, Entry entry, Field field, List<Storage> storage)
    {
        (_entry, _field) = (entry, field);
        Type = input.TypeOf(field);
        Number = input.NumberTypeOf(field);
        int shift = field.Width;
        foreach (var run in field.Runs)
        {
            // A run is cut where it crosses from one 64-bit private field to the next.
            for (int high = run.High; high >= run.Low; high = (high / 64 * 64) - 1)
            {
                var part = storage[high / 64];
                var bits = new BitRun(high - part.Low, Math.Max(run.Low - part.Low, 0));
                shift -= bits.Width;
                _pieces.Add(new Piece(part, bits, shift));
            }
        }
    }

    public string Name => _field.Name;

    public string Type { get; }

    /// <summary>The integer type that its code or value is worked out in.</summary>
    public string Number { get; }

    public string Doc => Docs.Of(_entry, _field);

    public string Mask => Bits.Hex(_field.Mask, _entry.Width);

    public string MaskDoc => Docs.OfMask(_entry, _field);

    public bool CanSet => _field.Access.HasFlag(Access.Write);

    /// <summary>Its bits as a <see cref="Number"/>.</summary>
    public string CodeBits
    {
        get
        {
            var parts = _pieces.Select(p =>
            {
                string bits = (Number == p.Part.Arithmetic ? "" : $"({Number})") + Shift(p.Part.Word, ">>", p.Bits.Low);
                return Shift(p.Bits.Width == NumberBits ? bits : $"({bits} & {Hex(p.Bits.Width)})", "<<", p.Shift);
            });
            return _pieces.Count == 1 ? parts.Single() : $"({string.Join(" | ", parts)})";
        }
    }

    public string Getter
    {
        get
        {
            if (_field.Kind == FieldKind.Flag)
            {
                return $"({_pieces[0].Part.Word} & {_pieces[0].Part.Literal(_pieces[0].Bits.Mask)}) != 0";
            }

            if (_field.Enum is { } table)
            {
                string aliases = string.Concat(table.Values.SelectMany(v => v.Aliases.Select(alias => $"{alias} => {Type}.{v.Name}, ")));
                return aliases.Length == 0
                    ? $"unchecked(({Type}){CodeBits})"
                    : $"unchecked({CodeBits} switch {{ {aliases}var code => ({Type})code }})";
            }

            int spare = _field.IsSigned ? NumberBits - _field.Width : 0;
            string value = Shift(Shift(CodeBits, "<<", spare), ">>", spare);
            value = _field.Scale == 1 ? value : $"({value} * {Code.Whole(_field.Scale)})";
            return Code.Unchecked(_field.Offset == 0 ? value : $"{value} + {Code.Whole(_field.Offset)}");
        }
    }

    /// <summary>The setter's test for a value to refuse; null if there is none.</summary>
    public string? Refuses =>
        _field.Kind != FieldKind.Flag && Legality.OfGiven(_field, Value, Number) is { } legal ? Code.Not(legal) : null;

    public string Value => _field.Enum is null ? "value" : $"({Number})value";

    public string Message => Code.Text(Messages.ForbiddenValue(_entry, _field));

    /// <summary>The setter's assignments, one for each private field that it touches.</summary>
    public List<string> Stores => [.. _pieces.GroupBy(p => p.Part).Select(pieces => Store(pieces.Key, [.. pieces]))];

    public List<MemberView> Quantities => [.. _field.Quantities.Select(q => new MemberView(q.Name, Docs.Of(_entry, _field, q), Scaled(q)))];

    /// <summary>The stored value, or an enum's stored code.</summary>
    public string Stored => _field.Enum is null ? Name : Code.Unchecked(CodeBits);

    /// <summary>The condition that the stored code is legal; null if every code is.</summary>
    public string? IsLegal => Legality.OfStored(_field, Stored);

    private int NumberBits => Number == "int" ? 32 : 64;

    private static string Shift(string operand, string direction, int count) => count == 0 ? operand : $"({operand} {direction} {count})";

    private static string Hex(int ones) => Bits.Hex(Bits.Ones(ones), ones);

    private string Scaled(Quantity quantity)
    {
        string product = $"{Name} * {Code.Real(quantity.Scale)}";
        return quantity.Offset == 0 ? product : $"({product}) + {Code.Real(quantity.Offset)}";
    }

    private string Store(Storage part, List<Piece> pieces)
    {
        var mask = pieces.Aggregate(BigInteger.Zero, (all, p) => all | p.Bits.Mask);
        string bits = pieces.Count == 1 ? Place(pieces[0]) : $"({string.Join(" | ", pieces.Select(Place))})";
        string stored = (part.DefaultBits & mask).IsZero ? bits : $"({bits} ^ {part.Literal(part.DefaultBits & mask)})";
        string others = $"({part.Name} & {part.Literal(Bits.Ones(part.Width) & ~mask)})";
        return $"{part.Name} = unchecked(({part.Type})({others} | {stored}));";
    }

    private string Place(Piece piece)
    {
        if (_field.Kind == FieldKind.Flag)
        {
            return $"(value ? {piece.Part.Literal(piece.Bits.Mask)} : 0)";
        }

        string code = _field.Offset == 0 ? Value : $"({Value} - {Code.Whole(_field.Offset)})";
        code = Shift(_field.Scale == 1 ? code : $"({code} / {Code.Whole(_field.Scale)})", ">>", piece.Shift);
        code = Number == piece.Part.Arithmetic ? code : $"({piece.Part.Arithmetic}){code}";

        // The range check has shown that an unsigned code fits its bits, but the compiler warns (CS0675) about an unmasked widening.
        bool needsMask = _pieces.Count > 1 || _field.IsSigned || piece.Part.Width > 32;
        return Shift(needsMask ? $"({code} & {Hex(piece.Bits.Width)})" : code, "<<", piece.Bits.Low);
    }

    /// <summary>A run of the field's bits within one private field, which are its code's bits from <paramref name="Shift"/> up.</summary>
    private sealed record Piece(Storage Part, BitRun Bits, int Shift);
}
