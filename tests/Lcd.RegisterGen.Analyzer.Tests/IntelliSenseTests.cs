using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.QuickInfo;

namespace Lcd.RegisterGen.Analyzer.Tests;

public class IntelliSenseTests
{
    [Theory]
    [InlineData("_ = new BlankPeriod { $ };", "BackPorch FrontPorch")]
    [InlineData("BlankPeriod porch = new() { FrontPorch = 3, $ };", "BackPorch")]
    [InlineData("_ = some with { $ };", "BackPorch FrontPorch")]
    [InlineData("_ = new MtpData { $ };", "Discharge")]
    [InlineData("_ = new SetPowerCommand { $ };", "Booster Follower Regulator")]
    [InlineData("_ = new DisplayInterface { Rgb = RgbInterface.$ };", "Bits16 Bits18 Bits6")]
    public async Task An_initializer_offers_the_fields_and_nothing_else(string code, string names) =>
        Assert.Equal(names.Split(' '), await CompleteAsync(code));

    [Fact]
    public async Task A_value_offers_no_plumbing() => Assert.Equal(
        ["BackPorch", "Equals", "FrontPorch", "GetFaults", "GetHashCode", "GetType", "IsValid", "Raw", "ToString"],
        (await CompleteAsync("some.$")).Except(["==", "!="]));

    [Fact]
    public async Task A_sequence_offers_its_commands_but_no_plumbing_and_no_test_command()
    {
        string[] names = await CompleteAsync("stn.$");

        Assert.Contains("SetContrast", names);
        Assert.Empty(names.Intersect(["ChipPort", "ThisBuilder", "Test"]));
    }

    [Theory]
    [InlineData(
        "_ = new BlankPeriod { Front$Porch = 3 };",
        "Idle lines after the last driven line|FP, bits 11:8|2 to 14 lines|Reset: 2|Table 31")]
    [InlineData("_ = new DriverOutput { Li$nes = 8 };", "NL, bits 4:0|8 to 160 lines in steps of 8|Reset: 160|Table 21")]
    [InlineData("_ = new DisplayInterface().R$gb;", "RIM, bits 1:0|Bits6 (0), Bits16 (1) or Bits18 (2)|Reset: Bits6")]
    [InlineData("Blank$Period porch = default;", "R08h|Reset: 0x0202|FrontPorch + BackPorch <= 16")]
    [InlineData("stn.SetContrast(le$vel: 3);", "5:0|0 to 63|Reset: 32")]
    public async Task Hovering_shows_meaning_symbol_bits_range_and_reset(string code, string facts)
    {
        var (document, caret) = Open(code);

        var info = await QuickInfoService.GetService(document).GetQuickInfoAsync(document, caret);

        string shown = string.Join("\n", info.Sections.Select(section => section.Text));
        Assert.All(facts.Split('|'), fact => Assert.Contains(fact, shown, StringComparison.Ordinal));
    }

    private static (Microsoft.CodeAnalysis.Document Document, int Caret) Open(string code)
    {
        string source = UserCode.Around(code);
        int caret = source.IndexOf('$', StringComparison.Ordinal);
        return (Editor.Open(source.Remove(caret, 1)), caret);
    }

    private static async Task<string[]> CompleteAsync(string code)
    {
        var (document, caret) = Open(code);
        var list = await CompletionService.GetService(document).GetCompletionsAsync(document, caret);
        return [.. list.ItemsList.Select(item => item.DisplayText).Order(StringComparer.Ordinal)];
    }
}
