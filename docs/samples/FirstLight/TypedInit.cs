using Lcd.RegisterGen;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.S6D0144;

namespace FirstLight;

/// <summary>A panel's own settings, sent on top of the driver's power-on sequence.</summary>
internal static class TypedInit
{
    public static void S1D15605(IBus bus) => new S1D15605Sequence()
        .SetBias(Bias.OneNinth)
        .SetResistorRatio(ResistorRatio.Times5_0)
        .SetContrast(level: 36)
        .SetPower(booster: true, regulator: true, follower: true)
        .Wait(TimeSpan.FromMilliseconds(30))
        .SendTo(bus);

    public static void S6D0144(IBus bus)
    {
        // snippet: typed-init
        var init = new S6D0144Sequence()
            .Write(new DriverOutput { Lines = 160, MirrorSources = false })
            .Write(new BlankPeriod { FrontPorch = 3, BackPorch = 5 })
            .Write(new FrameCycle { Divider = ClockDivider.By1, LineClocks = 21 })
            .Write(new DisplayInterface { Rgb = RgbInterface.Bits18 })
            .Wait(TimeSpan.FromMilliseconds(10));
        init.SendTo(bus);   // SPI, GPIO or an emulator
        // end-snippet
    }
}
