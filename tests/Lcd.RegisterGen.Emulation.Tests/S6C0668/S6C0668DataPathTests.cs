using CsCheck;
using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Emulation.Tests.S6C0668;

public class S6C0668DataPathTests
{
    private static readonly DataWord OneToSix = new() { Dot0 = 1, Dot1 = 2, Dot2 = 3, Dot3 = 4, Dot4 = 5, Dot5 = 6 };

    [Theory]
    [InlineData(ShiftDirection.Ascending, 1)]
    [InlineData(ShiftDirection.Descending, 379)]
    public void The_first_word_fills_the_group_at_the_starting_end_with_D0_lowest(ShiftDirection shift, int lowest)
    {
        var host = new Host(shift: shift).Start().Clock(OneToSix).Idle(63).Latch();
        Assert.Equal([1, 2, 3, 4, 5, 6], Enumerable.Range(lowest, 6).Select(output => host.Level(output)));
        Assert.Empty(host.Chip.Findings);
    }

    [Fact]
    public void Three_outputs_make_a_pixel_and_level_0_is_black()
    {
        var host = new Host().Start().Clock(new DataWord { Dot0 = 63, Dot1 = 32, Dot5 = 1 }).Idle(63).Latch();
        Picture picture = host.Chip.Render();
        Assert.Equal((128, 1, 0xFF8200, 0x000004), (picture.Width, picture.Height, picture[0, 0], picture[1, 0]));
    }

    [Fact]
    public void Data_starts_on_the_second_clock_after_the_start_pulse_rises_however_long_it_stays_high()
    {
        var host = new Host().Set(pins => pins with { StartPulse = true }).Clock(Host.Gray(9)).Clock(Host.Counting(64)).Latch();
        Assert.Equal((0, 1, 63), (host.Level(2), host.Level(8), host.Level(384)));
        host.AssertFinds(FindingKind.Ignored, "one clock after the start pulse");
    }

    [Fact]
    public void After_384_outputs_the_chip_stands_by_and_takes_no_more()
    {
        var host = new Host().Start().Idle(63);
        Assert.Equal((false, true), (host.Chip.IsInStandby(0), host.Chip.StartPulseOut));
        host.Idle(1);
        Assert.Equal((true, false), (host.Chip.IsInStandby(0), host.Chip.StartPulseOut));

        host.Clock(OneToSix, OneToSix).Latch();
        Assert.All(host.Chip.Render().Pixels.ToArray(), pixel => Assert.Equal(0xFF000000, pixel));
        Assert.Equal((FindingKind.Ignored, 2), host.Chip.Findings.Select(finding => (finding.Kind, finding.Count)).Single());
    }

    [Theory]
    [InlineData(ShiftDirection.Ascending)]
    [InlineData(ShiftDirection.Descending)]
    public void Eight_chips_take_an_XGA_line_in_512_clocks_with_no_gap(ShiftDirection shift)
    {
        var host = new Host(8, shift).Start().Clock(Host.Counting(512)).Latch();
        var words = Enumerable.Range(0, 512).Select(group => (64 * host.Level((6 * group) + 1)) + host.Level((6 * group) + 2));

        Assert.Equal(Enumerable.Range(0, 512), shift == ShiftDirection.Ascending ? words : words.Reverse());
        Assert.Equal(1024, host.Chip.Width);
        Assert.Empty(host.Chip.Findings);
    }

    [Fact]
    public void DATPOL_inverts_just_the_words_that_it_is_high_for()
    {
        var host = new Host().Start().Set(pins => pins with { InvertData = true }).Clock(OneToSix);
        host.Set(pins => pins with { InvertData = false }).Clock(OneToSix).Idle(62).Latch();
        Assert.Equal((62, 57, 1), (host.Level(1), host.Level(6), host.Level(7)));
    }

    [Fact]
    public void CLK1_latches_when_it_rises_and_drives_out_when_it_falls()
    {
        var host = new Host().Fill(0).Latch().Fill(63).Idle(1).Set(pins => pins with { Latch = true });
        Assert.Equal(0.2, host.Chip.OutputVolts(0, 1));

        host.Idle(2).Start().Clock(Host.Gray(16)).Set(pins => pins with { Latch = false, Polarity = Polarity.OddPositive });
        Assert.Equal(3.2, host.Chip.OutputVolts(0, 1));
    }

    [Theory]
    [InlineData(Polarity.OddPositive, 5.7, 1.3)]
    [InlineData(Polarity.OddNegative, 1.3, 5.7)]
    public void POL_gives_odd_and_even_outputs_opposite_references(Polarity polarity, double odd, double even)
    {
        S6C0668Emulator chip = new Host(2).Set(pins => pins with { Polarity = polarity }).Fill(16).Latch().Chip;
        Assert.Equal((odd, even), (chip.OutputVolts(0, 1), chip.OutputVolts(0, 384)));
        Assert.Equal((odd, even), (chip.OutputVolts(1, 1), chip.OutputVolts(1, 2)));
    }

    [Fact]
    public void An_early_latch_clears_the_shift_register_and_leaves_the_rest_of_the_line_as_it_was()
    {
        var host = new Host().Fill(7).Latch().Start().Clock(OneToSix).Latch();

        // The idle clock before the latch brought a second word.
        Assert.Equal((6, 7, true), (host.Level(6, line: 1), host.Level(13, line: 1), host.Chip.IsInStandby(0)));
        host.AssertFinds(FindingKind.Truncated, "CLK1 rose in the middle of a line. Clock 64 data words");
    }

    [Fact]
    public void The_gate_goes_back_to_the_top_at_a_frame_start_and_after_its_last_line()
    {
        var host = new Host().Fill(1).Latch().Fill(2).Latch();
        host.Chip.StartFrame();
        host.Fill(3).Latch();
        Assert.Equal((2, 3, 2), (host.Chip.Height, host.Level(1, line: 0), host.Level(1, line: 1)));

        host.Latch().Latch().Latch().Fill(4).Latch();
        Assert.Equal((4, 4, 3), (host.Chip.Height, host.Level(1, line: 0), host.Level(1, line: 3)));
    }

    [Fact]
    public void Random_traffic_never_throws_and_a_burst_does_what_its_words_do_one_at_a_time()
    {
        var words = Gen.ULong[0, (1UL << 36) - 1].Select(DataWord.Decode).Array[0, 140];
        var traffic = Gen.Select(Gen.Int[0, 19], Gen.Byte[0, 63], words).Array[60];
        var seeds = new PCG(1, 668);
        for (int run = 0; run < 100; run++)
        {
            var board = new S6C0668Board { ChipCount = 2, GateLines = 5, StartsPowered = run % 4 != 0 };
            S6C0668Emulator burst = new(board), single = new(board);
            foreach (var (kind, value, data) in traffic.Generate(seeds, null, out _))
            {
                foreach (S6C0668Emulator chip in new[] { burst, single })
                {
                    Action step = kind switch
                    {
                        0 => () => chip.SetSupply((Supply)(value % 3), value > 12),
                        1 => chip.StartFrame,
                        2 => () => chip.Wait(TimeSpan.FromTicks(value)),
                        < 12 => () => chip.SetControl(ControlPins.Decode(value)),
                        _ => chip == burst ? () => chip.Clock(data) : () => Array.ForEach(data, word => chip.Clock([word])),
                    };
                    step();
                }
            }

            Assert.Equal(single.Render().Pixels, burst.Render().Pixels);
            Assert.Equal(single.Findings, burst.Findings);
            Assert.Equal(single.OutputVolts(1, 384), burst.OutputVolts(1, 384));
        }
    }
}
