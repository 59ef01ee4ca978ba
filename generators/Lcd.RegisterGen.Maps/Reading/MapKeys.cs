namespace Lcd.RegisterGen.Maps.Reading;

/// <summary>The keys of each kind of object. A test holds regmap.schema.json's definitions of the same names to them.</summary>
public static class MapKeys
{
    private static readonly string[] Prose = ["summary", "symbol", "source"];
    private static readonly string[] Named = ["name", .. Prose];
    private static readonly string[] Word = [.. Named, "width", "reset", "dontCare", "fields", "rules"];
    private static readonly string[] Field =
        [.. Named, "enum", "scale", "offset", "min", "max", "signed", "forbidden", "unit", "quantities"];

    public static IReadOnlyDictionary<string, string[]> ByObject { get; } = new Dictionary<string, string[]>
    {
        ["map"] =
        [
            "$schema", "formatVersion", "device", "namespace", "summary", "datasheet", "addressBits", "registerBits", "byteOrder",
            "wordBits", "addressing", "index", "data", "status", "words", "enums", "registers", "commands", "macros", "rules", "variants",
            "constants", "tables",
        ],
        ["index"] = [.. Prose, "bits"],
        ["data"] = [.. Prose, "access"],
        ["word"] = Word,
        ["register"] = [.. Word, "address", "access", "count", "stride", "wait", "payload"],
        ["command"] = [.. Named, "encoding", "parameters", "forbidden", "payload", "wait", "fields", "rules"],
        ["registerField"] = [.. Field, "bits", "access", "writeOneToClear"],
        ["commandField"] = [.. Field, "letter", "reset"],
        ["fieldQuantity"] = [.. Named, "unit", "scale", "offset"],
        ["enum"] = [.. Named, "quantities", "values"],
        ["enumQuantity"] = [.. Named, "unit"],
        ["enumValue"] = [.. Named, "code", "aliases", "numbers"],
        ["rule"] = ["require", "when", "message", "source"],
        ["macro"] = [.. Named, "steps"],
        ["step"] = ["command", "fields"],
        ["variant"] = Named,
        ["constant"] = [.. Named, "value", "unit"],
        ["table"] = [.. Named, "values", "unit"],
    };
}
