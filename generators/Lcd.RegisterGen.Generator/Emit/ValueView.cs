using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>The struct of a register, a command, the status word or a pin word.</summary>
internal sealed class ValueView
{
    private readonly EmitInput _input;
    private readonly Entry _entry;

    public ValueView(EmitInput input, Entry entry, int position)
    {
        (_input, _entry, Position) = (input, entry, position);
        Parts = Storage.Of(entry);
        Fields = [.. entry.Fields.Select(field => new FieldView(input, entry, field, Parts))];
        var checks = entry.IsForbidden ? [Forbidden()] : AllChecks();
        IsValid = Code.Bare(Code.All(checks.Select(c => c.Holds)));
        Checks = [.. checks.Select(c => c.Check)];
    }

    public string Name => _entry.TypeName;

    public string Self => _input.Qualify(Name);

    public string Doc => Docs.Of(_entry);

    public string Facts => Docs.Facts(_entry);

    /// <summary>Its place in the chip's bus layout.</summary>
    public int Position { get; }

    public int Width => _entry.Width;

    public int ByteCount => Width / 8;

    public int EncodingBytes => _entry.EncodingBits / 8;

    public bool IsCommand => _entry.Kind == EntryKind.Command;

    public bool IsOnBus => _entry.Kind != EntryKind.Word;

    public bool IsRegister => _entry.Kind is EntryKind.Register or EntryKind.Status;

    public bool CanBeUnchecked => _entry is { Kind: EntryKind.Register, CanWrite: true };

    public bool CanBeSent => IsCommand && !_entry.IsForbidden;

    public bool HasParameters => _entry.Width > _entry.EncodingBits;

    public List<Storage> Parts { get; }

    /// <summary>The one private field of a value that has a <c>Raw</c>; null for a longer command.</summary>
    public Storage? Whole => Parts.Count == 1 ? Parts[0] : null;

    public List<FieldView> Fields { get; }

    public string? Address => _entry.Kind == EntryKind.Register ? Bits.Hex(_entry.Address, 8) : null;

    public string AddressType => Code.Argument(_input.Map.AddressBits);

    public int? Count => _entry.Count;

    public long Stride => _entry.Stride;

    public string? WaitAfter => _entry.Wait is { } wait ? Code.Duration(wait) : null;

    public string? WaitText => _entry.Wait is { } wait ? Messages.Duration(wait) : null;

    public string WordType => Code.Argument(Width);

    /// <summary>The test for a pasted word that is negative or too wide; null if its type rules that out.</summary>
    public string? WordIsTooWide => Width == 64 ? null : $"raw >> {Width} != 0";

    /// <summary>What <c>Decode</c> keeps of its argument: a word that does not fill its type is masked.</summary>
    public string KeptBits => Width is 8 or 16 or 32 or 64 ? "raw" : $"(raw & {Parts[0].Literal(Bits.Ones(Width))})";

    public string IsValid { get; }

    public List<CheckView> Checks { get; }

    public string Interfaces
    {
        get
        {
            string byIndex = _entry.Count is null ? "" : "ByIndex";
            string?[] interfaces =
            [
                $"global::System.IEquatable<{Self}>",
                Code.Runtime + (IsRegister ? $".IRegister<{Self}>" : IsCommand ? $".IDecodable<{Self}>" : ".IChipValue"),
                _entry is { Kind: EntryKind.Register, CanWrite: true } ? $"{Code.Runtime}.IWritable{byIndex}<{_input.Chip}>" : null,
                _entry is { Kind: EntryKind.Register, CanRead: true } ? $"{Code.Runtime}.IReadable{byIndex}<{_input.Chip}>" : null,
            ];
            return string.Join(",\n", interfaces.OfType<string>());
        }
    }

    public string Equal => Code.All(Parts.Select(part => $"{part.Name} == other.{part.Name}"));

    public string Hash => string.Join(" ^ ", Parts.Select(part => $"{part.Name}.GetHashCode()"));

    public string Description
    {
        get
        {
            string holes = string.Join(", ", Fields.Select((f, i) => $"{f.Name} = {{{i}}}"));
            string format = Code.Text(Name + " {{ " + holes + " }}");
            string values = string.Join(", ", Fields.Select(f => f.Name));
            return Fields.Count == 0 ? Code.Text(Name) : $"{Code.Support}.Format({format}, {values})";
        }
    }

    private List<(string Holds, CheckView Check)> AllChecks() =>
    [
        .. FaultFinder.ReservedGroups(_input.Map, _entry).Select(ReservedCheck),
        .. FieldChecks(),
        .. _entry.Rules.Select(RuleCheck),
    ];

    private (string Holds, CheckView Check) Forbidden() =>
        ("false", new CheckView("!IsValid", Code.Fault(ValueFaultKind.ForbiddenCommand, Messages.ForbiddenCommand(_entry), [])));

    private (string Holds, CheckView Check) ReservedCheck(ReservedGroup group)
    {
        var part = Parts[group.Shift / 64];
        string word = group.Shift % 64 == 0 ? part.Word : $"({part.Word} >> {group.Shift % 64})";
        string bits = $"({word} & {part.Literal(group.Mask)})";
        string stated = part.Literal(group.Stated);
        string fault = $"{Code.Support}.ReservedBits({Code.Text(group.Format)}, (ulong)({bits} ^ {stated}), {stated})";
        return ($"{bits} == {stated}", new CheckView($"{bits} != {stated}", fault));
    }

    private IEnumerable<(string Holds, CheckView Check)> FieldChecks() =>
        from pair in _entry.Fields.Zip(Fields, (field, view) => (Field: field, View: view))
        let legal = pair.View.IsLegal
        where legal is not null
        let fault = Code.Fault(ValueFaultKind.ForbiddenValue, Messages.ForbiddenValue(_entry, pair.Field), [pair.View.Stored])
        select (legal, new CheckView(Code.Not(legal), fault));

    private (string Holds, CheckView Check) RuleCheck(Rule rule)
    {
        var code = new RuleCode(_input, _entry, rule);
        var fields = rule.Fields.Select(f => (f.Field, View: Fields.Find(view => view.Name == f.Field.Name))).ToList();
        string holds = code.Holds;
        if (fields.TrueForAll(f => f.Field.ResetCode is not null) && !rule.Holds(f => f.Field.ResetCode!.Value))
        {
            // The reset value breaks the rule, and is legal all the same. Stored bits are 0 where they equal it.
            var mask = fields.Aggregate(BigInteger.Zero, (all, f) => all | f.Field.Mask);
            var atReset = Parts.Select(part => $"({part.Name} & {part.Literal((mask >> part.Low) & Bits.Ones(part.Width))}) == 0");
            holds = $"({holds} || ({Code.All(atReset)}))";
        }

        return (holds, new CheckView(Code.All([.. fields.Select(f => f.View.IsLegal), Code.Not(holds)]), code.Fault));
    }
}
