using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.Generator.Pipeline;

/// <summary>An error and its file. It holds no Roslyn object, so it compares by value.</summary>
internal sealed record FileError(string Path, MapError Error)
{
    public Diagnostic ToDiagnostic()
    {
        var (offset, length, line, column) = Error.Place;
        var lines = new LinePositionSpan(new LinePosition(line - 1, column - 1), new LinePosition(line - 1, column - 1 + length));
        return Diagnostic.Create(Diagnostics.InMap[Error.Kind], Location.Create(Path, new TextSpan(offset, length), lines), Error.Message);
    }
}
