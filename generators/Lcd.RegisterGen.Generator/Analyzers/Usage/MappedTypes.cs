using System.Runtime.CompilerServices;
using Lcd.RegisterGen.Maps.Checks;
using Microsoft.CodeAnalysis;

namespace Lcd.RegisterGen.Generator.Analyzers.Usage;

/// <summary>Leads from a generated type to its map, which the compiled assembly carries. A map is read when it is first used.</summary>
internal static class MappedTypes
{
    // Weak keys, so that no compilation is kept alive. An edit makes new symbols but keeps the string of a generated
    // attribute, so the second table saves reading a project's own map again on every keystroke.
    private static readonly ConditionalWeakTable<ITypeSymbol, Lazy<ChipChecks?>?> ByType = new();
    private static readonly ConditionalWeakTable<string, Lazy<ChipChecks?>> ByJson = new();

    /// <summary>Null for a type that was not generated, or whose map is too new to read. The run-time checks remain.</summary>
    public static ChipChecks? ChipOf(ITypeSymbol type) => ByType.GetValue(type.OriginalDefinition, Find)?.Value;

    public static EntryChecks? EntryOf(ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } ? ChipOf(type)?.Find(type.Name) : null;

    private static Lazy<ChipChecks?>? Find(ITypeSymbol type) =>
        ArgumentOf(type, "FromMapAttribute") is ITypeSymbol chip && ArgumentOf(chip, "RegisterMapAttribute") is string json
            ? ByJson.GetValue(json, text => new(() => MapReader.Read(text).Map is { } map ? new ChipChecks(map) : null))
            : null;

    private static object? ArgumentOf(ITypeSymbol type, string attribute) => type.GetAttributes()
        .Where(a => a.AttributeClass?.Name == attribute
            && a.AttributeClass.ContainingNamespace.ToString() == "Lcd.RegisterGen.CompilerServices")
        .Select(a => a.ConstructorArguments is [{ Kind: not TypedConstantKind.Array } argument] ? argument.Value : null)
        .FirstOrDefault();
}
