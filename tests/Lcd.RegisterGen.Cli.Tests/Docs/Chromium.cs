using Lcd.RegisterGen.Cli.Docs;
using Lcd.RegisterGen.Maps;
using PuppeteerSharp;

namespace Lcd.RegisterGen.Cli.Tests.Docs;

/// <summary>A headless Chromium, found through the CHROMIUM variable or on the PATH, that opens reference pages from disk.</summary>
public sealed class Chromium : IAsyncLifetime, IDisposable
{
    private const int PatienceMilliseconds = 120_000;

    private readonly TempFolder _folder = new();
    private IBrowser _browser;

    private static string Executable { get; } = Environment.GetEnvironmentVariable("CHROMIUM") is { Length: > 0 } stated
        ? stated
        : (from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
           from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
           select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    internal static string SkipReason => Executable is null ? "There is no Chromium on the PATH, and CHROMIUM is not set." : null;

    public async Task InitializeAsync()
    {
        if (Executable is not null)
        {
            _browser = await Puppeteer.LaunchAsync(new LaunchOptions
            {
                ExecutablePath = Executable,
                Timeout = PatienceMilliseconds,
                Args =
                [
                    "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                    "--disable-sync",

                    // Chromium does not start as root with its sandbox on.
                    .. Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? ["--no-sandbox"] : Array.Empty<string>(),
                ],
            });
        }
    }

    public Task DisposeAsync() => _browser?.CloseAsync() ?? Task.CompletedTask;

    public void Dispose() => _folder.Dispose();

    internal async Task<Tab> Open(ChipMap map, string fragment = "", int width = 1280, bool runsScripts = true)
    {
        var tab = new Tab(await _browser.NewPageAsync(), new Uri(_folder.Write(map.Device + ".html", Reference.Html(map))).AbsoluteUri);
        await tab.Page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 800 });
        await tab.Page.SetJavaScriptEnabledAsync(runsScripts);
        await tab.Page.GoToAsync(tab.Url + fragment, PatienceMilliseconds);
        return tab;
    }
}

/// <summary>An open page. Closing it fails the test if the page had an error or asked for anything but itself.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly System.Collections.Concurrent.ConcurrentQueue<string> _complaints = [];

    public Tab(IPage page, string url)
    {
        (Page, Url) = (page, url);
        page.PageError += (_, error) => _complaints.Enqueue(error.Message);
        page.Console += (_, entry) => _complaints.Enqueue(entry.Message.Text);
        page.Request += (_, sent) =>
            _complaints.Enqueue(sent.Request.Url.StartsWith(url, StringComparison.Ordinal) ? null : sent.Request.Url);
    }

    public IPage Page { get; }

    public string Url { get; }

    public Task<T> Evaluate<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    /// <summary>The value or text of each visible element that matches.</summary>
    public Task<string[]> Texts(string selector) => Page.EvaluateFunctionAsync<string[]>(
        "s => [...document.querySelectorAll(s)].filter(e => e.checkVisibility()).map(e => e.matches('input') ? e.value : e.textContent)",
        selector);

    public async Task<string> Text(string selector) => Assert.Single(await Texts(selector));

    /// <summary>Types over what a text box holds.</summary>
    public async Task Type(string selector, string text)
    {
        await Page.EvaluateFunctionAsync("s => { const box = document.querySelector(s); box.focus(); box.select(); }", selector);
        await Page.Keyboard.SendCharacterAsync(text);
    }

    public async Task Press(params string[] keys)
    {
        foreach (string key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.All(_complaints, Assert.Null);
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.SkipReason;
}

internal sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Chromium.SkipReason;
}
