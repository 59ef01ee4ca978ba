using static Lcd.RegisterGen.Emulation.Tests.S6D.Rig;

namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public abstract class BusTests(string name, int deviceCode)
{
    [Fact]
    public void R00h_reads_the_device_code() => Assert.Equal(deviceCode, New(name).Ready().Set(0x00).Read());

    [Fact]
    public void A_write_only_register_cannot_be_read()
    {
        var chip = New(name).Ready().Set(0x07);
        chip.Read();
        chip.Reports(FindingKind.UnknownRegister, "DisplayControl");
    }

    [Fact]
    public void The_upper_byte_of_an_index_does_not_count() => Assert.Equal(7, New(name).Ready().Set(0xFF21, 7).Address.X);

    [Fact]
    public void The_status_is_0_while_the_display_is_off() => Assert.Equal(0, New(name).Powered().Ms(5).Status());

    [Theory]
    [InlineData(S6DInterface.Parallel8, new uint[] { 0x00, 0x22 }, new uint[] { 0xF8, 0x1F }, 0x3F03F)]
    [InlineData(S6DInterface.Parallel16, new uint[] { 0x22 }, new uint[] { 0xF81F }, 0x3F03F)]
    [InlineData(S6DInterface.Parallel9, new uint[] { 0x00, 0x44 }, new uint[] { 0x155, 0x0AB }, 0x2AAAB)]
    [InlineData(S6DInterface.Parallel18, new uint[] { 0x44 }, new uint[] { 0x2AAAB }, 0x2AAAB)]
    public void Each_parallel_bus_writes_and_reads_a_pixel(S6DInterface bus, uint[] index, uint[] pixel, int stored)
    {
        var chip = New(name, bus).Ready().Strobe(false, index).Strobe(true, pixel).Draw(0, 0);
        Assert.Equal(stored, chip.GramAt(0, 0));
        chip.Pins.SetSelected(true);
        Assert.Equal(pixel, pixel.Concat(pixel).Select(_ => chip.Pins.ReadParallel(true)).ToArray()[pixel.Length..]);
        Assert.Empty(chip.Faults());
    }

    [Fact]
    public void On_the_18_bit_bus_an_instruction_skips_DB9_and_DB0()
    {
        var chip = New(name, S6DInterface.Parallel18).Ready().Strobe(false, 0x21 << 1).Strobe(true, (0x12 << 10) | 0x200 | (0x34 << 1) | 1);
        Assert.Equal((0x34, 0x12), (chip.Address.X, chip.Address.Y));
    }

    [Fact]
    public void Wide_transfers_keep_all_18_bits()
    {
        var chip = New(name, S6DInterface.Parallel18).Ready().Draw(0, 0);
        chip.WriteWide([0x01041], 18);
        var read = new uint[2];
        chip.Draw(0, 0).ReadWide(read, 18);
        Assert.Equal(0x01041u, read[1]);
    }

    [Fact]
    public void Wide_transfers_need_a_board_with_that_bus()
    {
        var chip = New(name).Ready().Draw(0, 0);
        chip.WriteWide([1], 18);
        chip.Reports(FindingKind.Ignored, "Parallel16");
    }

    [Fact]
    public void Half_a_word_is_truncated()
    {
        var chip = New(name).Ready().Set(0x07);
        chip.WriteData([0]);
        chip.Reports(FindingKind.Truncated, "8 of its 16 bits");
        chip.Set(0x21, 5).Reports(FindingKind.Truncated, "8 of its 16 bits");
        Assert.Equal(5, chip.Address.X);
    }

    [Fact]
    public void A_chip_that_is_not_selected_hears_nothing()
    {
        var chip = New(name).Ready().Set(0x21);
        chip.Pins.WriteParallel(true, 5);
        Assert.Equal(0, chip.Address.X);
    }

    [Theory]
    [InlineData(false, 0x70, 0x72)]
    [InlineData(true, 0x74, 0x76)]
    public void One_start_byte_with_the_right_ID_serves_a_whole_burst(bool id, byte index, byte data)
    {
        var chip = New(name, S6DInterface.Spi, id).Ready();
        chip.Spi(index, 0x00, 0x22);
        chip.Spi(data, 0xF8, 0x00, 0x00, 0x1F);
        Assert.Equal([0x3F000, 0x3F], [chip.GramAt(0, 0), chip.GramAt(1, 0)]);
        Assert.Empty(chip.Faults());
    }

    [Theory]
    [InlineData(0x76)]
    [InlineData(0x32)]
    public void Another_start_byte_is_not_answered(byte start)
    {
        var chip = New(name, S6DInterface.Spi).Ready().Set(0x22);
        chip.Spi(start, 0xFF, 0xFF);
        chip.Reports(FindingKind.Ignored, "start byte");
        Assert.Equal(0, chip.GramAt(0, 0));
    }

    [Fact]
    public void A_serial_register_read_has_one_dummy_byte() =>
        Assert.Equal(Bytes(deviceCode), New(name, S6DInterface.Spi).Ready().Set(0x00).Spi(0x73, 0, 0, 0)[2..]);

    [Fact]
    public void A_serial_GRAM_read_has_five_dummy_bytes() =>
        Assert.Equal([0x12, 0x34], New(name, S6DInterface.Spi).Ready().Draw(1, 1, 0x1234).Draw(1, 1).Spi(0x73, 0, 0, 0, 0, 0, 0, 0)[6..]);

    [Fact]
    public void A_serial_status_read_has_one_dummy_byte()
    {
        var chip = New(name, S6DInterface.Spi).Powered().Set(0x07, 1).Ms(5);
        Assert.InRange(chip.Status(), 0x3000, 0x5000);
        Assert.Equal(Bytes(chip.Status()), chip.Spi(0x71, 0, 0, 0)[2..]);
    }

    [Fact]
    public void Chip_select_rising_drops_half_a_word()
    {
        var chip = New(name, S6DInterface.Spi).Ready().Set(0x22);
        chip.Spi(0x72, 0xFF);
        chip.Spi(0x72, 0x00, 0x1F);
        chip.Reports(FindingKind.Truncated, "A pixel");
        Assert.Equal(0x3F, chip.GramAt(0, 0));
    }

    [Fact]
    public void Chip_select_rising_drops_part_of_a_byte()
    {
        var chip = New(name, S6DInterface.Spi).Ready().Set(0x21);
        chip.Pins.SetSelected(true);
        chip.Pins.ClockSerial(true, false);
        chip.Pins.SetSelected(false);
        chip.Spi(0x72, 0x00, 0x09);
        chip.Reports(FindingKind.Truncated, "bits of a byte");
        Assert.Equal(9, chip.Address.X);
    }

    [Fact]
    public void Strobes_on_a_serial_board_are_dropped() => New(name, S6DInterface.Spi).Ready().Strobe(false, 0).Reports(FindingKind.Ignored, "Spi");

    public sealed class OnS6D0144() : BusTests("S6D0144", 0x0144);

    public sealed class OnS6D0114() : BusTests("S6D0114", 0x0114);
}
