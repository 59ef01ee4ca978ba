using System.Globalization;
using System.Text;

namespace Lcd.RegisterGen.Maps.Json;

/// <summary>Writes a map again as one ASCII line without its summaries: all that the analyzers need, for an attribute.</summary>
internal static class JsonCompactor
{
    public static string Write(JsonNode root)
    {
        var text = new StringBuilder();
        Append(text, root);
        return text.ToString();
    }

    private static void Append(StringBuilder text, JsonNode node)
    {
        if (node.Kind == JsonKind.String)
        {
            AppendString(text, node.Text);
            return;
        }

        if (node.Kind is not (JsonKind.Object or JsonKind.Array))
        {
            text.Append(node.Text);
            return;
        }

        // Any other object that stands under a key has names from the map as its keys, and one of those could be "summary".
        bool keysAreNames = node.Key?.Text is not (null or "status" or "index" or "data");
        string separator = "";
        text.Append(node.Kind == JsonKind.Object ? '{' : '[');
        foreach (var item in node.Items.Where(item => keysAreNames || item.Key?.Text is not ("summary" or "$schema")))
        {
            text.Append(separator);
            if (item.Key is not null)
            {
                AppendString(text, item.Key.Text);
                text.Append(':');
            }

            Append(text, item);
            separator = ",";
        }

        text.Append(node.Kind == JsonKind.Object ? '}' : ']');
    }

    private static void AppendString(StringBuilder text, string value)
    {
        text.Append('"');
        foreach (char c in value)
        {
            _ = c is < ' ' or > '~' or '"' or '\\'
                ? text.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture))
                : text.Append(c);
        }

        text.Append('"');
    }
}
