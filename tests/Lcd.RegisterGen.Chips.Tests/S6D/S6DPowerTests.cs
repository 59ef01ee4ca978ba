using System.Drawing;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.S6D;

public class S6DPowerTests
{
    [Theory]
    [MemberData(nameof(Bench.Wirings), MemberType = typeof(Bench))]
    public void The_only_finding_in_a_whole_life_is_a_blank_display_while_off(string chip, S6DInterface wiring, S6DPixelFormat format)
    {
        var bench = new Bench(chip, wiring, panel => panel with { PixelFormat = format }).On();
        var display = bench.Display;
        bench.DrawNoise();
        Action[] ways =
        [
            display.Sleep, display.Standby, display.PowerOff,
            new Action(display.Sleep) + display.PowerOff, new Action(display.Standby) + display.PowerOff,
        ];

        foreach (var goDark in ways)
        {
            goDark();
            bench.AssertBlank();
            display.PowerOn();
            bench.AssertClean();
        }
    }

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void Settings_made_while_asleep_wait_for_the_wake(string chip)
    {
        var bench = new Bench(chip).On();
        bench.DrawNoise();
        bench.Display.Standby();
        bench.Bus.Calls = 0;

        bench.Display.Inverted = true;
        bench.Display.EightColors = true;
        bench.Display.ShowOnly(new Rectangle(0, 0, 1, 8), new Rectangle(0, 100, 1, 8));
        bench.Display.Standby();

        Assert.Equal(0, bench.Bus.Calls);
        bench.Display.Wake();
        bench.AssertClean((row, pixel) => row is < 8 or (>= 100 and < 108) ? (((pixel >> 7) & 0x01010101) * 255) ^ 0xFFFFFF : Bench.White);
    }

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void Waking_sends_no_pixels(string chip)
    {
        var bench = new Bench(chip).On();
        bench.Display.Sleep();
        bench.Bus.Bits = 0;

        bench.Display.Wake();

        Assert.InRange(bench.Bus.Bits / 8, 1, 200);
    }

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void The_default_panel_runs_at_60_frames_a_second(string chip) => Assert.Equal(60, new Bench(chip).On().Chip.FrameRate, 0);

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void The_display_goes_on_and_off_in_the_steps_of_figure_86(string chip)
    {
        using var trace = new StringWriter();
        var display = Bench.DriverOf(new TraceRecorder(trace, 16), Bench.PanelOf(chip));

        display.PowerOn();
        display.PowerOff();

        string[] lines = trace.ToString().Split('\n', StringSplitOptions.TrimEntries);
        var steps = lines.Zip(lines.Skip(1)).Where(pair => pair.First == "cmd 0x0007").Select(pair => pair.Second[^2..]);

        // GON, DTE and D, with REV set throughout.
        Assert.Equal(["04", "04", "05", "25", "27", "37", "36", "26", "04"], steps);
        Assert.Equal(["reset", "delay 10ms"], lines[..2]);
        Assert.Contains("delay 50ms", lines);
        Assert.Contains("delay 200ms", lines);
    }
}
