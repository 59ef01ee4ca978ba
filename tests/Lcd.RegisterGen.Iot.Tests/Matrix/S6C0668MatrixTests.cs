using Lcd.RegisterGen.Chips.S6C0668;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Iot.Tests;

public sealed class S6C0668MatrixTests
{
    [Theory]
    [InlineData(ShiftDirection.Ascending)]
    [InlineData(ShiftDirection.Descending)]
    public void A_cascade_of_eight_on_GPIO_shows_the_bitmap_in_every_rotation_with_no_finding(ShiftDirection shift)
    {
        using var bench = new Bench();
        var chip = new S6C0668Emulator();
        bench.Pins.ConnectCascade(chip, Wirings.Cascade);
        using var pins = new S6C0668GpioPins(bench.Gpio, Wirings.Cascade, Bench.On(chip));

        Bench.Exercise(chip, new S6C0668Driver(pins, new() { Height = 12, Shift = shift }), Bench.Rgb666, reads: false);
    }

    [Fact]
    public void Each_control_input_reaches_its_own_pin()
    {
        using var bench = new Bench();
        var chip = new S6C0668Emulator();
        bench.Pins.ConnectCascade(chip, Wirings.Cascade);
        using var pins = new S6C0668GpioPins(bench.Gpio, Wirings.Cascade, Bench.On(chip));

        Assert.All(Enumerable.Range(0, 32), raw =>
        {
            pins.SetControl(ControlPins.Decode((byte)raw));
            Assert.Equal(raw, chip.Control.Raw);
        });
        Assert.Throws<NotSupportedException>(() => pins.SetControl(ControlPins.Decode(0x20)));
    }
}
