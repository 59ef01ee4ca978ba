using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.EndToEnd.Tests;

public class GettingStartedTests
{
    [Fact]
    public void The_pasted_sequence_is_blank_for_the_reason_that_the_manual_shows()
    {
        // snippet: start-pasted
        var init = new S1D15605Sequence().PulseReset().CommandRaw(0xA2, 0x25, 0x81, 0x20, 0x28, 0xAF);

        var chip = new S1D15605Emulator();
        init.SendTo(chip);
        foreach (var finding in chip.Findings)
        {
            Console.WriteLine(finding);
        }
        // end-snippet

        string manual = File.ReadAllText(Repository.PathOf("docs", "getting-started.md")).Replace('\n', ' ');
        Assert.Contains($"{Assert.Single(chip.Findings)}", manual);
    }

    [Fact]
    public void The_mended_sequence_draws()
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("stripe.png");

        // snippet: start-typed
        var chip = new S1D15605Emulator();
        new S1D15605Device(chip)
            .PulseReset()
            .SetBias(Bias.OneNinth)
            .SetResistorRatio(ResistorRatio.Times5_5)
            .SetContrast(level: 32)
            .SetPower(booster: true, regulator: true, follower: true)
            .SetDisplay(on: true)
            .SetPage(3)
            .WriteData(0xFF, 0xFF, 0xFF);
        chip.Render().Scale(4).SavePng(path);
        // end-snippet

        Assert.Empty(chip.Findings);
        Assert.Equal((0x000000, 0xFFFFFF, true), (chip.Render()[2, 24], chip.Render()[3, 24], File.Exists(path)));
    }
}
