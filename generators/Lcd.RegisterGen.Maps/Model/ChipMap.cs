namespace Lcd.RegisterGen.Maps;

/// <summary>A validated map. Names are already in their C# form, and nothing in it knows a position in the file.</summary>
public sealed record ChipMap
{
    public required string Device { get; init; }

    /// <summary>The stated namespace, or null for the project's default.</summary>
    public string? Namespace { get; init; }

    public string? Summary { get; init; }

    public string? Datasheet { get; init; }

    public int AddressBits { get; init; }

    public int RegisterBits { get; init; }

    public int WordBits { get; init; }

    public bool LittleEndian { get; init; }

    public IndexWord? Index { get; init; }

    public FreeData? Data { get; init; }

    public EquatableArray<string> VariantNames => [.. Variants.Select(v => v.Name)];

    public EquatableArray<Variant> Variants { get; init; }

    public EquatableArray<Constant> Constants { get; init; }

    public EquatableArray<Constant> Tables { get; init; }

    public EquatableArray<CodeTable> Enums { get; init; }

    /// <summary>The registers, then the commands, the status word and the pin words.</summary>
    public EquatableArray<Entry> Entries { get; init; }

    public EquatableArray<Macro> Macros { get; init; }

    /// <summary>The rules across registers or commands.</summary>
    public EquatableArray<Rule> Rules { get; init; }

    public IEnumerable<Entry> Registers => Entries.Where(e => e.Kind == EntryKind.Register);

    public IEnumerable<Entry> Commands => Entries.Where(e => e.Kind == EntryKind.Command);

    public Entry? Status => Entries.FirstOrDefault(e => e.Kind == EntryKind.Status);

    /// <summary>Whether anything travels on a bus. A map of pin words alone has no builders and no decoder.</summary>
    public bool HasBus => Data is not null || Entries.Any(e => e.Kind != EntryKind.Word);
}

/// <summary>What a map says about something in words. Each part is one line of plain text.</summary>
public sealed record Prose(string? Summary, string? Symbol, string? Source);

[Flags]
public enum Access
{
    Read = 1,
    Write = 2,
    ReadWrite = Read | Write,
}

/// <summary>The low bits of an address word that the chip looks at.</summary>
public sealed record IndexWord(int Bits, Prose Prose);

/// <summary>Data words that are legal at any time.</summary>
public sealed record FreeData(Access Access, Prose Prose);

public sealed record Variant(string Name, Prose Prose);

public sealed record Macro(string Name, Prose Prose, EquatableArray<MacroStep> Steps);

/// <summary>One command of a macro, with all its bits.</summary>
public sealed record MacroStep(Entry Command, BigInteger Word);
