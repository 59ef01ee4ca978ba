using TestChips.Sensor;

namespace Lcd.RegisterGen.Tests;

public class RegisterTests
{
    [Fact]
    public void The_default_is_the_reset_value()
    {
        Assert.Equal(0x8100, default(Control).Raw);
        Assert.Equal(new Control(), default);
        Assert.Equal(125, new Control().Rate);
    }

    [Fact]
    public void A_split_field_is_scaled_and_spread_most_significant_bits_first() => Assert.Equal(0x8230, new Control { Rate = 300 }.Raw);

    [Fact]
    public void With_changes_one_field_and_keeps_the_rest() =>
        Assert.Equal(0x8181, (new Control { LowPower = true } with { Mode = Mode.OneShot }).Raw);

    [Theory]
    [InlineData(0x1900, 400, 25.0)]
    [InlineData(0xFFF0, -1, -0.0625)]
    [InlineData(0x800F, -2048, -128.0)]
    public void A_signed_field_is_sign_extended(int raw, int reading, double celsius)
    {
        var temperature = Temperature.FromRaw(raw);

        Assert.Equal((reading, celsius), (temperature.Reading, temperature.Celsius));
    }

    [Fact]
    public void A_negative_value_stays_inside_its_bits() => Assert.Equal(0x0FFF, new Threshold { Level = -1 }.Raw);

    [Fact]
    public void The_top_bits_of_a_64_bit_value_are_kept() =>
        Assert.Equal(0xFEDC_BA98_7654_3210, new Timestamp { Ticks = 0xFEDC_BA98_7654_3210 }.Raw);

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(175)]
    [InlineData(425)]
    [InlineData(int.MinValue)]
    public void A_value_out_of_range_between_steps_or_forbidden_is_refused_and_not_cut_to_fit(int rate)
    {
        var error = Assert.ThrowsAny<ArgumentException>(() => new Control { Rate = rate });

        Assert.Equal($"Control.Rate (R02h): ODR takes 25 to 400 Hz in steps of 25, except 175, not {rate} (Table 2).", error.Message);
    }

    [Fact]
    public void A_word_wider_than_its_register_is_refused_even_when_unchecked()
    {
        var tooWide = Assert.Throws<DatasheetException>(() => Control.Unchecked(Runtime.Value(0x10000)));
        Assert.Equal("Control is 16 bits wide, and 65536 does not fit.", tooWide.Message);
    }

    [Fact]
    public void Decoding_keeps_a_faulty_word_and_lists_each_fault()
    {
        var control = Control.Decode(0x4102);

        Assert.Equal(0x4102, control.Raw);
        Assert.Equal(
            [
                new Fault(FaultKind.ReservedBits, "Control: bits 15 and 14 of R02h are reserved and must be 1 and 0 (Table 2)."),
                new Fault(
                    FaultKind.ForbiddenValue,
                    "Control.Mode (R02h) takes Off (0), OneShot (1) or Continuous (3), not code 2 (Table 2)."),
            ],
            control.GetFaults());
    }

    [Theory]
    [InlineData(true, Mode.Continuous, 125, false)]
    [InlineData(true, Mode.Continuous, 100, true)]
    [InlineData(true, Mode.OneShot, 125, true)]
    [InlineData(false, Mode.Continuous, 125, true)]
    public void A_conditional_rule_holds_only_under_its_condition(bool lowPower, Mode mode, int rate, bool valid) =>
        Assert.Equal(valid, new Control { LowPower = lowPower, Mode = mode, Rate = rate }.IsValid);

    [Fact]
    public void A_rule_across_registers_waits_until_its_field_leaves_the_reset_code()
    {
        var state = new SensorState { Interrupts = new Interrupts { Enable = true } };
        Assert.Empty(state.CheckRules());

        state.Control = new Control { Mode = Mode.OneShot };
        Assert.StartsWith("One shot raises no interrupt.", Assert.Single(state.CheckRules()).Message);
    }

    [Fact]
    public void Constants_and_tables_have_the_type_that_their_spelling_gives()
    {
        Assert.Equal((16, 64), (SensorChip.FifoDepth(SensorVariant.Basic), SensorChip.FifoDepth(SensorVariant.Pro)));
        Assert.Equal((400, 3.3, TimeSpan.FromMicroseconds(1500)), (SensorChip.MaxRate, SensorChip.Supply, SensorChip.StartUp));
        Assert.Equal([1.0, 2.5, 8.0], SensorChip.Gains.ToArray());
    }
}
