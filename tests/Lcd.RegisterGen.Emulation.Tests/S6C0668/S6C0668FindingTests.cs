using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Emulation.Tests.S6C0668;

public class S6C0668FindingTests
{
    [Theory]
    [InlineData(0.1, FindingKind.TooEarly)]
    [InlineData(0.2, null)]
    [InlineData(2.0, null)]
    [InlineData(2.1, FindingKind.Rule)]
    public void CLK1_stays_high_for_between_200_ns_and_2_us(double microseconds, FindingKind? kind) =>
        Assert.Equal(kind, new Host().Fill(0).Idle(1).Pulse(microseconds).Chip.Findings.SingleOrDefault()?.Kind);

    [Fact]
    public void The_latch_comes_at_least_one_clock_after_the_last_word() =>
        new Host().Fill(0).Pulse(1).AssertFinds(FindingKind.TooEarly, "tLDT");

    [Fact]
    public void The_start_pulse_comes_at_least_two_clocks_after_the_latch() =>
        new Host().Pulse(1).Idle(1).Fill(0).AssertFinds(FindingKind.TooEarly, "tSETUP3");

    [Fact]
    public void POL_is_set_before_the_latch_rises() => new Host()
        .Set(pins => pins with { Latch = true, Polarity = Polarity.OddPositive })
        .AssertFinds(FindingKind.TooEarly, "tPOL-CLK1");

    [Fact]
    public void A_line_lasts_10_us_which_is_330_clocks_at_33_MHz()
    {
        new Host().Fill(0).Idle(1).Pulse(1).Idle(329).Pulse(1).AssertFinds(FindingKind.BadSequence, "10 µs");
        Assert.Empty(new Host().Fill(0).Idle(1).Pulse(1).Idle(331).Pulse(1).Chip.Findings);
    }

    [Fact]
    public void A_line_may_not_be_restarted_turned_round_or_left_unfinished()
    {
        new Host().Start().Idle(9).Fill(0).AssertFinds(FindingKind.Truncated, "A start pulse came");
        new Host().Start().Set(pins => pins with { Shift = ShiftDirection.Descending }).Idle(64).AssertFinds(FindingKind.BadSequence, "SHL");
        new Host(8).Start().Idle(511).AssertFinds(FindingKind.Truncated, "The traffic ended in the middle of a line. Clock 512");
    }

    [Fact]
    public void TEST_cuts_off_the_outputs()
    {
        var host = new Host().Set(pins => ControlPins.Decode((byte)(pins.Raw | ControlPins.Masks.Test))).Fill(0).Latch();
        Assert.Equal((null, 0xFFFFFF), (host.Chip.OutputVolts(0, 1), host.Chip.Render()[0, 0]));
        host.AssertFinds(FindingKind.ForbiddenCommand, "TEST");
        Assert.Contains("TEST is high", host.Chip.Findings[^1].Message, StringComparison.Ordinal);

        Assert.Equal(0.2, host.Set(pins => pins with { Test = false }).Chip.OutputVolts(0, 1));
    }

    [Fact]
    public void A_line_before_the_first_latch_pulse_is_a_warning()
    {
        var chip = new S6C0668Emulator(new S6C0668Board { ChipCount = 1, StartsPowered = true });
        chip.SetControl(new ControlPins { StartPulse = true });
        chip.Clock(new DataWord[65]);
        Host.AssertFinds(chip, FindingKind.NoReset, "CLK1");
    }

    [Theory]
    [InlineData("L+ c+ D+ G+ G- D- c- L-", null)]
    [InlineData("c+", "An input was driven high while VDD1 was off")]
    [InlineData("L+ D+", "VDD2 went on before the control pins were driven")]
    [InlineData("L+ c+ G+", "VGMA went on before VDD2")]
    [InlineData("L+ c+ D+ G+ D-", "VDD2 went off before VGMA")]
    [InlineData("L+ c- D+ L-", "VDD1 went off before VDD2")]
    [InlineData("L+ c+ L-", "VDD1 went off while a control pin was high")]
    public void Power_goes_on_as_VDD1_signals_VDD2_VGMA_and_off_in_reverse(string steps, string? message)
    {
        var chip = new S6C0668Emulator();
        foreach (string step in steps.Split(' '))
        {
            if (step[0] == 'c')
            {
                chip.SetControl(new ControlPins { InvertData = step[1] == '+' });
            }
            else
            {
                chip.SetSupply((Supply)"LDG".IndexOf(step[0], StringComparison.Ordinal), step[1] == '+');
            }
        }

        Assert.Equal(message, chip.Findings.SingleOrDefault(finding => finding.Kind == FindingKind.BadSequence)?.Message.Split('.')[0]);
    }

    [Fact]
    public void The_glass_goes_white_when_a_supply_goes_and_the_finding_names_each_one()
    {
        S6C0668Emulator chip = new Host().Fill(0).Latch().Chip;
        chip.SetSupply(Supply.Gamma, false);
        chip.SetSupply(Supply.Driver, false);

        Assert.Equal((null, 0xFFFFFF), (chip.OutputVolts(0, 1), chip.Render()[0, 0]));
        Assert.StartsWith("Nothing can be seen: VDD2 is off; VGMA is off", Assert.Single(chip.Findings).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(3.7, 7.0, "VDD1 is 3.7 V. Keep it between 2.7 V and 3.6 V")]
    [InlineData(3.0, 8.1, "VDD2 is 8.1 V. Keep it between 5 V and 8 V")]
    [InlineData(3.0, 6.8, "VGMA1 is 6.8 V")]
    public void A_supply_outside_table_4_is_a_warning(double logic, double driver, string message)
    {
        var chip = new S6C0668Emulator(new S6C0668Board { SupplyVolts = logic, DriverVolts = driver, StartsPowered = true });
        Assert.Equal(FindingKind.Voltage, chip.Findings[0].Kind);
        Assert.StartsWith(message, chip.Findings[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_board_that_cannot_be_built_is_refused()
    {
        S6C0668Board[] boards =
        [
            new() { ChipCount = 0 }, new() { GateLines = 4097 }, new() { ClockFrequency = 55.1e6 }, new() { ClockFrequency = double.NaN },
            new() { DriverVolts = double.NaN }, new() { GammaVolts = [1, 2] },
        ];
        Assert.All(boards, board => Assert.ThrowsAny<ArgumentException>(() => new S6C0668Emulator(board)));
    }
}
