using System.Drawing;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.S6D;

public class S6DFaultTests
{
    private static readonly Rectangle Patch = new(20, 30, 8, 8);

    public static TheoryData<string, int> Breaks { get; } =
        new() { { "S6D0144", 0 }, { "S6D0144", 1 }, { "S6D0114", 1 }, { "S6D0114", 3 } };

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void A_bad_panel_is_refused(string chip)
    {
        var (bus, panel) = (new Bench(chip).Bus, Bench.PanelOf(chip));
        S6DPanel[] bad =
        [
            panel with { Width = 0 },
            panel with { Height = 177 },
            panel with { Offset = new(1, 0) },
            panel with { Height = 8, Offset = new(0, -1) },
            panel with { Mounting = new((Rotation)9) },
            panel with { PixelFormat = (S6DPixelFormat)9 },
            panel with { Height = 128, SplitGates = true },
        ];

        Assert.All(bad, each => Assert.Equal("panel", Assert.ThrowsAny<ArgumentException>(() => Bench.DriverOf(bus, each)).ParamName));
        Assert.Throws<ArgumentNullException>(() => Bench.DriverOf(null, panel));
        Assert.Equal(0, bus.Calls);
    }

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void Wide_pixels_need_a_wide_bus(string chip) => Assert.Contains(
        "IWideBus",
        Assert.Throws<ArgumentException>(
            () => Bench.DriverOf(new S6B0741Emulator(), Bench.PanelOf(chip) with { PixelFormat = S6DPixelFormat.Rgb666On9Lines })).Message);

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void A_bad_request_throws_before_any_byte(string chip)
    {
        var bench = new Bench(chip).On();
        var display = bench.Display;
        (bench.Bus.Calls, bench.Bus.CanRead) = (0, false);

        Assert.ThrowsAny<ArgumentException>(() => display.Fill(Color.Red, new Rectangle(1, 0, display.Width, 1)));
        Assert.ThrowsAny<ArgumentException>(() => display.Draw(new BitmapView(new uint[4], 2, 2), new Point(0, display.Height - 1)));
        Assert.ThrowsAny<ArgumentException>(() => display.ShowOnly(new Rectangle(0, 1, 1, display.Height)));
        Assert.ThrowsAny<ArgumentException>(() => display.ShowOnly(new Rectangle(0, 5, 10, 0)));
        Assert.ThrowsAny<ArgumentException>(() => display.ShowOnly(new Rectangle(0, 0, 1, 10), new Rectangle(50, 9, 1, 10)));
        Assert.Throws<NotSupportedException>(() => display.Read(Patch, new uint[64]));
        Assert.Throws<NotSupportedException>(() => display.Identify());
        Assert.Equal(0, bench.Bus.Calls);
    }

    [Theory]
    [MemberData(nameof(Breaks))]
    public void The_next_draw_mends_a_fault_at_any_call_of_a_draw_or_a_setting(string chip, int bytesBeforeFault)
    {
        var bench = new Bench(chip, S6DInterface.Parallel8).On();
        bench.DrawNoise();
        Action[] actions =
        [
            () => bench.DrawNoise(Patch),
            () => bench.Display.Inverted = true,
            () => bench.Display.ShowOnly(Patch, Patch with { Y = 90 }),
        ];

        foreach (var action in actions)
        {
            for (int call = 0; FailsAt(bench, call, bytesBeforeFault, action); call++)
            {
                bench.DrawNoise(new Rectangle(0, 0, 1, 1));
                bench.AssertPicture();
            }

            bench.Display.Inverted = false;
        }
    }

    [Theory]
    [MemberData(nameof(Breaks))]
    public void Powering_on_mends_a_fault_in_a_power_flow(string chip, int bytesBeforeFault)
    {
        var bench = new Bench(chip, S6DInterface.Parallel8).On();
        var display = bench.Display;
        bench.DrawNoise();

        foreach (var flow in new[] { new Action(display.Standby) + display.Wake, () => display.EightColors = true })
        {
            for (int call = 0; FailsAt(bench, call, bytesBeforeFault, flow); call += 5)
            {
                Assert.Equal(DisplayState.Unknown, display.State);
                if (call % 2 == 0)
                {
                    display.PowerOff();
                    Assert.Contains(bench.Chip.Findings, finding => finding.Kind == FindingKind.BlankDisplay);
                }

                display.PowerOn();
                bench.AssertPicture();
            }
        }
    }

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void The_other_chip_is_not_identified(string chip)
    {
        var display = Bench.DriverOf(new Bench(chip == "S6D0144" ? "S6D0114" : "S6D0144").Bus, Bench.PanelOf(chip));
        display.PowerOn();

        Assert.False(display.Identify());
    }

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void A_chip_is_identified_before_it_is_powered_on_and_stays_blank(string chip)
    {
        var bench = new Bench(chip);

        Assert.True(bench.Display.Identify());

        Assert.Equal(DisplayState.Off, bench.Display.State);
        bench.AssertBlank();
        bench.On().AssertClean();
    }

    /// <summary>Whether the action gets as far as the given call, which then fails. It must get to its first.</summary>
    private static bool FailsAt(Bench bench, int call, int bytesBeforeFault, Action action)
    {
        (bench.Bus.Calls, bench.Bus.FailingCall, bench.Bus.BytesBeforeFault) = (0, call, bytesBeforeFault);
        var fault = Record.Exception(action);
        bench.Bus.FailingCall = null;
        Assert.True(fault is IOException || (fault is null && call > 0), fault?.ToString());
        return fault is not null;
    }
}
