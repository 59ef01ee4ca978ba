namespace Lcd.RegisterGen.Cli.Docs.Views;

/// <summary>A heading and the fragment that links to it.</summary>
internal sealed record Heading(string Title, string Anchor)
{
    /// <summary>The fragment that GitHub gives the heading.</summary>
    public string Slug => Anchor.ToLowerInvariant();
}

/// <summary>Hands out headings. GitHub numbers repeated ones from the top down, so they must be asked for in the page's order.</summary>
internal sealed class Anchors
{
    private readonly Dictionary<string, int> _uses = new(StringComparer.OrdinalIgnoreCase);

    public Heading Next(string title)
    {
        int earlier = _uses.GetValueOrDefault(title);
        _uses[title] = earlier + 1;
        return new Heading(title, title.Replace(' ', '-') + (earlier == 0 ? "" : $"-{earlier}"));
    }
}
