using System.Drawing;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Emulation.Tests.Bar;

namespace Lcd.RegisterGen.Emulation.Tests.Manual;

/// <summary>The examples of docs/emulators.md.</summary>
public sealed class ManualTests
{
    [Fact]
    public void A_driver_is_tested_in_five_lines()
    {
        // snippet: emulator-test
        var chip = new S6D0144Emulator();
        var display = new S6D0144Driver(chip);
        display.PowerOn();
        display.Fill(Color.Red, new Rectangle(10, 20, 4, 4));
        Assert.Equal((0xFF0000, 160, 0), (chip.Render()[10, 20], chip.Registers.DriverOutput.Lines, chip.Findings.Count));
        // end-snippet
    }

    [Fact]
    public void A_trace_tells_why_the_screen_is_blank()
    {
        // snippet: emulator-trace
        var chip = new S1D15605Emulator();
        chip.Play("""
            reset
            cmd 0xF8 0x00   # meant for an ST7565R
            cmd 0xAF
            data 0xFF*16
            """);
        Assert.Equal([("forbidden-command", 2), ("blank-display", 4)], chip.Findings.Select(f => (f.KindName, f.Line ?? 0)));
        // end-snippet
    }

    [Fact]
    public void Mounting_crops_and_then_mirrors()
    {
        var chip = Stn.StnBench.S1D("cmd 0x10 0x04|data 0x01");

        // snippet: emulator-mounting
        Picture glass = chip.Render().Crop(new Rectangle(4, 0, 128, 64)).MirrorX().Scale(3);
        // end-snippet
        Assert.Equal((384, 192, 0x000000, 0xFFFFFF), (glass.Width, glass.Height, glass[381, 2], glass[380, 2]));
    }

    [Fact]
    public void An_emulator_of_your_own_takes_typed_commands_and_traces()
    {
        var chip = new BarEmulator();
        new BarDevice(chip).PulseReset().SetDisplay(true).SetColumn(39).WriteData(0x40);
        Assert.Equal(0xBFBFBF, chip.Render()[39, 0]);
        Assert.Empty(chip.Findings);

        chip.Play("cmd 0x28\ndata 0xFF*1000\ncmd 0xAE");
        Assert.Equal(
            [(FindingKind.ForbiddenValue, 1, 1), (FindingKind.AddressOutOfRange, 2, 1000), (FindingKind.BlankDisplay, 3, 1)],
            chip.Findings.Select(f => (f.Kind, f.Line ?? 0, f.Count)));
    }

    [Fact]
    public void An_emulator_of_your_own_has_no_reads_and_no_pins_until_you_add_them()
    {
        var chip = new BarEmulator();
        byte[] status = [0xFF];
        chip.ReadStatus(status);
        Assert.Equal((false, 0, FindingKind.Ignored), (chip.CanRead, (int)status[0], chip.Findings[0].Kind));
        Assert.Contains("Override Pins", Assert.Throws<NotSupportedException>(() => chip.Pins).Message);
    }
}
