namespace Lcd.RegisterGen.Maps;

public enum EntryKind
{
    Register,
    Command,
    Status,
    Word,
}

/// <summary>
/// Anything that is made of bits: a register, a command, the status word or a pin word. A command's word is its encoding
/// followed by its parameters, so bit 0 is the last bit sent.
/// </summary>
public sealed record Entry
{
    public required EntryKind Kind { get; init; }

    public required string Name { get; init; }

    public required Prose Prose { get; init; }

    public required int Width { get; init; }

    /// <summary>What <c>default</c> holds: the reset value with the fixed and reserved bits, and don't-care bits at 0.</summary>
    public BigInteger Default { get; init; }

    /// <summary>Whether the map states a register's reset word.</summary>
    public bool HasReset { get; init; }

    public BigInteger DontCareMask { get; init; }

    /// <summary>The fixed bits of a command's encoding.</summary>
    public BigInteger OpcodeMask { get; init; }

    /// <summary>How many of a command's bits go out with register-select low.</summary>
    public int EncodingBits { get; init; }

    public long Address { get; init; }

    /// <summary>How often a register repeats; null if it takes no index.</summary>
    public int? Count { get; init; }

    public long Stride { get; init; }

    public Access Access { get; init; }

    public TimeSpan? Wait { get; init; }

    public bool HasPayload { get; init; }

    public bool IsForbidden { get; init; }

    public EquatableArray<Field> Fields { get; init; }

    public EquatableArray<Rule> Rules { get; init; }

    /// <summary>Whether this is a register such as graphics RAM, which has a payload and no value.</summary>
    public bool IsPort => Kind == EntryKind.Register && HasPayload;

    public bool CanRead => Access.HasFlag(Access.Read);

    public bool CanWrite => Access.HasFlag(Access.Write);

    /// <summary>Whether the chip's state class keeps its last value.</summary>
    public bool IsKept => Kind == EntryKind.Register ? CanWrite && !IsPort : Kind == EntryKind.Command && Fields.Count > 0 && !IsForbidden;

    public string TypeName => Kind == EntryKind.Command ? Name + "Command" : Name;

    public BigInteger FieldMask => MaskOf(_ => true);

    /// <summary>The bits that must stay as they are in <see cref="Default"/>.</summary>
    public BigInteger ReservedMask => IsPort ? 0 : Bits.Ones(Width) & ~(FieldMask | DontCareMask | OpcodeMask);

    public BigInteger MaskOf(Func<Field, bool> which) => Fields.Where(which).Aggregate(BigInteger.Zero, (mask, field) => mask | field.Mask);

    /// <summary>The table or page for one of its fields: the field's own, or else its enum's, or else this entry's.</summary>
    public string? SourceOf(Field field) => field.Prose.Source ?? field.Enum?.Prose.Source ?? Prose.Source;

    /// <summary>Which repeat of this register stands at an address, or null if none does.</summary>
    public int? IndexAt(long address) =>
        address >= Address && (address - Address) % Stride == 0 && (address - Address) / Stride < (Count ?? 1)
            ? (int)((address - Address) / Stride)
            : null;

    /// <summary>The bytes of a word of this width, most significant first.</summary>
    public byte[] BytesOf(BigInteger word) => Bits.ToBytes(word, (Width + 7) / 8);
}
