using Lcd.RegisterGen.Maps.CSharp;
using Lcd.RegisterGen.Maps.Json;

namespace Lcd.RegisterGen.Maps.Reading;

/// <summary>Something that was read, with the object it came from, so that a later pass can point at it.</summary>
internal sealed record Located<T>(T Value, ObjectReader Json);

/// <summary>Typed access to one JSON object. A getter returns null for a key that is absent, or whose error it has just reported.</summary>
internal sealed class ObjectReader
{
    private readonly JsonNode _node;

    private ObjectReader(JsonNode node, ErrorList errors) => (_node, Errors) = (node, errors);

    public ErrorList Errors { get; }

    public static ObjectReader? Open(JsonNode node, string kind, ErrorList errors)
    {
        if (node.Kind != JsonKind.Object)
        {
            errors.Add(MapErrorKind.BadValue, node.Place, "Expected an object: { ... }.");
            return null;
        }

        string[] known = MapKeys.ByObject[kind];
        foreach (var key in node.Items.Select(item => item.Key!).Where(key => !known.Contains(key.Text)))
        {
            errors.Unknown(MapErrorKind.UnknownKey, key.Place, "key", key.Text, known, $" The keys are {string.Join(", ", known)}.");
        }

        return new ObjectReader(node, errors);
    }

    public JsonNode? this[string key] => _node.Find(key);

    public bool Has(string key) => this[key] is not null;

    /// <summary>Where a key's value stands, or the object if it has no such key.</summary>
    public Place PlaceOf(string key) => (this[key] ?? _node).Place;

    public void Report(MapErrorKind kind, string key, string message) => Errors.Add(kind, PlaceOf(key), message);

    public ObjectReader Require(params string[] keys)
    {
        foreach (string key in keys.Where(key => !Has(key)))
        {
            Report(MapErrorKind.MissingKey, key, $"The key '{key}' is missing.");
        }

        return this;
    }

    /// <summary>Reports each of some keys that is present although <paramref name="reason"/>.</summary>
    public void Refuse(string reason, params string[] keys)
    {
        foreach (string key in keys.Where(Has))
        {
            Errors.Add(MapErrorKind.KeysConflict, this[key]!.Key!.Place, $"'{key}' has no meaning {reason}.");
        }
    }

    public JsonNode? String(string key) => Expect(this[key], JsonKind.String, "a string");

    public string? Line(string key) => String(key) is { } node && Text.OneLine(node.Text) is { Length: > 0 } line ? line : null;

    public Prose Prose() => new(Line("summary"), Line("symbol"), Line("source"));

    public bool Flag(string key) => Expect(this[key], JsonKind.Boolean, "true or false")?.Text == "true";

    public IReadOnlyList<JsonNode> List(string key) => Expect(this[key], JsonKind.Array, "a list: [ ... ]")?.Items ?? [];

    /// <summary>The values of an object whose keys are names from the map.</summary>
    public IReadOnlyList<JsonNode> Members(string key) => Expect(this[key], JsonKind.Object, "an object: { ... }")?.Items ?? [];

    public ObjectReader? Object(string key, string kind) => this[key] is { } node ? Open(node, kind, Errors) : null;

    /// <summary>Reads each object of a list, leaving out those that <paramref name="read"/> could make nothing of.</summary>
    public List<Located<T>> Objects<T>(string key, string kind, Func<ObjectReader, T?> read)
        where T : class
    {
        var found = new List<Located<T>>();
        foreach (var item in List(key))
        {
            if (Open(item, kind, Errors) is { } json && read(json) is { } value)
            {
                found.Add(new Located<T>(value, json));
            }
        }

        return found;
    }

    /// <summary>The C# names that the objects of a list give themselves, whether or not the rest of each can be read.</summary>
    public IEnumerable<string> NamesIn(string key) =>
        (this[key]?.Items ?? []).Select(item => item.Find("name")).OfType<JsonNode>().Select(name => Identifiers.Pascal(name.Text));

    public string? Name(string key = "name")
    {
        if (Require(key).String(key) is not { } node)
        {
            return null;
        }

        Limit(node, "name");
        if (!Identifiers.IsName(node.Text))
        {
            Report(
                MapErrorKind.BadName,
                key,
                $"'{node.Text}' cannot be a C# name. Start with a letter, and go on with letters, digits, _, - or spaces.");
            return null;
        }

        return Identifiers.Pascal(node.Text);
    }

    public string? Choice(string key, params string[] choices)
    {
        if (String(key)?.Text is { } text && !choices.Contains(text))
        {
            Report(MapErrorKind.BadValue, key, $"'{key}' is {string.Join(" or ", choices.Select(c => $"\"{c}\""))}, not \"{text}\".");
            return null;
        }

        return String(key)?.Text;
    }

    public Access? Access() => Choice("access", "read", "write", "readWrite") switch
    {
        "read" => Maps.Access.Read,
        "write" => Maps.Access.Write,
        "readWrite" => Maps.Access.ReadWrite,
        _ => null,
    };

    public BigInteger? Whole(string key) => Whole(this[key]);

    public BigInteger? Whole(JsonNode? node) =>
        Parse(node, Numbers.WholeOrPointZero, "a whole number, such as 31, \"0x1F\" or \"0b11111\"");

    public double? Real(JsonNode? node) => Parse(node, Numbers.Real, "a number");

    public TimeSpan? Duration(string key) =>
        Parse(this[key], Numbers.Duration, "a duration of at most a day, in steps of 0.1us, such as \"10ms\"");

    public EquatableArray<BitRun>? Runs(string key) =>
        Parse(this[key], Numbers.Runs, "bits such as \"8\", \"11:8\" or \"15:14, 3:0\", high bit first");

    /// <summary>A multiple of <paramref name="step"/>, from that to <paramref name="most"/>.</summary>
    public int? Size(string key, int step, int most)
    {
        if (Whole(key) is not { } size)
        {
            return null;
        }

        if (size < step || size > most || size % step != 0)
        {
            Report(
                MapErrorKind.BadValue, key, $"'{key}' is {(step > 1 ? $"a multiple of {step}, " : "")}from {step} to {most}, not {size}.");
            return null;
        }

        return (int)size;
    }

    /// <summary>A code or a word that must fit in some bits.</summary>
    public BigInteger? Code(JsonNode? node, int width, string what)
    {
        if (Whole(node) is not { } code)
        {
            return null;
        }

        if (!Bits.Fits(code, width))
        {
            Errors.Add(
                MapErrorKind.DoesNotFit, node!.Place, $"The {what} {node.Text} does not fit in {width} bit{(width == 1 ? "" : "s")}.");
            return null;
        }

        return code;
    }

    private T? Parse<T>(JsonNode? node, Func<string, T?> parse, string what)
        where T : struct
    {
        if (node is null)
        {
            return null;
        }

        if (typeof(T) != typeof(EquatableArray<BitRun>))
        {
            Limit(node, "number");
        }

        var value = node.Kind is JsonKind.Number or JsonKind.String ? parse(node.Text) : null;
        if (value is null)
        {
            Errors.Add(MapErrorKind.BadValue, node.Place, $"Expected {what}.");
        }

        return value;
    }

    private void Limit(JsonNode node, string what)
    {
        if (node.Text.Length > MapLimits.NameLength)
        {
            throw Errors.Stop(MapErrorKind.Limit, node.Place, $"A {what} has at most {MapLimits.NameLength} characters.");
        }
    }

    private JsonNode? Expect(JsonNode? node, JsonKind kind, string what)
    {
        if (node is not null && node.Kind != kind)
        {
            Errors.Add(MapErrorKind.BadValue, node.Place, $"Expected {what}.");
            return null;
        }

        return node;
    }
}

internal static class Located
{
    public static EquatableArray<T> Values<T>(this IEnumerable<Located<T>> items) => [.. items.Select(item => item.Value)];
}
