using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Chips.Tests.S6C0668;

public class S6C0668MapTests
{
    [Fact]
    public void A_data_word_is_six_dots_of_six_bits_with_D00_lowest()
    {
        var word = new DataWord { Dot0 = 1, Dot1 = 2, Dot2 = 3, Dot3 = 4, Dot4 = 5, Dot5 = 63 };
        Assert.Equal(0b111111_000101_000100_000011_000010_000001UL, word.Raw);
    }

    [Fact]
    public void SHL_high_shifts_up_from_Y1_and_POL_high_makes_the_odd_outputs_positive() =>
        Assert.Equal((1, 1), ((int)ShiftDirection.Ascending, (int)Polarity.OddPositive));

    [Fact]
    public void The_control_pins_start_low_and_TEST_high_is_a_fault()
    {
        Assert.Equal((0, true), (new ControlPins().Raw, new ControlPins().IsValid));
        Assert.Contains("TEST", Assert.Single(ControlPins.Decode(0b10_0000).GetFaults()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_63_resistors_add_up_to_the_denominators_of_table_2() =>
        Assert.Equal([7670, 4140, 2765, 4260], S6C0668Chip.Ladder.ToArray().Chunk(16).Select(part => part.Sum()));
}
