namespace Lcd.RegisterGen.Analyzer.Tests;

public class ConditionalTests
{
    [Theory]
    [InlineData("_ = new BlankPeriod { FrontPorch = c ? «1002:1» : d ? n : «1002:15» };")]
    [InlineData("""stn.SetPage(n switch { 0 => 8, 1 when c => «1002:9», 2 => n, _ => throw new Exception("") });""")]
    [InlineData("stn.SetPage((int?)n ?? «1002:9»);")]
    [InlineData("_ = new DisplayInterface { Rgb = c ? RgbInterface.Bits6 : «1002:(RgbInterface)3» };")]
    [InlineData("tft.WriteRaw(c ? 1 : «1004:5», d ? 0x14 : n).WriteRaw(1, c ? 0x14 : «1001:0x94»);")]
    [InlineData("stn.CommandRaw((byte)(c ? 0xB8 : «1002:0x1B9»), d ? (byte)0xAF : «1006:(byte)0xF0»);")]
    [InlineData("stn.CommandRaw(c ? (byte)0x81 : (byte)0xAF, «1006:0xF0»);")]
    [InlineData("stn.CommandRaw(c ? new byte[] { 0xAF } : new byte[] { «1007:0x81» });")]
    [InlineData("tft.Write(c ? new BlankPeriod() : «1003:new() { FrontPorch = 10, BackPorch = 9 }»);")]
    public Task Each_arm_is_checked(string code) => UserCode.CheckAsync(code);

    [Theory]
    [InlineData("FrontPorch = c ? 2 : 10, BackPorch = 9")]
    [InlineData("FrontPorch = c ? 10 : 2, BackPorch = c ? 9 : 2")]
    [InlineData("FrontPorch = n > 1 ? 10 : 2, BackPorch = !(n>1) ? 2 : 9")]
    [InlineData("FrontPorch = c ? 10 : 2, BackPorch = d ? 9 : 8")]
    [InlineData("FrontPorch = n switch { 0 => 10, _ => 2 }, BackPorch = n switch { 0 => 9, _ => 2 }")]
    public Task An_arm_that_breaks_a_rule_however_the_others_go_is_an_error(string fields) =>
        UserCode.CheckAsync($"_ = «1003:new BlankPeriod {{ {fields} }}»;");

    [Theory]
    [InlineData("_ = new BlankPeriod { FrontPorch = c ? 10 : 2, BackPorch = c ? 2 : 10 };")]
    [InlineData("_ = new BlankPeriod { FrontPorch = c ? 10 : 2, BackPorch = d ? 10 : 2 };")]
    [InlineData("_ = new BlankPeriod { FrontPorch = c ? 10 : 2, BackPorch = c ? n : 10 };")]
    [InlineData("_ = new BlankPeriod { FrontPorch = n++ % 2 == 0 ? 10 : 2, BackPorch = n++ % 2 == 0 ? 10 : 2 };")]
    [InlineData("_ = new BlankPeriod { FrontPorch = n switch { 0 => 10, _ => 2 }, BackPorch = n switch { 1 => 10, _ => 2 } };")]
    [InlineData("tft.WriteRaw(c ? 8 : 1, c ? 0x0305 : 0x0014).WriteRaw(c ? 8 : 1, d ? 0x0014 : 0x0305);")]
    [InlineData("stn.CommandRaw(c ? (byte)0x81 : (byte)0xAF, c ? (byte)0xF0 : (byte)0xA2);")]
    [InlineData("const int Mode = 1; stn.SetPage(Mode == 0 ? 9 : n).SetPage(Mode switch { 0 => 9, 1 => 8, _ => 9 });")]
    [InlineData("stn.SetPage(c ? c ? 1 : 9 : 2);")]
    public Task Arms_that_may_never_meet_or_never_run_are_legal(string code) => UserCode.CheckAsync(code);

    [Fact]
    public Task Forty_separate_conditions_do_not_hide_a_bad_arm()
    {
        var levels = Enumerable.Range(0, 40).Select(i => $"0x81, n == {i} ? (byte)1 : (byte)2");
        return UserCode.CheckAsync($"stn.CommandRaw({string.Join(", ", levels)}, c ? (byte)0xB0 : «1002:(byte)0xB9»);");
    }
}
