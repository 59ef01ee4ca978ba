using Lcd.RegisterGen.Maps.Json;
using Lcd.RegisterGen.Maps.Reading;

namespace Lcd.RegisterGen.Maps;

/// <summary>What reading a map gave: a model if it has no errors, and otherwise all of them in file order.</summary>
/// <param name="Map">The model, or null.</param>
/// <param name="Errors">Everything that is wrong.</param>
/// <param name="CompactJson">The same map with no layout, comments or summaries; empty if it has errors.</param>
/// <param name="DevicePlace">Where the device is named, for an error about the map as a whole.</param>
public sealed record MapResult(ChipMap? Map, EquatableArray<MapError> Errors, string CompactJson, Place DevicePlace);

public static class MapReader
{
    public const int FormatVersion = 1;

    /// <summary>Reads and validates a map's text. It never throws.</summary>
    public static MapResult Read(string text)
    {
        if (text.Length > MapLimits.FileSize)
        {
            return Refuse([MapLimits.FileTooLarge]);
        }

        var errors = new ErrorList();
        try
        {
            var root = JsonParser.Parse(text, errors);
            var map = ChipReader.Read(root, errors);
            if (map is not null && errors.Count == 0)
            {
                return new MapResult(map, [], JsonCompactor.Write(root), root.Find("device")!.Place);
            }
        }
        catch (ReadingStoppedException)
        {
            // The list ends with the reason.
        }

        return Refuse(errors.InFileOrder());
    }

    public static MapResult Refuse(EquatableArray<MapError> errors) => new(null, errors, "", Place.Start);
}
