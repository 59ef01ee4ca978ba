namespace Lcd.RegisterGen.Maps.Reading;

/// <summary>Ends the reading of a map after an error that nothing can be read past.</summary>
internal sealed class ReadingStoppedException : Exception;

internal sealed class ErrorList
{
    private const int ErrorsWithSuggestions = 200;

    private readonly List<MapError> _errors = [];

    public int Count => _errors.Count;

    public void Add(MapErrorKind kind, Place place, string message)
    {
        if (Count == MapLimits.Errors)
        {
            throw Stop(MapErrorKind.Limit, place, $"Reading stops after {MapLimits.Errors} errors.");
        }

        _errors.Add(new MapError(kind, place, Text.OneLine(message)));
    }

    public void Unknown(MapErrorKind kind, Place place, string what, string name, IEnumerable<string> known, string otherwise = "")
    {
        string? nearest = Count < ErrorsWithSuggestions ? Spelling.Nearest(name, known) : null;
        Add(kind, place, $"There is no {what} '{name}' here." + (nearest is null ? otherwise : $" Did you mean '{nearest}'?"));
    }

    public ReadingStoppedException Stop(MapErrorKind kind, Place place, string message)
    {
        _errors.Add(new MapError(kind, place, Text.OneLine(message)));
        return new ReadingStoppedException();
    }

    public EquatableArray<MapError> InFileOrder() => [.. _errors.Distinct().OrderBy(e => e.Place.Offset)];
}
