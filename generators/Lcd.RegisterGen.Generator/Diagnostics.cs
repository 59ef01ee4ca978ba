using System.Reflection;
using Lcd.RegisterGen.Maps.Checks;
using Microsoft.CodeAnalysis;

namespace Lcd.RegisterGen.Generator;

/// <summary>Every diagnostic. An id never changes its meaning, and each has a section in docs/diagnostics.md.</summary>
public static class Diagnostics
{
    private static readonly string DocsUrl =
        typeof(Diagnostics).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().First(a => a.Key == "DocsUrl").Value;

    /// <summary>LCD0xxx: errors in a map.</summary>
    public static IReadOnlyDictionary<MapErrorKind, DiagnosticDescriptor> InMap { get; } = new Dictionary<MapErrorKind, string>
    {
        [MapErrorKind.Syntax] = "The map is not JSON",
        [MapErrorKind.Limit] = "The map is past a limit",
        [MapErrorKind.UnknownKey] = "Unknown key",
        [MapErrorKind.RepeatedKey] = "Repeated key",
        [MapErrorKind.MissingKey] = "Missing key",
        [MapErrorKind.BadValue] = "A key has the wrong kind of value",
        [MapErrorKind.NewerFormat] = "The map has a newer format",
        [MapErrorKind.BadName] = "A name cannot be used in C#",
        [MapErrorKind.NameCollision] = "Names or codes collide",
        [MapErrorKind.UnknownName] = "Unknown name",
        [MapErrorKind.BitsOverlap] = "Fields overlap",
        [MapErrorKind.AddressesOverlap] = "Addresses overlap",
        [MapErrorKind.BitsPastWidth] = "Bits are past the width",
        [MapErrorKind.DoesNotFit] = "A number does not fit",
        [MapErrorKind.AmbiguousOpcode] = "Opcodes are ambiguous",
        [MapErrorKind.BadRow] = "A command's row is malformed",
        [MapErrorKind.LetterMismatch] = "Letters and fields do not match",
        [MapErrorKind.BadRule] = "A rule cannot be read",
        [MapErrorKind.KeysConflict] = "Keys do not go together",
    }.ToDictionary(title => title.Key, title => Describe(MapError.IdOf(title.Key), title.Value, "RegisterMap"));

    /// <summary>LCD10xx: errors in C# that uses a map.</summary>
    public static IReadOnlyDictionary<MisuseKind, DiagnosticDescriptor> InCode { get; } = new Dictionary<MisuseKind, string>
    {
        [MisuseKind.ReservedBits] = "A reserved bit is not at its stated value",
        [MisuseKind.ForbiddenValue] = "A field does not take this value",
        [MisuseKind.Rule] = "Fields break a rule together",
        [MisuseKind.UnknownRegister] = "There is no register to write at this address",
        [MisuseKind.UnknownCommand] = "Unknown opcode",
        [MisuseKind.ForbiddenCommand] = "The datasheet forbids this command",
        [MisuseKind.Truncated] = "A command is cut short",
        [MisuseKind.TooWide] = "A word is too wide",
        [MisuseKind.NoSuchIndex] = "A repeated register has no such index",
        [MisuseKind.NoSuchCode] = "An enum has no such code",
    }.ToDictionary(title => title.Key, title => Describe($"LCD{(int)title.Key}", title.Value, "Datasheet"));

    /// <summary>The suggestion that offers the typed form of a legal raw constant.</summary>
    public static DiagnosticDescriptor HasTypedForm { get; } =
        Describe("LCD1100", "A raw constant has a typed form", "Style", DiagnosticSeverity.Info);

    private static DiagnosticDescriptor Describe(
        string id, string title, string category, DiagnosticSeverity severity = DiagnosticSeverity.Error)
    {
        string help = $"{DocsUrl}diagnostics.md#{id.ToLowerInvariant()}";
        return new(id, title, "{0}", category, severity, isEnabledByDefault: true, helpLinkUri: help);
    }
}
