using static Lcd.RegisterGen.Emulation.Tests.S6D.Rig;

namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public abstract class PowerTests(string name)
{
    [Fact]
    public void The_datasheet_flows_on_off_standby_and_wake_give_no_finding()
    {
        var chip = Lit(name).Draw(0, 0, 0xF800).Off().Set(0x10, 0x0001).Ms(500).Set(0x00, 1).Ms(10).Set(0x10, 0x0000);
        chip.Set(0x10, name == "S6D0144" ? 0x1910 : 0x2410).Ms(200).On();
        Assert.Empty(chip.Findings);
        Assert.Equal(Red, chip.Render()[0, 0]);
    }

    [Fact]
    public void Use_before_a_reset_is_a_warning_and_works()
    {
        var chip = New(name).Draw(0, 0, 0x001F);
        chip.Reports(FindingKind.NoReset, "reset");
        Assert.Equal(0x3F, chip.GramAt(0, 0));
    }

    [Fact]
    public void The_oscillator_needs_10_ms_after_power_up()
    {
        var chip = New(name);
        chip.Reset();
        chip.Ms(9.9).Set(0x0B, 0).Reports(FindingKind.TooEarly, "10 ms");
    }

    [Fact]
    public void The_oscillator_needs_10_ms_after_R00h() => New(name).Ready().Set(0x00, 1).Ms(9).Set(0x0B, 0).Reports(FindingKind.TooEarly, "9 ms");

    [Fact]
    public void Selecting_R00h_alone_demands_no_wait() => Assert.Empty(New(name).Ready().Set(0x00).Set(0x0B, 0).Faults());

    [Fact]
    public void Sleep_takes_the_power_registers_and_drops_the_rest()
    {
        var chip = New(name).Ready().Set(0x10, 0x0002).Set(0x12, 0x0001).Set(0x13, 0x0809).Set(0x22, 0xFFFF, 0xFFFF);
        Assert.Equal(2, chip.Reports(FindingKind.Ignored, "sleep").Count);
        Assert.Equal(0, chip.GramAt(0, 0));
        Assert.True(chip.Levels.Gvdd > 3);
    }

    [Fact]
    public void Standby_drops_even_the_power_registers()
    {
        var chip = New(name).Ready().Set(0x10, 0x0001);
        var before = chip.Levels;
        chip.Set(0x12, 0x0001).Reports(FindingKind.Ignored, "standby");
        Assert.Equal(before, chip.Levels);
    }

    [Fact]
    public void Leaving_standby_without_the_oscillator_is_out_of_order() =>
        New(name).Ready().Set(0x10, 1).Set(0x10, 0).Reports(FindingKind.BadSequence, "StartOscillator");

    [Fact]
    public void PON_before_the_step_up_is_out_of_order() => New(name).Ready().Set(0x13, 0x0810).Reports(FindingKind.BadSequence, "step-up");

    [Fact]
    public void The_display_before_the_supplies_is_out_of_order() => New(name).Ready().Set(0x07, 1).Reports(FindingKind.BadSequence, "supplies");

    [Fact]
    public void The_bus_is_dead_while_reset_is_low()
    {
        var chip = Lit(name);
        chip.Pins.SetReset(true);
        chip.WriteCommand([0, 7]);
        chip.Reports(FindingKind.Ignored, "reset pin");
        Assert.Equal(White, chip.Render()[0, 0]);
    }

    [Fact]
    public void A_board_with_an_impossible_option_is_refused()
    {
        var refusal = Assert.Throws<ArgumentException>(() => name == "S6D0144"
            ? (S6DEmulator)new S6D0144Emulator(new() { SupplyVolts = double.NaN })
            : new S6D0114Emulator(new() { SupplyVolts = -1 }));
        Assert.Contains("SupplyVolts", refusal.Message);
    }

    public sealed class OnS6D0144() : PowerTests("S6D0144");

    public sealed class OnS6D0114() : PowerTests("S6D0114");
}
