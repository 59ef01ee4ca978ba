using Lcd.RegisterGen.CodeFixes;

namespace Lcd.RegisterGen.Analyzer.Tests;

public class CodeFixTests
{
    [Theory]
    [InlineData("tft.WriteRaw(0x08, 0x0305);", "tft.Write(new BlankPeriod { FrontPorch = 3, BackPorch = 5 });")]
    [InlineData("_ = BlankPeriod.FromRaw(0x0305).Raw;", "_ = new BlankPeriod { FrontPorch = 3, BackPorch = 5 }.Raw;")]
    [InlineData("mixed.WriteRaw(word: 7, address: 6);", "mixed.Write(2, new Channel { Level = 7 });")]
    [InlineData("stn?.CommandRaw([0x81, 0x20, 0xAF]);", "stn?.SetContrast(level: 32).SetDisplay(on: true);")]
    [InlineData("stn.CommandRaw(0xC7, 0x81, 0xFF, 0xB3);", "stn.CommandRaw(0xC7, 0x81, 0xFF).SetPage(page: 3);")]
    [InlineData("""mixed.CommandRaw(",AB"u8);""", "mixed.WriteMemory(payload: new byte[] { 0x41, 0x42 });")]
    [InlineData("stn.CommandRaw(0xB0).CommandRaw(0xB1).CommandRaw(b);", "stn.SetPage(page: 0).SetPage(page: 1).CommandRaw(b);")]
    [InlineData("stn.CommandRaw(/* top */ 0xB0, 0xB1 /* next */);", "stn/* top */ .SetPage(page: 0).SetPage(page: 1) /* next */;")]
    [InlineData("int Bias = 0; stn.CommandRaw(0xA3);", "int Bias = 0; stn.SetBias(bias: Lcd.RegisterGen.Chips.S1D15605.Bias.OneSeventh);")]
    [InlineData(
        """
        stn // init
            .CommandRaw(0xE2) // reset
            .CommandRaw(
                // supplies
                0x81, 0x20, // contrast

                // last
                0xAF // on
            );
        tft.WriteRaw(0x08, // porches
            0x0305).PulseReset();
        """,
        """
        stn // init
            .SoftwareReset() // reset
            // supplies
            .SetContrast(level: 32) // contrast
            // last
            .SetDisplay(on: true); // on
        tft.Write(new BlankPeriod { FrontPorch = 3, BackPorch = 5 }) // porches
            .PulseReset();
        """)]
    [InlineData(
        "\tstn.CommandRaw(new byte[] { // go\n\t\t0xB0, // a\n\t\t0xB1, // b\n\t});",
        "\tstn\n\t\t// go\n\t\t.SetPage(page: 0) // a\n\t\t.SetPage(page: 1); // b")]
    public async Task The_typed_form_keeps_the_bytes_comments_and_layout(string raw, string typed)
    {
        await AssertMendsAsync<TypedFormFix>(raw, typed);
        Assert.Equal(Compiler.Run(UserCode.Around(raw)), Compiler.Run(UserCode.Around(typed)));
    }

    [Theory]
    [InlineData("tft.WriteRaw(0x12, 0x0007);")]
    [InlineData("stn.CommandRaw(0xC7); mixed.WriteRaw(1, 0xC0);")]
    [InlineData("tft.WriteRaw(0x22, 0xF800).WriteRaw(8, n).WriteRaw(1, 0x0194); stn.CommandRaw(0xAF, 0x81, b);")]
    [InlineData("tft.Write(BlankPeriod.Unchecked(0x0305)).WriteUnchecked(8, 0x0305);")]
    [InlineData("stn.CommandRaw(0xAF\n#if OTHER\n, 0xA2\n#endif\n);")]
    public async Task What_has_no_exact_typed_form_stays_raw(string code) =>
        Assert.Null(await Editor.FixAsync<TypedFormFix>(UserCode.Around(code)));

    [Fact]
    public async Task One_fix_changes_one_call() => Assert.Equal(
        UserCode.Around("stn.SetPage(page: 9).CommandRaw(0xB1);"),
        await Editor.FixAsync<TypedFormFix>(UserCode.Around("stn.CommandRaw(0xB9).CommandRaw(0xB1);")));

    [Theory]
    [InlineData("", "Lcd.RegisterGen.Chips.S6D0144.BlankPeriod")]
    [InlineData("using Lcd.RegisterGen.Chips.S6D0144; using Lcd.RegisterGen.Chips.S6D0114;", "Lcd.RegisterGen.Chips.S6D0144.BlankPeriod")]
    [InlineData("using Lcd.RegisterGen.Chips.S6D0114;", "Lcd.RegisterGen.Chips.S6D0144.BlankPeriod")]
    [InlineData("using Tft = Lcd.RegisterGen.Chips.S6D0144;", "Tft.BlankPeriod")]
    [InlineData("namespace Lcd.RegisterGen.Chips;", "S6D0144.BlankPeriod")]
    [InlineData("namespace Mine; class Lcd;", "global::Lcd.RegisterGen.Chips.S6D0144.BlankPeriod")]
    public async Task A_name_is_qualified_as_far_as_the_file_needs(string head, string name)
    {
        string Source(string step) =>
            $"{head} class User {{ object _ = new global::Lcd.RegisterGen.Chips.S6D0144.S6D0144Sequence().{step}; }}";

        string typed = await Editor.FixAsync<TypedFormFix>(Source("WriteRaw(8, 0x0305)"));

        Assert.Equal(Source($"Write(new {name} {{ FrontPorch = 3, BackPorch = 5 }})"), typed);
        Assert.Empty(await Compiler.ErrorsAsync(typed));
    }

    [Theory]
    [InlineData("tft.WriteRaw(1, 0x0194).WriteRaw(0xB3, 0x10);", "tft.WriteRaw(1, 0x0114).WriteRaw(0xB3, 0x0210);")]
    [InlineData("DriverOutput.FromRaw(c ? 0x14 : 0x100 | 0x94);", "DriverOutput.FromRaw(c ? 0x14 : 0x0114);")]
    [InlineData("Trim.FromRaw(0b0100_0001);", "Trim.FromRaw(0b1100_0001);")]
    [InlineData("mixed.CommandRaw(0x3A, 0x05, /* fixed */ 0xFF);", "mixed.CommandRaw(0x3A, 0x55, /* fixed */ 0x01);")]
    [InlineData(
        "const byte Zero = 0; mixed.CommandRaw(new[] { (byte)0x3A, (byte)0x05, Zero });",
        "const byte Zero = 0; mixed.CommandRaw(new[] { (byte)0x3A, (byte)0x55, (byte)0x01 });")]
    public Task Restoring_changes_only_the_reserved_bits(string bad, string mended) => AssertMendsAsync<ReservedBitsFix>(bad, mended);

    [Theory]
    [InlineData(
        "tft.WriteRaw(8, 0x0101).WriteRaw(5, n);",
        "tft.Write(BlankPeriod.Unchecked(0x0101)).WriteUnchecked(5, n);",
        "cmd 0x0008 data 0x0101 cmd 0x0005 data 0x0003")]
    [InlineData(
        "mixed.WriteRaw(4, 0xFF).WriteRaw(4, 0xFFUL);",
        "mixed.Write(1, Channel.Unchecked(0xFF)).WriteUnchecked(4, 0xFFUL);",
        "cmd 0x04 data 0xFF cmd 0x04 data 0xFF")]
    [InlineData("tft.Write(DriverOutput.FromRaw(0x0194));", "tft.Write(DriverOutput.Unchecked(0x0194));", "cmd 0x0001 data 0x0194")]
    [InlineData(
        "BlankPeriod p = new() { FrontPorch = 1 }; tft.Write(p);",
        "var p = BlankPeriod.Unchecked(0x0102); tft.Write(p);",
        "cmd 0x0008 data 0x0102")]
    [InlineData(
        "tft.Write(new BlankPeriod { FrontPorch = 1 } with { BackPorch = 1 });",
        "tft.Write(BlankPeriod.Unchecked(0x0101));",
        "cmd 0x0008 data 0x0101")]
    [InlineData("stn.SetPage(9);", "stn.CommandUnchecked(0xB9);", "cmd 0xB9")]
    [InlineData("stn.CommandRaw([0x99, 0x01]);", "stn.CommandUnchecked([0x99, 0x01]);", "cmd 0x99 0x01")]
    [InlineData(
        "stn.CommandRaw(0x81, b, 0xF8, 0xAF);",
        "stn.CommandRaw(0x81, b).CommandUnchecked(0xF8).CommandRaw(0xAF);",
        "cmd 0x81 0x01 cmd 0xF8 cmd 0xAF")]
    [InlineData("mixed.CommandRaw(0x3A, 0x05, 0);", "mixed.CommandUnchecked(0x3A).WriteData(0x05, 0);", "cmd 0x3A data 0x05 0x00")]
    [InlineData("mixed.WriteBank(3, [7]);", "mixed.CommandUnchecked(0x63).WriteData([7]);", "cmd 0x63 data 0x07")]
    public async Task Unchecked_sends_the_value_as_it_was_written(string bad, string mended, string trace)
    {
        await AssertMendsAsync<UncheckedFix>(bad, mended);
        Assert.Equal(trace, ((string)Compiler.Run(UserCode.Around(mended))).ReplaceLineEndings(" ").Trim());
    }

    [Theory]
    [InlineData("var porch = BlankPeriod.FromRaw(0x0101); _ = porch.FrontPorch;")]
    [InlineData("some = BlankPeriod.FromRaw(0x0101); tft.Write<BlankPeriod>(BlankPeriod.FromRaw(0x0101));")]
    [InlineData("tft.Write(new DriverOutput { Lines = 100 }).Write(new BlankPeriod { FrontPorch = 1, BackPorch = n }); stn.SetPage(16);")]
    [InlineData("tft.WriteRaw(0x10000, 0); mixed.CommandRaw(0xB1, 0x01, 0x2C);")]
    public async Task Unchecked_is_not_offered_where_it_would_fail_or_guess(string code) =>
        Assert.Null(await Editor.FixAsync<UncheckedFix>(UserCode.Around(code)));

    private static async Task AssertMendsAsync<TFix>(string before, string after)
        where TFix : TextFix, new()
    {
        Assert.Equal(UserCode.Around(after), await Editor.FixAsync<TFix>(UserCode.Around(before), all: true));
        Assert.Empty(await Compiler.ErrorsAsync(UserCode.Around(after)));
    }
}
