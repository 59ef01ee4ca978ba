using System.Text;

namespace Lcd.RegisterGen.Maps.Reading;

internal static class Text
{
    /// <summary>
    /// Prose as one line: each run of blanks and control characters becomes a space, and half a surrogate pair becomes U+FFFD.
    /// Whatever prints it then only has its own syntax to escape.
    /// </summary>
    public static string OneLine(string text)
    {
        var line = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (char.IsSurrogatePair(text, i))
            {
                line.Append(c).Append(text[++i]);
            }
            else if (!char.IsWhiteSpace(c) && !char.IsControl(c) && c < '\uFFFE')
            {
                line.Append(char.IsSurrogate(c) ? '\uFFFD' : c);
            }
            else if (line.Length > 0 && line[line.Length - 1] != ' ')
            {
                line.Append(' ');
            }
        }

        return line.ToString().TrimEnd();
    }
}
