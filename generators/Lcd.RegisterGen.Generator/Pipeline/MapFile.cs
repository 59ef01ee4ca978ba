using System.Text;
using Lcd.RegisterGen.Generator.Emit;
using Lcd.RegisterGen.Maps.CSharp;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.Generator.Pipeline;

/// <summary>One map file after reading: what to emit and which names that takes, or its errors.</summary>
internal sealed record MapFile(string Path, EmitInput? Input, NameClaim? Claim, EquatableArray<FileError> Errors)
{
    public static MapFile Read(AdditionalText file, string rootNamespace, CancellationToken cancellation)
    {
        var result = file.GetText(cancellation) switch
        {
            null => MapReader.Refuse([new MapError(MapErrorKind.Syntax, Place.Start, "The map cannot be read as text.")]),
            { Length: > MapLimits.FileSize } => MapReader.Refuse([MapLimits.FileTooLarge]),
            var text => MapReader.Read(AsUnicode(text)),
        };
        if (result.Map is not { } map)
        {
            return new MapFile(file.Path, null, null, [.. result.Errors.Select(error => new FileError(file.Path, error))]);
        }

        string space = Identifiers.Namespace(map, rootNamespace), plain = space.Replace("@", "");
        return Identifiers.NamespaceProblem(plain) is { } problem
            ? new MapFile(file.Path, null, null, [new FileError(file.Path, new MapError(MapErrorKind.BadName, result.DevicePlace, problem))])
            : new MapFile(file.Path, new EmitInput(map, space, result.CompactJson), new NameClaim(file.Path, result.DevicePlace, plain, [.. GeneratedNames.AllTypes(map)]), []);
    }

    // The compiler falls back to this machine's code page for a file that is not UTF-8. Marking what it guessed as undecodable
    // makes such a map fail alike on every machine, and in lcdreg.
    private static string AsUnicode(SourceText text) =>
        text.Encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding
            ? text.ToString()
            : string.Concat(text.ToString().Select(c => c < 0x80 ? c : '\uFFFD'));
}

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
