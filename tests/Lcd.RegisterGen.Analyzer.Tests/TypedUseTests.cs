using Microsoft.CodeAnalysis.Diagnostics;

namespace Lcd.RegisterGen.Analyzer.Tests;

public class TypedUseTests
{
    [Theory]
    [InlineData("_ = new BlankPeriod { FrontPorch = «1002:1», BackPorch = «1002:15» };")]
    [InlineData("const int Rows = 50; DriverOutput output = new() { Lines = «1002:Rows * 2» };")]
    [InlineData("_ = some with { FrontPorch = «1002:1» } with { FrontPorch = 2 };")]
    [InlineData("_ = new DisplayInterface { Rgb = «1002:(RgbInterface)3» };")]
    [InlineData("_ = new Trim { Offset = «1002:-7» } with { Offset = «1002:5» } with { Offset = -6 };")]
    [InlineData("_ = new SetPageCommand { Page = «1002:9» }; _ = new Lcd.RegisterGen.Chips.S6C0668.DataWord { Dot5 = «1002:64» };")]
    [InlineData("stn.SetPage(«1002:9»).SetContrast(level: «1002:64»).SetColumnHigh(«1002:8»).SetBias(«1002:(Bias)2»);")]
    [InlineData("mixed.SetColumns(end: «1002:320», start: 0).WriteBank(«1002:3», [1]);")]
    [InlineData("static T Init<T>(S1D15605Builder<T> chip) where T : S1D15605Builder<T> => chip.SetPage(«1002:9»);")]
    public Task A_value_outside_its_range_steps_or_table_is_an_error(string code) => UserCode.CheckAsync(code);

    [Theory]
    [InlineData("var porch = «1003:new BlankPeriod { FrontPorch = 10, BackPorch = 9 }»; tft.Write(porch);")]
    [InlineData("BlankPeriod porch = «1003:new() { FrontPorch = 10, BackPorch = 9 }»;")]
    [InlineData("_ = «1003:new BlankPeriod { FrontPorch = 10, BackPorch = 9 }».Raw;")]
    [InlineData("_ = «1003:new GammaBottom { Negative = 16, DoubleStep = true }»;")]
    [InlineData("_ = «1003:new BlankPeriod { FrontPorch = 10 } with { BackPorch = 9 }»;")]
    [InlineData("_ = «1003:default(SetColumnsCommand) with { Start = 1 }»;")]
    [InlineData("_ = «1003:BlankPeriod.FromRaw(0x0A02) with { BackPorch = 9 }»;")]
    [InlineData("_ = BlankPeriod.FromRaw(«1003:0x0A09») with { BackPorch = 8 };")]
    [InlineData("new S6D0144Device(null).Modify<BlankPeriod>(r => «1003:r with { FrontPorch = 10, BackPorch = 9 }»);")]
    [InlineData("mixed.«1003:SetColumns(end: 1, start: 2)»;")]
    [InlineData("Band band = new(); mixed.Write(«1003:new Band()»);")]
    public Task A_broken_rule_is_an_error_counting_the_fields_left_at_reset(string code) => UserCode.CheckAsync(code);

    [Theory]
    [InlineData("_ = new Regulators { Gvdd = 0 }; _ = new VcomControl { Amplitude = 0 }; var gain = (GvddGain)0;")]
    [InlineData("_ = new BlankPeriod { FrontPorch = 14, BackPorch = n }; mixed.SetColumns(300, n);")]
    [InlineData("_ = new HorizontalWindow { Start = n } with { End = 0 }; _ = new SetColumnsCommand { End = n } with { Start = 9 };")]
    [InlineData("var window = default(SetColumnsCommand); _ = window with { Start = 9 };")]
    [InlineData("tft.Write((new BlankPeriod { FrontPorch = 10, BackPorch = 9 }) with { BackPorch = 2 });")]
    [InlineData("var porch = new BlankPeriod { FrontPorch = 10, BackPorch = 9 }; tft.Write(porch with { BackPorch = n });")]
    [InlineData("SetColumnsCommand w; w = new() { Start = 9 }; var copy = w; w = copy with { End = 9 };")]
    [InlineData("_ = (c ? new SetColumnsCommand { Start = 9 } : default) with { End = 9 };")]
    [InlineData("tft.Write(BlankPeriod.Unchecked(new BlankPeriod { FrontPorch = 10, BackPorch = 9 }.Raw));")]
    [InlineData("var porch = new BlankPeriod { FrontPorch = 10, BackPorch = 9 }; tft.WriteUnchecked(8, porch.Raw | 0x8000);")]
    [InlineData("_ = new BlankPeriod { FrontPorch = 10, BackPorch = 9 }.GetFaults();")]
    public Task Reset_codes_unknown_values_and_values_that_are_mended_or_unchecked_are_legal(string code) => UserCode.CheckAsync(code);

    [Fact]
    public Task A_template_that_its_own_type_completes_is_legal() => UserCode.CheckAsync(
        "_ = User.Left with { End = 20 };",
        "static readonly SetColumnsCommand Left = new() { Start = 9 }, Right = «1003:new() { Start = 99 }»;");

    [Fact]
    public Task A_variable_of_the_same_name_elsewhere_excuses_nothing() => UserCode.CheckAsync(
        "var w = «1003:new SetColumnsCommand { Start = 9 }»;",
        "static SetColumnsCommand Widen(SetColumnsCommand w) => w with { End = 20 };");

    [Theory]
    [InlineData("var rgb = «1010:(RgbInterface)3»; Console.WriteLine(c ? RgbInterface.Bits6 : «1010:(RgbInterface)(-1)»);")]
    [InlineData("var rgb = (RgbInterface)(c ? 1 : «1010:3»); var alias = (PixelTransfer)1; var other = (DayOfWeek)9;")]
    [InlineData("var rgb = (RgbInterface)n; _ = rgb == (RgbInterface)3 || rgb is (RgbInterface)3 || rgb.Equals((RgbInterface)3);")]
    [InlineData("switch ((RgbInterface)n) { case (RgbInterface)3: break; }")]
    public Task A_code_that_does_not_exist_may_be_compared_but_not_kept(string code) => UserCode.CheckAsync(code);

    [Fact]
    public async Task A_projects_own_map_is_checked_and_its_own_members_are_not()
    {
        const string Source = """
            namespace Demo;
            partial struct Band
            {
                public Band(int top) => High = top;
                public int Top { init => High = value; }
                public static Band FromRaw(double raw) => default;
            }
            partial class DemoBuilder<TSelf> { public void Go(string step) { } }
            class User
            {
                Band[] _legal = [new(9) { Low = 5 }, new() { Low = 5, Top = 9 }, Band.FromRaw(-1.0)];
                Band _broken = new() { Low = 5 };
                void Run() => new DemoSequence().Go(2).Go("far");
            }
            """;
        const string Map = """
            { "formatVersion": 1, "device": "Demo",
              "commands": [ { "name": "Go", "encoding": "1000_00ss", "fields": [ { "name": "Step", "letter": "s", "max": 1 } ] } ],
              "words": [ { "name": "Band", "width": 8, "fields": [ { "name": "Low", "bits": "3:0" }, { "name": "High", "bits": "7:4" } ],
                "rules": [ { "require": "Low <= High", "message": "The band is empty." } ] } ] }
            """;

        var errors = await Compiler.AnalyzeAsync(Compiler.Generate(Compiler.Create(Source), Map, out _));

        Assert.Equal(
            [("LCD1002", 12), ("LCD1003", 11)],
            errors.Select(e => (e.Id, e.Location.GetLineSpan().StartLinePosition.Line)).Order());
    }

    [Fact]
    public async Task Code_that_is_half_typed_crashes_no_analyzer()
    {
        const string Code = """
            tft.WriteRaw(8, c ? 0x0305 : n switch { 1 => 2, _ => 3 }).Write(new BlankPeriod { FrontPorch = 3 } with { BackPorch = 4 });
            stn.CommandRaw([0x81, .. new[] { b }]).CommandRaw(stackalloc byte[] { 0xAF }).SetBias((Bias)1);
            """;

        for (int length = 1; length < Code.Length; length += 2)
        {
            var analysis = Compiler.Create(UserCode.Around(Code[..length])).WithAnalyzers(Compiler.Analyzers);
            Assert.DoesNotContain(await analysis.GetAnalyzerDiagnosticsAsync(), d => d.Id == "AD0001");
        }
    }
}
