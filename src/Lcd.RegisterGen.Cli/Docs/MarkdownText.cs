using System.Text.RegularExpressions;

namespace Lcd.RegisterGen.Cli.Docs;

/// <summary>Keeps one line of text from being read as Markdown, wherever in a paragraph, list or table cell it is put.</summary>
internal static partial class MarkdownText
{
    public static string Escape(string text) => Syntax().Replace(text, @"\$0");

    [GeneratedRegex(
        """
        [\\`*_\[\]<>|~&$\#^{}]                    # inline syntax, entities, table cells, headings and mathematics
        | :(?=//) | (?<=www)\. | (?<=mailto):     # what would become a link
        | ^[-+=:](?!\d)                           # a bullet, a rule or an underline
        | (?<=^(\d+|[a-z]))[.)](?=\ |$)           # a numbered item
        | (?<==)= | (?<=\+)\+ | (?<=:):           # doubled marks, which some renderers take for emphasis
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Syntax();
}
