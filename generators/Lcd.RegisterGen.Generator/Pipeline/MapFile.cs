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
            return Refused(file.Path, result.Errors);
        }

        string space = Identifiers.Namespace(map, rootNamespace), plain = space.Replace("@", "");
        if (Identifiers.NamespaceProblem(plain) is { } problem)
        {
            return Refused(file.Path, [new MapError(MapErrorKind.BadName, result.DevicePlace, problem)]);
        }

        var claim = new NameClaim(file.Path, result.DevicePlace, plain, [.. GeneratedNames.AllTypes(map)]);
        return new MapFile(file.Path, new EmitInput(map, space, result.CompactJson), claim, []);
    }

    private static MapFile Refused(string path, IEnumerable<MapError> errors) =>
        new(path, null, null, [.. errors.Select(error => new FileError(path, error))]);

    // The compiler falls back to this machine's code page for a file that is not UTF-8. Marking what it guessed as undecodable
    // makes such a map fail alike on every machine, and in lcdreg.
    private static string AsUnicode(SourceText text) =>
        text.Encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding
            ? text.ToString()
            : string.Concat(text.ToString().Select(c => c < 0x80 ? c : '\uFFFD'));
}
