using System.Globalization;
using Lcd.RegisterGen.CodeFixes;
using Lcd.RegisterGen.Maps;
using Microsoft.CodeAnalysis;

namespace Lcd.RegisterGen.Analyzer.Tests;

public class AgreementTests
{
    public static TheoryData<string> Chips { get; } = ["S6D0144", "S6D0114", "S1D15605", "S6B0741", "S6C0668", "Mixed"];

    [Theory]
    [MemberData(nameof(Chips))]
    public async Task A_constant_is_an_error_exactly_if_it_throws_and_in_the_same_words(string chip)
    {
        var random = For(chip);
        List<string> uses = [.. random.Raw(), .. random.Typed()];
        string program = random.Program(uses);

        var errors = (await Compiler.ErrorsAsync(program)).ToLookup(UseOf);
        var thrown = ((string[])Compiler.Run(program)).Select(result => Throws(result) ? result : "passes").ToList();

        Assert.All(uses.Index(), use => Assert.Equal(
            thrown[use.Index],
            errors[use.Index].Select(error => "throws " + error.GetMessage(CultureInfo.InvariantCulture)).FirstOrDefault("passes")));
        Assert.InRange(thrown.Count(Throws), uses.Count / 10, uses.Count * 9 / 10);
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public async Task The_typed_form_sends_the_same_bytes_as_the_raw_one_or_is_refused_too(string chip)
    {
        var random = For(chip);
        string raw = random.Program(random.Raw());

        string typed = await Editor.FixAsync<TypedFormFix>(raw, all: true);

        var left = await Compiler.AnalyzeAsync(Compiler.Create(typed));
        var refused = left.Select(UseOf).ToHashSet();
        Assert.DoesNotContain(left, d => d.Id == "LCD1100");
        Assert.Equal(
            ((string[])Compiler.Run(raw)).Select(result => Throws(result) ? "refused" : result),
            ((string[])Compiler.Run(typed)).Select((result, use) => refused.Contains(use) ? "refused" : result));
        string[] lines = raw.Split('\n');
        Assert.InRange(lines.Zip(typed.Split('\n')).Count(line => line.First != line.Second), lines.Length / 5, lines.Length);
    }

    private static int UseOf(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line - 1;

    private static bool Throws(string result) => result.StartsWith("throws", StringComparison.Ordinal);

    private static RandomUses For(string chip) =>
        new(MapReader.Read(chip == "Mixed" ? Compiler.MixedMap : File.ReadAllText(Repository.MapPath(chip))).Map);
}
