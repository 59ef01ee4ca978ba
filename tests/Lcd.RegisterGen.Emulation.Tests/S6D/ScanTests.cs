using static Lcd.RegisterGen.Emulation.Tests.S6D.Rig;

namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public abstract class ScanTests(string name)
{
    private readonly S6DEmulator _chip = Lit(name);

    [Fact]
    public void Without_REV_the_codes_are_inverted() => Assert.Equal(0x00FFFF, _chip.Draw(0, 0, 0xF800).Set(0x07, 0x33).Render()[0, 0]);

    [Fact]
    public void GS_starts_the_scan_at_the_last_gate() => Assert.Equal(Red, _chip.Draw(0, 0, 0xF800).Output(0x200).Render()[0, _chip.Height - 1]);

    [Fact]
    public void SM_scans_the_odd_gates_and_then_the_even_ones()
    {
        var picture = _chip.Draw(0, 1, 0xF800).Draw(0, _chip.Height / 2, 0x07E0).Output(0x400).Render();
        Assert.Equal([Black, Green, Red], [picture[0, 0], picture[0, 1], picture[0, 2]]);
    }

    [Fact]
    public void SM_with_GS_starts_at_the_last_gate_and_ends_at_the_first()
    {
        int last = _chip.Height - 1;
        var picture = _chip.Draw(0, 1, 0xF800).Draw(0, last, 0x07E0).Output(0x600).Render();
        Assert.Equal([Red, Green], [picture[0, last - 2], picture[0, 0]]);
    }

    [Fact]
    public void Screen_07h_to_10h_drives_G8_to_G17()
    {
        var picture = _chip.Set(0x42, 0x1007).Render();
        Assert.Equal([White, Black, Black, White], [picture[0, 6], picture[0, 7], picture[0, 16], picture[0, 17]]);
    }

    [Fact]
    public void The_second_screen_shows_only_with_SPT()
    {
        Assert.Equal(White, _chip.Set(0x42, 0x0600).Set(0x43, 0x4F20).Render()[0, 32]);
        var picture = _chip.Set(0x07, 0x137).Render();
        Assert.Equal([White, Black, Black, White], [picture[0, 31], picture[0, 32], picture[0, 79], picture[0, 80]]);
        Assert.Empty(_chip.Findings);
    }

    [Fact]
    public void The_order_of_the_screens_matters_only_with_SPT()
    {
        Assert.Empty(_chip.Set(0x42, 0x5000).Set(0x43, 0x6040).Ms(1).Findings);
        _chip.Set(0x07, 0x137).Reports(FindingKind.Rule, "second screen starts before");
    }

    [Fact]
    public void A_rule_that_is_mended_before_time_passes_is_no_finding() =>
        Assert.Empty(_chip.Set(0x42, 0x1000).Set(0x43, 0x3020).Set(0x07, 0x137).Set(0x42, 0x4000).Set(0x43, 0x6050).Ms(1).Findings);

    [Fact]
    public void A_rule_that_stands_keeps_the_line_that_broke_it()
    {
        _chip.Play("cmd 0x01\ndata 0x10\ncmd 0x42\ndata 0x2000\ncmd 0x40\ndata 0x0A\ncmd 0x02\ndelay 1ms\ndelay 1ms");
        var finding = _chip.Reports(FindingKind.Rule, "past the last");
        Assert.Equal((6L, 1L), (finding.Line, finding.Count));
    }

    [Fact]
    public void Eight_colors_follow_the_top_bit_of_each_dot_and_warn_of_shades()
    {
        _chip.Draw(0, 0, 0x83F0).Off().Set(0x07, 0x08).Ms(40).On(0x08);
        Assert.Equal(0xFF00FF, _chip.Render()[0, 0]);
        _chip.Reports(FindingKind.BadSequence, "only codes 0 and 63");
    }

    [Fact]
    public void Eight_colors_of_pure_codes_are_no_finding() => Assert.Empty(_chip.Draw(0, 0, 0xF81F).Off().Set(0x07, 0x08).Ms(40).On(0x08).Findings);

    [Theory]
    [InlineData(0x07, 0x0036, "D is not 11")]
    [InlineData(0x07, 0x0017, "GON = 0")]
    [InlineData(0x07, 0x0027, "DTE = 0")]
    [InlineData(0x10, 0x2400, "(AP = 0")]
    [InlineData(0x10, 0x0410, "SAP = 0")]
    [InlineData(0x10, 0x2412, "SLP = 1")]
    [InlineData(0x10, 0x2411, "STB = 1")]
    [InlineData(0x13, 0x0800, "PON = 0")]
    [InlineData(0x0C, 0x0010, "VSYNC")]
    [InlineData(0x42, 0x0506, "inside a screen")]
    public void Each_switch_alone_blanks_the_glass_and_is_named(int index, int word, string cause)
    {
        Assert.Equal(White, _chip.Set(index, word).Render()[0, 5]);
        string message = Assert.Single(_chip.Findings, finding => finding.Kind == FindingKind.BlankDisplay).Message;
        Assert.Contains(cause, message);
        Assert.DoesNotContain(";", message);
    }

    [Fact]
    public void After_reset_every_cause_is_listed()
    {
        string message = Assert.Single(New(name).Ready().Findings).Message;
        Assert.All(["(AP = 0", "SAP = 0", "PON = 0", "D is not 11", "GON = 0", "DTE = 0"], cause => Assert.Contains(cause, message));
    }

    public sealed class OnS6D0144() : ScanTests("S6D0144");

    public sealed class OnS6D0114() : ScanTests("S6D0114");
}
