using System.Numerics;
using CsCheck;
using Lcd.RegisterGen.Cli.Docs;
using Lcd.RegisterGen.Cli.Docs.Views;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Tables;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Lcd.RegisterGen.Cli.Tests.Docs;

public sealed class MarkdownTests
{
    private static readonly MarkdownPipeline GitHub = new MarkdownPipelineBuilder()
        .UsePipeTables().UseAutoLinks().UseEmphasisExtras().UseTaskLists().UseFootnotes().UseMathematics()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private static readonly string Everything = Reference.Markdown(TestMaps.Load(TestMaps.Everything));

    [Fact]
    public void A_diagram_tells_fields_from_reserved_and_dont_care_bits() => Assert.Contains(
        """
         15  14  13  12  11  10     9      8    7   6   5   4   3   2   1   0
        ┌───────┬───────┬───┬───┬───────┬─────┬───┬───────────┬───────┬───────┐
        │SP[3:2]│  res  │d/c│res│Overrun│Ready│res│     G     │  res  │SP[1:0]│
        │ 0   0 │ 1   0 │ x │ 1 │   0   │  0  │ 0 │ 0   0   0 │ 0   0 │ 0   0 │
        └───────┴───────┴───┴───┴───────┴─────┴───┴───────────┴───────┴───────┘
        """,
        Everything);

    [Fact]
    public void A_constant_bit_is_fixed_in_an_opcode_and_reserved_in_a_parameter()
    {
        Assert.Contains("│             fixed             │ byte 1, command\n│ 1   0   0   0   0   0   0   0 │", Everything);
        Assert.Contains("│   reserved    │  d/c  │res│End[8]│ byte 4, parameter\n│ 1   0   0   0 │ x   x │ 0 │  ?   │", Everything);
    }

    [Theory]
    [InlineData("| `R01h` | [Setup](#setup) |  | read, write | `0x2400` |")]
    [InlineData("| 15:14, 1:0 | SP | `Split` | read, write | 4 | 4 to 40 ms in steps of 4, except 16; value = code × 4 + 4;")]
    [InlineData("forbidden codes: 3, 10 to 15 |")]
    [InlineData("| `Overrun` | read, write 1 to clear |")]
    [InlineData("| 0 | `000` |  |  | **legal only as the reset code** |")]
    [InlineData("| 2 | `010` | `Middle` | 3 dB | **forbidden** |")]
    [InlineData("| 3 | `011` | `High` | 6 dB (Small); 12 dB (Large) |")]
    [InlineData("| 4 to 6 | `100 to 110` |  |  | **forbidden** |")]
    [InlineData("| 7 | `111` | `Low` | 1.5 dB | The same as code 1. |")]
    [InlineData("**Wait:** 1.5 µs after a write · **Source:** Table 1")]
    [InlineData("- `Split % 8 == 0` when `Gain == High || Overrun`. Otherwise: High gain needs whole pairs")]
    [InlineData("- `Setup.Split <= SetWindow.End`. Otherwise: The window ends too soon. (Page 9)")]
    [InlineData("| -880 to 2047; two's complement; forbidden codes: 2048 to 3215 | Celsius = value × 0.0625, in °C |")]
    [InlineData("| 0 to 18446744073709551615 |")]
    [InlineData("index 0 to 3, from R20h to R26h in steps of 2")]
    [InlineData("| byte 2: 0; byte 3: 7:0 |  | `Start` | write | not stated |")]
    [InlineData("> **Do not send this command.**")]
    [InlineData("| `Data` |  | write, at any time | Loose bytes. |")]
    [InlineData("| `SetWindow(start: 0, end: 300, key: 0)` |")]
    [InlineData("| 0 | `Flat` |")]
    [InlineData("| `Large` | XL | Twice the channels. |")]
    [InlineData("| `Channels` |  | 2 (Small); 4 (Large) |")]
    [InlineData("| **8** | 8.25 |")]
    [InlineData("device.Write(new Setup { Split = 4 }).Wait(Setup.WaitAfter);")]
    [InlineData("device.SetWindow(start: 0, end: 511, key: 0);")]
    [InlineData("device.WriteTables(payload);\ndevice.ReadTables(buffer);")]
    [InlineData("var status = device.ReadStatus();")]
    [InlineData("var value = new Straps { Mode = 0 };")]
    public void The_page_says_what_the_map_says(string expected) => Assert.Contains(expected, Everything);

    [Theory]
    [ClassData(typeof(EveryMap))]
    public void Every_entry_has_a_link_that_lands_on_its_own_heading(string device)
    {
        var map = TestMaps.Load(device);
        var page = Markdown.Parse(Reference.Markdown(map), GitHub);
        var headings = page.Descendants<HeadingBlock>().ToDictionary(h => "#" + h.GetAttributes().Id, h => (h.Level, Title: TextOf(h)));

        Assert.All(page.Descendants<LinkInline>(), link => Assert.Equal(TextOf(link), headings[link.Url].Title));
        Assert.Equal(
            map.Entries.Select(entry => (3, entry.Name)),
            page.Descendants<Table>().First().Descendants<LinkInline>().Select(link => headings[link.Url]));
    }

    [Theory]
    [ClassData(typeof(EveryMap))]
    public void The_codes_listed_as_forbidden_are_those_that_a_field_refuses(string device)
    {
        foreach (var field in TestMaps.Load(device).Entries.SelectMany(entry => entry.Fields).Where(field => field.Width <= 12))
        {
            var spans = CodeTables.ForbiddenSpans(field);
            var codes = Enumerable.Range(0, 1 << field.Width).Select(code => (BigInteger)code).ToList();
            Assert.Equal(codes.Where(code => !field.Allows(code)), codes.Where(code => spans.Any(s => code >= s.First && code <= s.Last)));
        }
    }

    [Fact]
    public void A_long_code_table_that_several_fields_share_is_shown_once()
    {
        var members = Enumerable.Range(0, 200).Select(n => $$"""{ "name": "Tone{{n}}", "code": {{n}} }""");
        string page = Reference.Markdown(TestMaps.Read($$"""
            { "formatVersion": 1, "device": "Chip", "enums": [ { "name": "Tone", "values": [{{string.Join(",", members)}}] } ],
              "registers": [
                { "name": "Left", "address": 0, "fields": [ { "name": "Pitch", "bits": "7:0", "enum": "Tone" } ] },
                { "name": "Right", "address": 1, "fields": [ { "name": "Pitch", "bits": "7:0", "enum": "Tone" } ] } ] }
            """));

        Assert.Equal(1, page.AsSpan().Count("`Tone199`"));
        Assert.Equal(2, page.AsSpan().Count("Tone; forbidden codes: 200 to 255"));
    }

    [Theory]
    [InlineData(@"a | b \| c \\| d\")]
    [InlineData("`code` and ``` a fence")]
    [InlineData("```")]
    [InlineData("</script><b>bold</b> <!-- &amp; &#60;")]
    [InlineData("*a* _b_ **c** ~~d~~ $e$ ==f== ^g^")]
    [InlineData("[a](b) ![c](d) [^1] [x]: y")]
    [InlineData("https://example.invalid www.example.invalid")]
    [InlineData("# heading")]
    [InlineData("> quote")]
    [InlineData("- item")]
    [InlineData("1. item")]
    [InlineData("---")]
    [InlineData("{{ chip }} {0} 温度 é")]
    public void Text_from_a_map_stays_text(string text) => AssertStaysText(text);

    [Fact]
    public void Any_run_of_punctuation_stays_text() =>
        Gen.Char["\\`*_{}[]()<>#+-.!|~&$:=^/ 1w\"'"].Array[1, 10].Select(chars => new string(chars).Trim())
            .Where(text => text.Length > 0 && !text.Contains("  "))
            .Array[100].Sample(texts => Array.ForEach(texts, AssertStaysText), seed: "0N0XIzNsQ0O2", iter: 1);

    /// <summary>The page must parse to the same tree as one with a harmless word, and show the text wherever that has the word.</summary>
    private static void AssertStaysText(string text)
    {
        // A long symbol gives way to the name in a diagram, so diagrams differ.
        static List<string> Shape(string saying) =>
        [
            .. Markdown.Parse(Reference.Markdown(TestMaps.Saying(saying)), GitHub).Descendants().Where(node => node is not LiteralInline)
                .Select(node => node.GetType().Name + (node is LeafBlock { Inline: not null } ? ": " + TextOf(node) : "")),
        ];

        Assert.Equal(Shape("HARMLESS").Select(line => line.Replace("HARMLESS", text)), Shape(text));
    }

    private static string TextOf(MarkdownObject node) => string.Concat((node is LeafBlock leaf ? leaf.Inline : node).Descendants().Select(
        inline => inline switch { LiteralInline literal => literal.Content.ToString(), CodeInline code => code.Content, _ => "" }));
}
