using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.Generator.Tests;

public class PipelineTests
{
    private readonly MapText _first = new("a.regmap.json", Map("First"));
    private readonly MapText _second = new("b.regmap.json", Map("Second"));

    [Fact]
    public void An_edit_to_CSharp_reruns_no_step()
    {
        var edited = Project.Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Added;"));

        var result = new Project(_first, _second).Driver.RunGenerators(edited).GetRunResult().Results.Single();

        var named = result.TrackedSteps.Where(step => step.Key is "ReadMap" or "FindClashes" or "DropClashingMaps");
        var steps = result.TrackedOutputSteps.Concat(named);
        Assert.Equal(4, steps.Count());
        Assert.All(steps.SelectMany(step => Reasons(step.Value)), reason => Assert.Equal(IncrementalStepRunReason.Cached, reason));
    }

    [Fact]
    public void An_edit_to_one_map_reruns_no_step_for_the_other()
    {
        var result = Edit(Map("Second", register: "Renamed"));

        IncrementalStepRunReason[] expected = [IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified];
        Assert.Equal(expected, Reasons(result.TrackedSteps["ReadMap"]));
        Assert.Equal(expected, Reasons(result.TrackedSteps["DropClashingMaps"]));
        Assert.Equal(expected, Reasons(result.TrackedOutputSteps["SourceOutput"]));
    }

    [Fact]
    public void An_edit_to_a_comment_renders_nothing_again()
    {
        var outputs = Edit("// note\n" + Map("Second")).TrackedOutputSteps["SourceOutput"];

        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], Reasons(outputs));
    }

    [Fact]
    public void A_faulty_map_is_reported_at_its_line_and_column_and_the_others_still_generate()
    {
        var bad = new MapText("bad.regmap.json", "{\n  \"formatVersion\": 1, \"device\": \"Bad\", \"regsters\": [] }");

        var result = new Project(_first, bad).Result;

        Assert.Equal(
            "bad.regmap.json(2,40): error LCD0003: There is no key 'regsters' here. Did you mean 'registers'?",
            Assert.Single(result.Diagnostics).ToString());
        Assert.Contains(result.GeneratedSources, source => source.HintName == "First.FirstRegisters.g.cs");
    }

    [Theory]
    [InlineData("First", "First")]
    [InlineData("Other", "First")]
    [InlineData("Other", "First.Control")]
    [InlineData("FIRST", "FIRST")]
    public void Of_two_maps_that_would_declare_the_same_name_the_second_is_refused(string device, string space)
    {
        var result = new Project(_first, new MapText("b.regmap.json", Map(device, more: $"\"namespace\": \"{space}\","))).Result;

        var error = Assert.Single(result.Diagnostics);
        Assert.Equal(("LCD0009", "b.regmap.json"), (error.Id, error.Location.GetLineSpan().Path));
        Assert.All(result.GeneratedSources, source => Assert.StartsWith("First.First", source.HintName));
    }

    [Fact]
    public void A_namespace_may_hold_a_keyword() =>
        Assert.NotNull(Project.Of(Map("Chip", more: "\"namespace\": \"my.class\",")).Build().GetType("my.class.Control"));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_map_with_a_byte_order_mark_CRLF_and_accents_keeps_its_text(string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        string json = Map("Chip", more: "\r\n\"summary\": \"Écran 温度 <b> & \\n */\",\r\n");
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(json)];
        var project = new Project(new MapText("a.regmap.json", SourceText.From(bytes, bytes.Length)));

        project.Build();
        Assert.Contains("/// <summary>Écran 温度 &lt;b&gt; &amp; */</summary>", project.Result.GeneratedSources[0].SourceText.ToString());
    }

    [Fact]
    public void A_map_in_a_legacy_code_page_is_refused_and_not_guessed_at()
    {
        var text = SourceText.From(Map("Chip", more: "\"summary\": \"Écran\","), Encoding.Latin1);

        var error = Assert.Single(new Project(new MapText("a.regmap.json", text)).Result.Diagnostics);

        Assert.Contains("Save the map as UTF-8", error.GetMessage(null));
    }

    [Fact]
    public void Output_is_not_cut_at_a_mebibyte_or_a_thousand_items()
    {
        string summary = new('s', 1000);
        var items = Enumerable.Range(0, 1500).Select(i => $$"""{ "name": "C{{i}}", "value": {{i}}, "summary": "{{summary}}" }""");
        string constants = string.Join(",", items);

        var chip = Project.Of(Map("Chip", more: $"\"constants\": [{constants}],")).Build().GetType("Chip.ChipChip");

        Assert.Equal(1499, chip.GetField("C1499").GetValue(null));
    }

    private static string Map(string device, string register = "Control", string more = "") =>
        $$"""{ "formatVersion": 1, "device": "{{device}}", {{more}} "registers": [ { "name": "{{register}}", "address": 1 } ] }""";

    private static IEnumerable<IncrementalStepRunReason> Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        steps.SelectMany(step => step.Outputs).Select(output => output.Reason);

    private GeneratorRunResult Edit(string second)
    {
        var driver = new Project(_first, _second).Driver.ReplaceAdditionalText(_second, new MapText(_second.Path, second));
        return driver.RunGenerators(Project.Empty).GetRunResult().Results.Single();
    }
}
