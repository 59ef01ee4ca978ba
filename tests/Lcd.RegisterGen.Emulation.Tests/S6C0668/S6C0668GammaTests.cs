namespace Lcd.RegisterGen.Emulation.Tests.S6C0668;

public class S6C0668GammaTests
{
    private readonly double[] _vgma = [6.9, 5.8, 5.05, 4.4, 3.5, 3.3, 2.6, 1.75, 1.2, 0.1];

    [Theory]
    [InlineData(0, 7670, new[] { 0, 500, 1000, 1500, 2000, 2500, 3000, 3500, 4000, 4500, 5000, 5500, 6000, 6450, 6900, 7300 })]
    [InlineData(1, 4140, new[] { 0, 330, 660, 990, 1310, 1610, 1890, 2160, 2420, 2670, 2910, 3140, 3360, 3570, 3770, 3960 })]
    [InlineData(2, 2765, new[] { 0, 175, 350, 520, 690, 855, 1020, 1185, 1350, 1520, 1690, 1860, 2035, 2210, 2385, 2565 })]
    [InlineData(3, 4260, new[] { 0, 210, 430, 660, 900, 1150, 1410, 1680, 1970, 2270, 2580, 2900, 3240, 3580, 3920 })]
    public void The_ladder_of_table_1_gives_the_fractions_of_table_2(int step, int whole, int[] parts)
    {
        GammaCurve curve = S6C0668Gamma.Curve(_vgma);
        for (int i = 0; i < parts.Length; i++)
        {
            double fraction = (double)parts[i] / whole;
            Assert.Equal(_vgma[step] + ((_vgma[step + 1] - _vgma[step]) * fraction), curve.Positive[(16 * step) + i], 1e-12);
            Assert.Equal(_vgma[9 - step] + ((_vgma[8 - step] - _vgma[9 - step]) * fraction), curve.Negative[(16 * step) + i], 1e-12);
        }
    }

    [Fact]
    public void Level_63_is_the_last_and_lies_at_VGMA5_and_VGMA6()
    {
        GammaCurve curve = S6C0668Gamma.Curve(_vgma);
        Assert.Equal([3.5], curve.Positive.Skip(63));
        Assert.Equal([3.3], curve.Negative.Skip(63));
    }

    [Fact]
    public void References_exactly_at_the_limits_of_table_4_are_legal() => Assert.Empty(S6C0668Gamma.Check(_vgma, 7.0));

    [Theory]
    [InlineData(3, 5.8, null, "VGMA3 is 5.8 V, not below VGMA2 at 5.8 V")]
    [InlineData(10, 0.05, null, "VGMA10 is 0.05 V. With any VDD2, keep it between 0.1 V and 4 V")]
    [InlineData(1, 6.95, 7.0, "VGMA1 is 6.95 V. With VDD2 = 7 V, keep it between 3.5 V and 6.9 V")]
    [InlineData(5, 3.4, 7.0, "VGMA5 is 3.4 V. With VDD2 = 7 V, keep it between 3.5 V and 6.9 V")]
    public void A_reference_out_of_order_or_out_of_range_is_named(int number, double volts, double? supply, string message)
    {
        _vgma[number - 1] = volts;
        Finding finding = Assert.Single(S6C0668Gamma.Check(_vgma, supply));
        Assert.Equal(FindingKind.Voltage, finding.Kind);
        Assert.StartsWith(message, finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Anything_but_ten_finite_voltages_is_refused()
    {
        Assert.Throws<ArgumentException>(() => S6C0668Gamma.Curve(_vgma[1..]));
        Assert.Throws<ArgumentException>(() => S6C0668Gamma.Check([double.NaN, .. _vgma[1..]]));
    }
}
