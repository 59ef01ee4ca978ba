using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Input;

/// <summary>Finds maps: a user's by path, and the shipped ones by the name of a chip or of a family's member.</summary>
internal static class MapFiles
{
    private const string Suffix = ".regmap.json";

    /// <summary>The shipped devices, known without reading their maps.</summary>
    public static IEnumerable<string> ShippedNames => typeof(MapFiles).Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(Suffix, StringComparison.Ordinal)).Select(name => name[..^Suffix.Length]).Order();

    /// <summary>Reads a map, sound or not, and closes the stream.</summary>
    public static MapResult Read(Stream stream)
    {
        using var reader = new StreamReader(stream);
        var text = new System.Text.StringBuilder();
        var buffer = new char[1 << 16];

        // A pipe has no length to ask for, so reading stops just past the limit.
        while (text.Length <= MapLimits.FileSize && reader.Read(buffer) is > 0 and var count)
        {
            text.Append(buffer, 0, count);
        }

        return MapReader.Read(text.ToString());
    }

    /// <summary>Reads maps that must all be sound. The exception lists the errors of every one that is not.</summary>
    public static List<ChipMap> Load(params string[] paths)
    {
        var results = paths.Select(path => (Path: path, Result: Read(InputFile.Open(path)))).ToList();
        var errors = results.SelectMany(r => r.Result.Errors.Select(error => error.Describe(r.Path))).ToList();
        return errors.Count == 0 ? results.ConvertAll(r => r.Result.Map!) : throw new InputException(string.Join('\n', errors));
    }

    public static ChipMap Shipped(string chip)
    {
        bool IsChip(string name) => name.Equals(chip, StringComparison.OrdinalIgnoreCase);
        return ShippedNames.OrderByDescending(IsChip).Select(ReadShipped)
            .FirstOrDefault(map => IsChip(map.Device) || map.VariantNames.Any(IsChip))
            ?? throw UnknownChip(chip);
    }

    public static InputException UnknownChip(string chip)
    {
        var names = ShippedNames.Select(ReadShipped).SelectMany(map => map.VariantNames.Prepend(map.Device)).Distinct();
        return InputException.InCall($"There is no chip '{chip}'. Choose from {string.Join(", ", names)}.");
    }

    private static ChipMap ReadShipped(string device) => Read(typeof(MapFiles).Assembly.GetManifestResourceStream(device + Suffix)!).Map!;
}
