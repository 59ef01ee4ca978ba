using System.Text.RegularExpressions;

namespace Lcd.RegisterGen.EndToEnd.Tests;

public partial class ManualTests
{
    // Each of these has tests of its own that compile the code on it.
    private static readonly string[] CompiledElsewhere = ["diagnostics.md", "reference"];

    public static TheoryData<string> Pages =>
        [.. Sources("docs", "*.md").Append(Repository.PathOf("README.md")).Select(path => Path.GetRelativePath(Repository.Root, path))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_code_on_a_page_is_a_snippet_of_a_sample_or_a_test_and_its_links_lead_somewhere(string page)
    {
        string text = File.ReadAllText(Repository.PathOf(page));
        var snippets = new[] { "docs", "tests" }.SelectMany(folder => Sources(folder, "*.cs").Concat(Sources(folder, "*.json")))
            .SelectMany(path => Snippet().Matches(File.ReadAllText(path)))
            .ToDictionary(m => m.Groups["name"].Value, m => Regex.Replace(m.Groups["code"].Value, "(?m)^" + m.Groups["indent"].Value, ""));

        foreach (Match block in Block().Matches(text))
        {
            string name = block.Groups["name"].Value;
            bool isCSharp = block.Groups["language"].Value == "csharp";
            bool needsSnippet = name != "" || (isCSharp && !CompiledElsewhere.Any(page.Contains));
            if (needsSnippet && name != "checked-by-ci")
            {
                Assert.Equal(snippets.GetValueOrDefault(name, $"There is no snippet '{name}'."), block.Groups["code"].Value);
            }
        }

        var targets = Link().Matches(Block().Replace(text, "")).Select(m => m.Groups[1].Value);
        Assert.DoesNotContain(targets, target => !Path.Exists(Repository.PathOf(Path.GetDirectoryName(page), target)));
    }

    private static IEnumerable<string> Sources(string folder, string pattern) => Directory
        .EnumerateFiles(Repository.PathOf(folder), pattern, SearchOption.AllDirectories)
        .Where(path => !Path.GetRelativePath(Repository.Root, path).Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"));

    [GeneratedRegex(
        @"^(?<indent> *)// snippet: (?<name>\S+)\n(?<code>.*?)^ *// end-snippet",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Snippet();

    [GeneratedRegex(
        @"^(<!-- snippet: (?<name>\S+) -->\n)?```(?<language>\w*)\n(?<code>.*?)^```",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?!https?:)([^)#\s]+)")]
    private static partial Regex Link();
}
