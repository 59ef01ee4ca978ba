using System.ComponentModel;

namespace Lcd.RegisterGen.CompilerServices;

/// <summary>Carries a chip's map in the compiled assembly, so that the analyzers need no JSON file.</summary>
/// <param name="json">The map, without its summaries.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class RegisterMapAttribute(string json) : Attribute
{
    /// <summary>The map, without its summaries.</summary>
    public string Json { get; } = json;
}

/// <summary>Leads the analyzers from a generated type to the class that carries its map.</summary>
/// <param name="chip">The class with the <see cref="RegisterMapAttribute"/>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Enum, Inherited = false)]
public sealed class FromMapAttribute(Type chip) : Attribute
{
    /// <summary>The class with the <see cref="RegisterMapAttribute"/>.</summary>
    public Type Chip { get; } = chip;
}
