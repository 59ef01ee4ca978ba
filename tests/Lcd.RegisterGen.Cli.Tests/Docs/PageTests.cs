using Lcd.RegisterGen.Cli.Docs;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using PuppeteerSharp;

namespace Lcd.RegisterGen.Cli.Tests.Docs;

[Collection(nameof(Chromium))]
public sealed class PageTests(Chromium chromium)
{
    private const string Titles = "article h3 .name";

    [BrowserTheory]
    [InlineData("S6D0144", "BlankPeriod", "blankper", "FrontPorch", "R08h", "0x08", "0x0008", "08h", "idle lines around")]
    [InlineData("S6D0144", "DriverOutput", "DPL", "output driver")]
    [InlineData("S1D15605", "SetPage", "0xB3", "b3h")]
    [InlineData("Everything", "Channel", "R24h")]
    public async Task Search_finds_by_name_symbol_address_or_description(string device, string name, params string[] queries)
    {
        await using var tab = await chromium.Open(TestMaps.Load(device));
        foreach (string query in queries)
        {
            await tab.Type("#page-search", query);
            Assert.Equal([name], await tab.Texts(Titles));
        }

        await tab.Type("#page-search", "(.*");
        Assert.Equal("No match", await tab.Text("#page-matches"));
        Assert.Empty(await tab.Texts(Titles));
    }

    [BrowserFact]
    public async Task The_keyboard_alone_finds_a_register_and_steps_a_field()
    {
        await using var tab = await chromium.Open(TestMaps.Load("S6D0144"));

        await tab.Press("/", "r", "0", "8", "Enter", "Escape", "j", "k");
        Assert.Equal("BlankPeriod", await tab.Evaluate<string>("document.activeElement.id"));

        // The heading, the hex box, Reset, the link and Copy come before the first field, which stops at its lowest value.
        await tab.Press("Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "ArrowDown", "ArrowUp");
        Assert.Equal("0x0302", await tab.Text("#BlankPeriod .hex"));

        await tab.Press("Escape", "j");
        Assert.Equal("FrameCycle", await tab.Evaluate<string>("document.activeElement.id"));
    }

    [BrowserFact]
    public async Task A_pasted_command_opens_in_its_calculator()
    {
        await using var tab = await chromium.Open(TestMaps.Load("S1D15605"));

        await tab.Type("#page-search", "0x81, 0x3F");
        await tab.Press("Enter");

        Assert.Equal("device.SetContrast(level: 63);", await tab.Text(".writing code"));
    }

    [BrowserFact]
    public async Task A_link_carries_a_value_and_a_click_flips_a_bit()
    {
        await using var tab = await chromium.Open(TestMaps.Load("S6D0144"), "#driveroutput=0x0194");
        Assert.Equal("reserved-bits", await tab.Text("#DriverOutput .faults strong"));
        Assert.InRange(await tab.Evaluate<double>("document.getElementById('DriverOutput').getBoundingClientRect().top"), 0, 100);

        await tab.Page.ClickAsync("#DriverOutput .bit.wrong");

        Assert.Empty(await tab.Texts("#DriverOutput .faults li"));
        Assert.Equal("#DriverOutput=0x0114", await tab.Evaluate<string>("document.querySelector('#DriverOutput .share').hash"));
    }

    [BrowserFact]
    public async Task Copy_hands_the_statement_to_the_clipboard()
    {
        await using var tab = await chromium.Open(TestMaps.Load("S1D15605"), "#SetPage=B3");
        await tab.Page.EvaluateExpressionAsync("navigator.clipboard.writeText = text => { window.copied = text; }; 0");

        await tab.Page.ClickAsync("#SetPage .copy");

        Assert.Equal("device.SetPage(page: 3);", await tab.Evaluate<string>("window.copied"));
    }

    [BrowserFact]
    public async Task The_theme_follows_the_system_until_the_button_chooses_one()
    {
        await using var tab = await chromium.Open(TestMaps.Load("S6C0668"));
        async Task<bool> IsDark() => await tab.Evaluate<int>("+getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0]") < 128;
        Task Prefer(string scheme) =>
            tab.Page.EmulateMediaFeaturesAsync([new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = scheme }]);

        await Prefer("light");
        Assert.False(await IsDark());
        await Prefer("dark");
        Assert.True(await IsDark());

        await tab.Page.ClickAsync("#page-theme");
        await tab.Page.ReloadAsync();
        Assert.False(await IsDark());
    }

    [BrowserTheory]
    [ClassData(typeof(EveryMap))]
    public async Task A_phone_needs_no_sideways_scrolling_and_every_link_has_one_target(string device)
    {
        await using var tab = await chromium.Open(TestMaps.Load(device), width: 360);

        Assert.Empty(await tab.Evaluate<string[]>(
            "[...document.querySelectorAll('html, .card')].filter(e => e.scrollWidth > e.clientWidth).map(e => e.id || e.tagName)"));
        Assert.Empty(await tab.Evaluate<string[]>("""
            [...document.links].map(link => link.hash.slice(1).split('=')[0])
              .filter(id => document.querySelectorAll(`[id="${id}"]`).length !== 1)
            """));
    }

    [BrowserTheory]
    [InlineData("S1D15605")]
    [InlineData("Everything")]
    public async Task Without_its_script_the_page_has_all_that_the_Markdown_tables_have(string device)
    {
        var map = TestMaps.Load(device);
        await using var tab = await chromium.Open(map, runsScripts: false);
        string text = await tab.Text("main");
        var phrases = Markdown.Parse(Reference.Markdown(map), new MarkdownPipelineBuilder().UsePipeTables().Build())
            .Descendants<TableRow>().Where(row => !row.IsHeader).SelectMany(row => row.Descendants())
            .SelectMany(node => ((node as LiteralInline)?.Content.ToString() ?? (node as CodeInline)?.Content ?? "").Split([';', '·']));

        Assert.All(phrases, phrase => Assert.Contains(phrase.Trim(), text));
        Assert.Empty(await tab.Texts("input, button"));
    }

    [BrowserTheory]
    [InlineData("</script><script>document.title = 'broken'</script><!-- <script>")]
    [InlineData("\" autofocus x=\"<b>&amp;")]
    [InlineData("</style></title></pre><i> ' ` ${x} {0} {{1}} $& \\ 温度")]
    public async Task Text_from_a_map_stays_text(string text)
    {
        async Task<(string[] Shape, string Fault)> Show(string saying)
        {
            await using var tab = await chromium.Open(TestMaps.Saying(saying), "#Setup=0x0F");
            return (
                await tab.Evaluate<string[]>("""
                    [...document.querySelectorAll('*')].map(e => `${e.tagName} ${e.getAttributeNames().filter(n => n !== 'aria-current')} `
                      + (e.children.length || e.matches('script, .label') ? '' : e.textContent))
                    """),
                await tab.Text("#Setup .faults span"));
        }

        var (harmless, hostile) = (await Show("HARMLESS"), await Show(text));

        Assert.Equal(harmless.Shape.Select(line => line.Replace("HARMLESS", text)), hostile.Shape);
        Assert.Equal($"Setup.Level (R01h): {text} takes 0 to 9 {text}, not 15 ({text}).", hostile.Fault);
    }
}
