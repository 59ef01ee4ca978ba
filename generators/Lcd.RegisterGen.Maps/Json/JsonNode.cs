namespace Lcd.RegisterGen.Maps.Json;

internal enum JsonKind
{
    Object,
    Array,
    String,
    Number,
    Boolean,
    Null,
}

/// <summary>A JSON value and where it stands. The place of an object or array is its opening bracket.</summary>
internal sealed class JsonNode(JsonKind kind, Place place, string text = "")
{
    public JsonKind Kind => kind;

    public Place Place => place;

    /// <summary>A string's contents, or the spelling of a number or keyword.</summary>
    public string Text => text;

    /// <summary>The key that this value stands under, if it is in an object.</summary>
    public JsonNode? Key { get; set; }

    /// <summary>An array's items, or an object's values.</summary>
    public IReadOnlyList<JsonNode> Items { get; init; } = [];

    public JsonNode? Find(string key)
    {
        for (int i = 0; i < Items.Count; i++)
        {
            if (Items[i].Key?.Text == key)
            {
                return Items[i];
            }
        }

        return null;
    }

    /// <summary>The place of some characters of a string, or of the whole string if escapes have shifted them.</summary>
    public Place Within(int index, int length) =>
        place.Length == text.Length + 2 ? new Place(place.Offset + 1 + index, length, place.Line, place.Column + 1 + index) : place;
}
