namespace Lcd.RegisterGen.Maps.CSharp;

/// <summary>
/// The names that generated code declares or inherits, which a map therefore cannot use. A member that a template gains must
/// be added here, or a map with that name yields C# that does not compile.
/// </summary>
public static class GeneratedNames
{
    private static readonly string[] ObjectMembers =
        ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    private static readonly string[] Suffixes = ["Chip", "Variant", "EnumExtensions", "Builder", "Sequence", "Device", "Decoder", "State"];

    public static IEnumerable<string> Types(ChipMap chip) => Suffixes.Select(suffix => chip.Device + suffix);

    /// <summary>Every type that a map's namespace gets.</summary>
    public static IEnumerable<string> AllTypes(ChipMap chip) =>
        Types(chip).Concat(chip.Enums.Select(e => e.Name)).Concat(chip.Entries.Select(e => e.TypeName));

    public static IEnumerable<string> ChipMembers(ChipMap chip) => [.. ObjectMembers, chip.Device + "Chip", "WordBits", "BusLayout"];

    public static IEnumerable<string> EnumMethods(ChipMap chip) => [.. ObjectMembers, chip.Device + "EnumExtensions", "GetTypeCode"];

    public static IEnumerable<string> StateMembers(ChipMap chip) => [.. ObjectMembers, chip.Device + "State", "Apply", "CheckRules"];

    public static IEnumerable<string> BuilderMembers(ChipMap chip) =>
    [
        .. ObjectMembers, .. Types(chip), "TSelf", "ChipPort", "ThisBuilder", "PulseReset", "Wait", "WriteData", "ReadData", "CommandRaw",
        "CommandUnchecked", "Send", "SendTo", "ToTrace",
        .. If(chip.Registers.Any(), "Write", "WriteRaw", "WriteUnchecked", "Read", "Modify", "AssumeReset"),
        .. If(chip.Status is not null, "ReadStatus"),
    ];

    /// <summary>The builder and device methods that an entry brings.</summary>
    public static IEnumerable<string> MethodsOf(Entry entry) =>
    [
        .. If(entry is { Kind: EntryKind.Command, IsForbidden: false }, entry.Name),
        .. If(entry is { IsPort: true, CanWrite: true }, "Write" + entry.Name),
        .. If(entry is { IsPort: true, CanRead: true }, "Read" + entry.Name),
    ];

    public static IEnumerable<string> MembersOf(Entry entry) =>
    [
        .. ObjectMembers, "Raw", "IsValid", "GetFaults",
        .. If(entry.Kind == EntryKind.Command, "ByteCount", "CopyTo", "SendTo"),
        .. If(entry.Kind != EntryKind.Command, "ResetValue", "Masks", "FromRaw", "Decode", "Unchecked"),
        .. If(entry.Kind == EntryKind.Register, "Address"),
        .. If(entry.Count is not null, "Count", "AddressOf"),
        .. If(entry.Wait is not null, "WaitAfter"),
        .. If(entry is { Kind: EntryKind.Command, HasPayload: true }, "Payload", "PAYLOAD"),
    ];

    private static string[] If(bool condition, params string[] names) => condition ? names : [];
}
