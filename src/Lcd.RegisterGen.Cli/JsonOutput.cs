using System.Text.Encodings.Web;
using System.Text.Json;

namespace Lcd.RegisterGen.Cli;

internal static class JsonOutput
{
    // The output goes to programs and terminals, not into HTML, so "<=" may stay as it is.
    private static readonly JsonSerializerOptions OneLine =
        new(JsonSerializerDefaults.Web) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly JsonSerializerOptions Indented = new(OneLine) { WriteIndented = true, NewLine = "\n" };

    public static string Line(object value) => JsonSerializer.Serialize(value, OneLine);

    public static string Document(object value) => JsonSerializer.Serialize(value, Indented);
}
