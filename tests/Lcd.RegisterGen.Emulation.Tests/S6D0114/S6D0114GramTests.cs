using System.Drawing;

namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public sealed class S6D0114GramTests
{
    private readonly S6D0114Emulator _chip = new S6D0114Emulator(new() { Interface = S6DInterface.Parallel18 }).Lit();

    [Fact]
    public void The_mask_of_figure_71_keeps_red_and_the_top_of_blue() =>
        Assert.Equal(0b000000_111111_000011, _chip.Set(0x24, 0x3F).Set(0x23, 0x003C).Draw(0, 0, 0xFFFF).GramAt(0, 0));

    [Theory]
    [InlineData(0x31, 0b1110)]
    [InlineData(0x32, 0b1000)]
    [InlineData(0x33, 0b0110)]
    public void Logic_operations_combine_with_the_read_latch(int entryMode, int green)
    {
        _chip.Draw(0, 0, 0b1100 << 5).Set(0x03, entryMode).Draw(0, 0).Read();
        Assert.Equal(green << 6, _chip.Draw(7, 7, 0b1010 << 5).GramAt(7, 7));
    }

    [Theory]
    [InlineData(0x36, 0x02860, 0)]
    [InlineData(0x37, 0, 0x00FC0)]
    public void Compare_writes_test_the_written_pixel(int entryMode, int first, int second)
    {
        _chip.Set(0x05, 0x02).Set(0x04, 0x2120).Set(0x03, entryMode).Draw(0, 0).WriteWide([0x02860, 0x00FC0], 18);
        Assert.Equal([first, second], [_chip.GramAt(0, 0), _chip.GramAt(1, 0)]);
    }

    [Fact]
    public void BGR_swaps_before_the_compare() => Assert.Equal(0x3F, _chip.Set(0x04, 0x003F).Set(0x03, 0x1036).Draw(0, 0, 0xF800).GramAt(0, 0));

    [Fact]
    public void A_vertical_write_goes_from_AF00h_to_0001h() => Assert.Equal(new Point(1, 0), _chip.Set(0x03, 0x38).Draw(0, 0xAF, 1).Address);

    [Fact]
    public void The_burst_of_figure_68_has_two_dummy_words_before_each_row_and_three_after()
    {
        int[] row = [0xF800, 0xF800, .. Enumerable.Repeat(0x001F, 31), 0xF800, 0xF800, 0xF800];
        _chip.Window(0x12, 0x08, 0x30, 0xA0).Set(0x03, 0x0230).Draw(0x10, 0x08, [.. Enumerable.Repeat(row, 153).SelectMany(words => words)]);
        Assert.Equal([0, 0x3F, 0x3F, 0], [_chip.GramAt(0x11, 0x08), _chip.GramAt(0x12, 0x08), _chip.GramAt(0x30, 0xA0), _chip.GramAt(0x31, 0xA0)]);
        Assert.Equal(new Point(0x10, 0x08), _chip.Address);
        Assert.Empty(_chip.Findings);
    }

    [Fact]
    public void A_leftward_burst_starts_at_a_column_ending_in_11()
    {
        Assert.Empty(_chip.Set(0x03, 0x0220).Draw(7, 0, 1, 2, 3, 4).Findings);
        Assert.Equal([2, 8], [_chip.GramAt(7, 0), _chip.GramAt(4, 0)]);
        _chip.Draw(8, 0, 1, 2, 3, 4).Reports(FindingKind.Rule, "low two bits are 11");
    }

    [Fact]
    public void A_burst_loses_its_last_words_short_of_four()
    {
        _chip.Set(0x03, 0x0230).Draw(0, 0, 1, 1, 1, 1, 1, 1, 1).Set(0x22, 2, 2, 2, 2).Reports(FindingKind.Truncated, "3 of 4");
        Assert.Equal([2, 4], [_chip.GramAt(3, 0), _chip.GramAt(4, 0)]);
    }

    [Fact]
    public void A_burst_bars_compare_operations() => _chip.Set(0x03, 0x0236).Reports(FindingKind.Rule, "no logic or compare");

    [Fact]
    public void A_burst_bars_reads()
    {
        _chip.Set(0x03, 0x0230).Draw(0, 0).Read();
        _chip.Reports(FindingKind.Ignored, "cannot be read");
    }

    [Fact]
    public void The_address_must_be_set_again_after_HWM_changes() =>
        _chip.Set(0x03, 0x0230).Set(0x22, 1, 2, 3, 4).Reports(FindingKind.BadSequence, "GramAddress");

    [Fact]
    public void With_VLD_high_the_address_moves_and_nothing_is_stored()
    {
        _chip.Vld = true;
        _chip.Draw(0, 0, 0xFFFF, 0xFFFF).Vld = false;
        _chip.WriteData([0xFF, 0xFF]);
        Assert.Equal([0, 0, 0x3FFFF], [_chip.GramAt(0, 0), _chip.GramAt(1, 0), _chip.GramAt(2, 0)]);
    }

    [Theory]
    [InlineData(S6DInterface.Parallel8, 0)]
    [InlineData(S6DInterface.Parallel9, 1)]
    public void Four_zero_index_transfers_realign_a_narrow_bus(S6DInterface bus, int shift)
    {
        int ColumnAfter(params uint[] zeros) => new S6D0114Emulator(new() { Interface = bus }).Ready()
            .Strobe(false, 0).Strobe(false, zeros).Strobe(false, 0, 0x21u << shift).Strobe(true, 0, 5u << shift).Address.X;
        Assert.Equal(0, ColumnAfter());
        Assert.Equal(5, ColumnAfter(0, 0, 0));
    }

    [Fact]
    public void A_stray_byte_is_reported_with_its_cure()
    {
        var chip = new S6D0114Emulator(new() { Interface = S6DInterface.Parallel8 }).Ready().Set(0x22).Strobe(true, 0xFF).Strobe(false, 0, 0, 0, 0);
        chip.Set(0x21, 5).Reports(FindingKind.Truncated, "4 index transfers of 0");
        Assert.Equal(5, chip.Address.X);
    }

    [Fact]
    public void A_burst_in_a_window_of_four_columns_or_fewer_is_a_warning_and_works()
    {
        _chip.Window(5, 0, 6, 9).Set(0x03, 0x0230).Draw(4, 0, 9, 1, 2, 9).Reports(FindingKind.BadSequence, "Table 31");
        Assert.Equal([0, 2, 4, 0], [_chip.GramAt(4, 0), _chip.GramAt(5, 0), _chip.GramAt(6, 0), _chip.GramAt(7, 0)]);
    }

    [Fact]
    public void The_mask_on_the_VSYNC_interface_is_a_warning_and_works()
    {
        _chip.Set(0x24, 0x3F).Set(0x03, 0x0230).Set(0x0C, 0x0020).Ms(20).Draw(0, 0, 0xFFFF, 0, 0, 0);
        _chip.Reports(FindingKind.BadSequence, "write mask");
        Assert.Equal(0x00FFF, _chip.GramAt(0, 0));
    }
}
