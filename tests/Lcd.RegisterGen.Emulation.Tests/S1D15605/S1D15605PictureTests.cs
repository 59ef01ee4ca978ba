using Lcd.RegisterGen.Chips.S1D15605;
using static Lcd.RegisterGen.Emulation.Tests.Stn.StnBench;

namespace Lcd.RegisterGen.Emulation.Tests.Stn;

public class S1D15605PictureTests
{
    [Fact]
    public void Typed_commands_draw_a_dot()
    {
        // snippet: S1D15605Emulator
        var chip = new S1D15605Emulator(new S1D15605Board { Variant = S1D15605Variant.S1D15607 });
        new S1D15605Device(chip).PulseReset().SetPower(true, true, true).SetDisplay(true).SetPage(1).WriteData(0b0000_0100);
        Assert.Equal(0x000000, chip.Render()[0, 10]);
        Assert.Empty(chip.Findings);
        // end-snippet
    }

    [Theory]
    [InlineData(S1D15605Variant.S1D15605, 65, 63)]
    [InlineData(S1D15605Variant.S1D15606, 49, 47)]
    [InlineData(S1D15605Variant.S1D15607, 33, 31)]
    [InlineData(S1D15605Variant.S1D15608, 55, 53)]
    [InlineData(S1D15605Variant.S1D15609, 53, 51)]
    public void A_reversed_scan_starts_at_the_last_common_of_table_6(S1D15605Variant variant, int height, int last)
    {
        var chip = S1D("data 0x01|cmd 0xC8", new() { Variant = variant });
        Assert.Equal((132, height), (chip.Width, chip.Height));
        Assert.Equal([(0, last)], chip.Lit());
    }

    [Fact]
    public void D0_is_the_top_row_of_a_page() => Assert.Equal([(37, 24), (38, 31)], S1D("cmd 0xB3 0x12 0x05|data 0x01 0x80").Lit());

    [Fact]
    public void The_start_line_scrolls_and_wraps_at_64() => Assert.Equal([(0, 2), (0, 59)], S1D("data 0x81|cmd 0x45").Lit());

    [Fact]
    public void A_short_variant_scrolls_through_all_64_lines() =>
        Assert.Equal([(0, 23)], S1D("cmd 0xB7|data 0x80|cmd 0x68", new() { Variant = S1D15605Variant.S1D15607 }).Lit());

    [Fact]
    public void The_indicator_row_is_D0_of_page_8_and_neither_scrolls_nor_flips()
    {
        var chip = S1D("cmd 0xB8|data 0xFE 0xFF|cmd 0x45 0xC8 0x00");
        Assert.Equal([(1, 64)], chip.Lit());
        Assert.Equal([0x00, 0x01], chip.Read(3)[1..]);
    }

    [Fact]
    public void ADC_mirrors_later_accesses_only()
    {
        var chip = S1D("data 0x01|cmd 0xA1 0x00|data 0x02 0x04|cmd 0x00");
        Assert.Equal([(0, 0), (131, 1), (130, 2)], chip.Lit());
        Assert.Equal([0x02, 0x04], chip.Read(3)[1..]);
    }

    [Fact]
    public void Reverse_lights_the_zeros_on_every_row()
    {
        var lit = S1D("data 0x01|cmd 0xA7").Lit();
        Assert.Equal(8579, lit.Length);
        Assert.DoesNotContain((0, 0), lit);
    }

    [Fact]
    public void All_points_wins_over_reverse_and_keeps_RAM()
    {
        var chip = S1D("data 0x01|cmd 0xA7 0xA5");
        Assert.Equal(8580, chip.Lit().Length);
        Assert.Equal([(0, 0)], chip.After("cmd 0xA6 0xA4").Lit());
    }

    [Fact]
    public void The_column_stops_at_131()
    {
        var chip = S1D("cmd 0x18 0x02|data 0x01 0x02");
        Assert.Empty(chip.Findings);
        Assert.Equal([(130, 0), (131, 3)], chip.After("data 0x04 0x08").Lit());
        Assert.Equal((0, 131), (chip.Page, chip.Column));
        Assert.Equal((FindingKind.BadSequence, 2), chip.Findings.Select(f => (f.Kind, f.Count)).Single());
    }

    [Fact]
    public void One_half_of_the_column_keeps_the_other_half_of_the_counter() => Assert.Equal(0x13, S1D("data 0x00*20|cmd 0x03").Column);

    [Fact]
    public void The_column_may_pass_131_between_its_halves() => Assert.Empty(S1D("cmd 0x0F 0x18 0x00|data 0x01").Findings);

    [Theory]
    [InlineData("cmd 0x18 0x04", new[] { FindingKind.AddressOutOfRange })]
    [InlineData("cmd 0x19", new[] { FindingKind.ForbiddenValue, FindingKind.AddressOutOfRange })]
    [InlineData("cmd 0xB9", new[] { FindingKind.ForbiddenValue, FindingKind.AddressOutOfRange })]
    public void Data_is_lost_where_there_is_no_RAM(string address, FindingKind[] kinds)
    {
        var chip = S1D($"{address}|data 0xFF");
        Assert.Equal(kinds, chip.Kinds());
        Assert.Empty(chip.Lit());
    }

    [Fact]
    public void The_first_read_is_a_dummy() => Assert.Equal([0x33, 0x11, 0x22, 0x33], S1D("data 0x11 0x22 0x33|cmd 0x00").Read(4));

    [Fact]
    public void Read_modify_write_moves_on_writes_only_and_End_goes_back()
    {
        var chip = S1D("cmd 0x05|data 0x11 0x22|cmd 0x05 0xE0");
        Assert.Equal((0x11, 5), (chip.Read(2)[1], chip.Column));
        Assert.Equal((0x22, 6), (chip.After("data 0x99").Read(2)[1], chip.Column));
        Assert.Equal(5, chip.After("cmd 0xEE").Column);
        Assert.Equal([0x99, 0x22], chip.Read(3)[1..]);
        Assert.Empty(chip.Findings);
    }

    [Theory, InlineData("cmd 0x05 0xE0 0x07"), InlineData("cmd 0x05 0xE0 0x11"), InlineData("cmd 0x05 0xEE")]
    public void A_command_that_misuses_read_modify_write_leaves_the_column_alone(string trace)
    {
        var chip = S1D(trace);
        Assert.Equal(5, chip.Column);
        Assert.Equal([FindingKind.BadSequence], chip.Kinds());
    }

    [Fact]
    public void RAM_starts_as_the_same_noise_for_the_same_seed()
    {
        var lit = S1D(board: new() { NoiseSeed = 7 }).Lit();
        Assert.InRange(lit.Length, 4000, 4600);
        Assert.Equal(lit, S1D(board: new() { NoiseSeed = 7 }).Lit());
    }
}
