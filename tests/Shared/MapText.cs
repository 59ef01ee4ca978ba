using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen;

/// <summary>A map as the compiler hands it to the generator.</summary>
internal sealed class MapText(string path, SourceText text) : AdditionalText
{
    public MapText(string path, string text)
        : this(path, SourceText.From(text))
    {
    }

    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => text;
}
