using static Lcd.RegisterGen.Emulation.Tests.S6D.Rig;

namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public abstract class RgbTests(string name, int rim6, int rim18, int entryMode)
{
    [Theory]
    [InlineData(6, new uint[] { 0x01, 0x02, 0x03 }, 0x01083)]
    [InlineData(16, new uint[] { 0xF81F }, 0x3F03F)]
    [InlineData(18, new uint[] { 0x12345 }, 0x12345)]
    public void Each_width_writes_from_the_address_that_VSYNC_loads(int bits, uint[] pixel, int stored)
    {
        var chip = Video(bits == 6 ? rim6 : bits == 18 ? rim18 : 1).Draw(8, 9);
        Assert.Equal(0, chip.Address.X);
        chip.Vsync();
        chip.WriteRgb([.. pixel, .. pixel, .. pixel, .. pixel]);
        Assert.Equal([stored, stored, 12], [chip.GramAt(8, 9), chip.GramAt(11, 9), chip.Address.X]);
        chip.Vsync();
        Assert.Equal(8, chip.Address.X);
        Assert.Empty(chip.Findings);
    }

    [Theory]
    [InlineData(0x000, false, 4)]
    [InlineData(0x000, true, 0)]
    [InlineData(0x800, true, 4)]
    [InlineData(0x800, false, 0)]
    public void EPL_chooses_the_active_level_of_ENABLE(int epl, bool enable, int written)
    {
        var chip = Video(1).Output(epl).Set(0x22);
        for (int dot = 0; dot < 4; dot++)
        {
            chip.ClockRgb(0xFFFF, enable);
        }

        Assert.Equal(written, chip.Address.X);
    }

    [Fact]
    public void VSYNC_realigns_the_6_bit_interface()
    {
        var chip = Video(rim6).Set(0x22);
        chip.WriteRgb([0x3F]);
        chip.Vsync();
        chip.WriteRgb([0, 0, 0x3F, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
        chip.Reports(FindingKind.Truncated, "threes");
        Assert.Equal(0x3F, chip.GramAt(0, 0));
    }

    [Fact]
    public void The_system_bus_cannot_reach_GRAM_while_RM_is_set() => Video(1).Set(0x22, 1).Reports(FindingKind.Ignored, "RgbWritesGram");

    [Fact]
    public void RGB_data_means_nothing_on_the_internal_clock()
    {
        var chip = Lit(name).Set(0x22);
        chip.WriteRgb([0xFFFF]);
        chip.Reports(FindingKind.Ignored, "RGB interface");
    }

    [Fact]
    public void The_frame_rate_is_that_of_VSYNC()
    {
        var chip = Video(1);
        chip.Vsync();
        chip.Ms(20).Vsync();
        Assert.Equal(50, chip.FrameRate, 6);
    }

    [Fact]
    public void A_board_with_a_video_source_needs_no_pulses()
    {
        S6DEmulator chip = name == "S6D0144" ? new S6D0144Emulator(new() { SyncRate = 55 }) : new S6D0114Emulator(new() { SyncRate = 55 });
        Assert.Empty(chip.Lit().Set(0x0C, 0x0011).Findings);
        Assert.Equal(55, chip.FrameRate, 6);
    }

    [Fact]
    public void The_width_must_not_change_while_it_runs() => Video(1).Set(0x0C, 0x0110).Reports(FindingKind.BadSequence, "width");

    [Fact]
    public void A_second_screen_is_barred() => Video(1).Set(0x07, 0x137).Reports(FindingKind.Rule, "second screen");

    private S6DEmulator Video(int rim) => Lit(name).Set(0x03, entryMode).Set(0x21, 0).Set(0x0C, 0x0110 | rim).Ms(20);

    public sealed class OnS6D0144() : RgbTests("S6D0144", rim6: 0, rim18: 2, entryMode: 0x0030);

    public sealed class OnS6D0114() : RgbTests("S6D0114", rim6: 2, rim18: 0, entryMode: 0x0230);
}
