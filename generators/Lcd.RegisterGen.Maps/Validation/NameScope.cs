using Lcd.RegisterGen.Maps.Reading;

namespace Lcd.RegisterGen.Maps.Validation;

/// <summary>One C# declaration space. The map's own names must differ by more than case, since arguments are camelCase.</summary>
internal sealed class NameScope(IEnumerable<string> generated)
{
    private readonly HashSet<string> _generated = [.. generated];
    private readonly Dictionary<string, (string Name, Place Place)> _claimed = new(StringComparer.OrdinalIgnoreCase);

    public void Claim(string name, ObjectReader json, string advice = "Rename one of them.")
    {
        // Ignoring case compares capitals, and two of those can share a small letter, as the ohm sign and omega do.
        string key = name.ToLowerInvariant();
        var place = json.PlaceOf("name");
        if (_generated.Contains(name))
        {
            json.Errors.Add(MapErrorKind.NameCollision, place, $"The generated code already uses the name '{name}' here. Choose another.");
        }
        else if (_claimed.TryGetValue(key, out var other))
        {
            // Parts are claimed kind by kind, and the error belongs at whichever stands later in the file.
            var own = (Name: name, Place: place);
            var (first, second) = other.Place.Offset < place.Offset ? (other, own) : (own, other);
            json.Errors.Add(
                MapErrorKind.NameCollision,
                second.Place,
                $"In C# this is '{second.Name}', which collides with '{first.Name}' at {first.Place}. {advice}");
        }
        else
        {
            _claimed.Add(key, (name, place));
        }
    }

    public NameScope ClaimAll<T>(IEnumerable<Located<T>> items, Func<T, string> name, string advice = "Rename one of them.")
    {
        foreach (var item in items)
        {
            Claim(name(item.Value), item.Json, advice);
        }

        return this;
    }
}
