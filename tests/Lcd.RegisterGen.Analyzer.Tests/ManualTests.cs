using System.Globalization;
using Lcd.RegisterGen.CodeFixes;
using Lcd.RegisterGen.Generator;
using Markdig;
using Markdig.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Lcd.RegisterGen.Analyzer.Tests;

/// <summary>Holds docs/diagnostics.md to what the compiler says.</summary>
public class ManualTests
{
    private static readonly MarkdownDocument Page = Markdown.Parse(File.ReadAllText(Repository.PathOf("docs", "diagnostics.md")));
    private static readonly DiagnosticDescriptor[] InCode = [.. Compiler.Analyzers.SelectMany(a => a.SupportedDiagnostics).Distinct()];

    public static TheoryData<string> MapIds { get; } = [.. Diagnostics.InMap.Values.Select(d => d.Id)];

    public static TheoryData<string> CodeIds { get; } = [.. InCode.Select(d => d.Id)];

    [Fact]
    public void Every_id_has_a_section_and_a_help_link_to_it()
    {
        var all = Diagnostics.InMap.Values.Concat(InCode).ToList();

        Assert.Equal(all.Select(d => d.Id).Order(), Page.OfType<HeadingBlock>().Where(h => h.Level == 3).Select(TitleOf).Order());
        Assert.All(all, d => Assert.EndsWith($"diagnostics.md#lcd{d.Id[3..]}", d.HelpLinkUri, StringComparison.Ordinal));
    }

    [Fact]
    public void Every_id_but_the_suggestion_is_an_error() =>
        Assert.Equal(["LCD1100"], InCode.Where(d => d.DefaultSeverity != DiagnosticSeverity.Error).Select(d => d.Id));

    [Fact]
    public void The_table_lists_as_many_fixes_as_an_id_has()
    {
        var fixes = Compiler.AllOf<CodeFixProvider>(typeof(TextFix)).ToList();
        string[] lines = File.ReadAllLines(Repository.PathOf("docs", "diagnostics.md"));

        Assert.All(InCode, d => Assert.Equal(
            fixes.Count(fix => fix.FixableDiagnosticIds.Contains(d.Id)),
            lines.Single(line => line.StartsWith($"| [{d.Id}]", StringComparison.Ordinal))
                .Split('|')[3].Split(',').Count(fix => fix.Length > 1)));
    }

    [Theory]
    [MemberData(nameof(MapIds))]
    public async Task A_failing_map_has_its_error_and_the_mended_one_compiles(string id)
    {
        string[] maps = Examples(id, "jsonc");

        Compiler.Generate(Compiler.Create(""), Whole(maps[0]), out var failing);
        var compilation = Compiler.Generate(Compiler.Create(""), Whole(maps[1]), out var mended);

        Assert.Equal(id, Assert.Single(failing).Id);
        Assert.Empty(mended);
        Assert.Empty(await Compiler.AnalyzeAsync(compilation));
    }

    [Theory]
    [MemberData(nameof(CodeIds))]
    public async Task Failing_code_gets_the_message_shown_and_the_mended_code_no_error(string id)
    {
        string[] code = Examples(id, "csharp");

        var failing = Assert.Single(await AnalyzeAsync(code[0]), d => d.Id == id);

        string shown = string.Join(" ", code[0].Split("\n// ").Skip(1));
        Assert.Equal(shown, failing.GetMessage(CultureInfo.InvariantCulture));
        Assert.DoesNotContain(await AnalyzeAsync(code[1]), d => d.Id == id || d.Severity == DiagnosticSeverity.Error);

        Task<List<Diagnostic>> AnalyzeAsync(string statements) => Compiler.AnalyzeAsync(Examples(id, "jsonc") is [var map]
            ? Compiler.Generate(Compiler.Create($"namespace Demo; class User {{ void Run() {{ {statements}\n}} }}"), Whole(map), out _)
            : Compiler.Create(UserCode.Around(statements)));
    }

    private static string TitleOf(HeadingBlock heading) => heading.Inline.FirstChild.ToString();

    private static string Whole(string map) => map.StartsWith('{') ? map : $$"""{ "formatVersion": 1, "device": "Demo", {{map}} }""";

    private static string[] Examples(string id, string language) =>
    [
        .. Page.SkipWhile(block => block is not HeadingBlock heading || TitleOf(heading) != id)
            .Skip(1)
            .TakeWhile(block => block is not HeadingBlock)
            .OfType<FencedCodeBlock>()
            .Where(fence => fence.Info == language)
            .Select(fence => fence.Lines.ToString()),
    ];
}
