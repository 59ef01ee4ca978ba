using System.Drawing;
using static Lcd.RegisterGen.Emulation.Tests.S6D.Rig;

namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public abstract class GramTests(string name)
{
    private readonly S6DEmulator _chip = Lit(name);

    [Theory]
    [InlineData(0xF800, 0b111111_000000_000000, 0xFF0000)]
    [InlineData(0x8410, 0b100001_100000_100001, 0x868286)]
    [InlineData(0x7BEF, 0b011110_011111_011110, 0x797D79)]
    public void Red_and_blue_repeat_their_top_bit_as_their_lowest(int word, int stored, int shown)
    {
        _chip.Draw(0, 0, [.. Enumerable.Repeat(word, 100)]).Draw(0, 1, word);
        Assert.Equal([stored, stored], [_chip.GramAt(99, 0), _chip.GramAt(0, 1)]);
        Assert.Equal(shown, _chip.Render()[99, 0]);
    }

    [Theory]
    [InlineData(0x30, 10, 20, "123456")]
    [InlineData(0x20, 12, 20, "321654")]
    [InlineData(0x10, 10, 21, "456123")]
    [InlineData(0x00, 12, 21, "654321")]
    [InlineData(0x38, 10, 20, "135246")]
    [InlineData(0x28, 12, 20, "531642")]
    [InlineData(0x18, 10, 21, "246135")]
    [InlineData(0x08, 12, 21, "642531")]
    public void Each_address_order_fills_the_window_and_returns_to_its_start(int entryMode, int x, int y, string rows)
    {
        _chip.Set(0x03, entryMode).Window(10, 20, 12, 21).Draw(x, y, 1, 2, 3, 4, 5, 6);
        Assert.Equal(rows, string.Concat(Enumerable.Range(0, 6).Select(i => _chip.GramAt(10 + (i % 3), 20 + (i / 3)) >> 1)));
        Assert.Equal(new Point(x, y), _chip.Address);
        Assert.Empty(_chip.Findings);
    }

    [Fact]
    public void BGR_swaps_red_and_blue_in_later_writes_only()
    {
        var picture = _chip.Draw(0, 0, 0xF800).Set(0x03, 0x1030).Draw(1, 0, 0xF800).Render();
        Assert.Equal([Red, Blue], [picture[0, 0], picture[1, 0]]);
    }

    [Fact]
    public void The_first_read_is_a_dummy_and_reads_leave_the_address_alone()
    {
        _chip.Draw(5, 6, 0x1234, 0x5678).Draw(5, 6);
        Assert.Equal([0, 0x1234, 0x1234], [_chip.Read(), _chip.Read(), _chip.Read()]);
        Assert.Equal(new Point(5, 6), _chip.Address);
    }

    [Fact]
    public void An_address_outside_the_window_breaks_a_rule_and_its_pixel_is_lost()
    {
        _chip.Window(10, 10, 20, 20).Draw(5, 12, 0xFFFF);
        Assert.Equal([FindingKind.Rule, FindingKind.Ignored], _chip.Findings.Select(finding => finding.Kind));
        Assert.Equal(0, _chip.GramAt(5, 12));
    }

    [Fact]
    public void A_window_may_leave_the_address_behind_until_GRAM_is_used() =>
        Assert.Empty(_chip.Draw(50, 50, 1).Window(1, 1, 2, 2).Set(0x07, 0x33).Ms(1).Draw(1, 1, 1).Findings);

    [Fact]
    public void A_write_past_the_last_row_is_out_of_range() =>
        Assert.Equal([FindingKind.ForbiddenValue, FindingKind.AddressOutOfRange], _chip.Draw(0, 0xB0, 1).Findings.Select(finding => finding.Kind));

    [Fact]
    public void Reset_keeps_GRAM() => Assert.Equal(0x3F000, _chip.Draw(3, 4, 0xF800).Ready().GramAt(3, 4));

    [Fact]
    public void One_seed_gives_one_pattern_of_noise()
    {
        uint[] Noise(int seed) => name == "S6D0144"
            ? new S6D0144Emulator(new() { NoiseSeed = seed }).Lit().Render().Pixels.ToArray()
            : new S6D0114Emulator(new() { NoiseSeed = seed }).Lit().Render().Pixels.ToArray();
        Assert.Equal(Noise(1), Noise(1));
        Assert.NotEqual(Noise(1), Noise(2));
    }

    public sealed class OnS6D0144() : GramTests("S6D0144");

    public sealed class OnS6D0114() : GramTests("S6D0114");
}
