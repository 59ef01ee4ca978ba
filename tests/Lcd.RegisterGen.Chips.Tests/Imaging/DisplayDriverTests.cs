using System.Drawing;

namespace Lcd.RegisterGen.Chips.Tests.Imaging;

public class DisplayDriverTests
{
    private readonly RamDriver _driver = RamDriver.On(RamFormat.Mono);

    [Fact]
    public void Power_on_clears_whatever_the_RAM_held() => Assert.All(_driver.Ram, column => Assert.Equal(0, column));

    [Fact]
    public void A_quarter_turn_swaps_the_size_and_puts_the_top_left_corner_at_the_top_right()
    {
        _driver.Orientation = new Orientation(Rotation.Clockwise90);
        _driver.Fill(Color.Black, new Rectangle(0, 0, 1, 1));
        Assert.Equal((64, 132, 1), (_driver.Width, _driver.Height, _driver.Ram[131]));
    }

    [Theory]
    [InlineData(-1, 0, 4, 4)]
    [InlineData(129, 0, 4, 4)]
    [InlineData(0, 61, 4, 4)]
    [InlineData(8, 8, -4, 4)]
    [InlineData(int.MaxValue, 0, int.MaxValue, 1)]
    public void A_rectangle_outside_the_display_throws_before_anything_is_sent(int x, int y, int width, int height)
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>(() => _driver.Fill(Color.Black, new Rectangle(x, y, width, height)));
        Assert.Contains("132 x 64 display", error.Message, StringComparison.Ordinal);
        Assert.Equal(0, _driver.BytesSent);
    }

    [Fact]
    public void An_empty_rectangle_sends_nothing()
    {
        _driver.Fill(Color.Black, new Rectangle(132, 3, 0, 9));
        _driver.Orientation = new Orientation(Rotation.Clockwise270);
        _driver.Draw(new BitmapView(new uint[4], 2, 2), new Rectangle(2, 0, 0, 2), Point.Empty);
        _driver.Draw(default);
        Assert.Equal(0, _driver.BytesSent);
    }

    [Fact]
    public void Values_that_an_enum_does_not_name_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => _driver.Orientation = new Orientation((Rotation)90));
        Assert.Throws<ArgumentOutOfRangeException>(() => new RamDriver(RamFormat.Mono, new TestPanel { Mounting = new(0, (Mirroring)4) }));
        Assert.Equal(default, _driver.Orientation);
    }

    [Theory]
    [InlineData(0, 64, 0)]
    [InlineData(132, 65, 0)]
    [InlineData(130, 64, 3)]
    [InlineData(128, 64, -1)]
    public void A_panel_must_lie_within_the_chips_outputs(int width, int height, int x)
    {
        var panel = new TestPanel { Width = width, Height = height, Offset = new Point(x, 0) };
        Assert.Throws<ArgumentOutOfRangeException>(() => panel.RequireFits(new Size(132, 64), "panel"));
    }

    [Fact]
    public void Drawing_needs_a_display_that_is_on()
    {
        _driver.Sleep();
        var error = Assert.Throws<InvalidOperationException>(() => _driver.Fill(Color.Black));
        Assert.Equal("The display is asleep. Call Wake first.", error.Message);
        _driver.PowerOff();
        Assert.Throws<InvalidOperationException>(() => _driver.Draw(new BitmapView(new uint[1], 1, 1)));
        Assert.Throws<InvalidOperationException>(_driver.Wake);
        Assert.Throws<InvalidOperationException>(_driver.Sleep);
        Assert.Equal(0, _driver.BytesSent);
    }

    [Fact]
    public void A_power_call_that_changes_nothing_sends_nothing()
    {
        Action[] calls = [_driver.PowerOn, _driver.Wake, _driver.Sleep, _driver.Sleep, _driver.PowerOn, _driver.PowerOff, _driver.PowerOff];
        Array.ForEach(calls, call => call());
        Assert.Equal(["sleep", "wake", "off from On"], _driver.Calls);
    }

    [Fact]
    public void The_picture_and_the_settings_outlast_a_power_cycle()
    {
        _driver.Fill(Color.Black);
        _driver.PowerOff();
        Array.Clear(_driver.Ram);
        _driver.Inverted = true;
        _driver.PowerOn();

        Assert.Equal(["off from On", "on, inverted True"], _driver.Calls);
        Assert.Equal(0xFF, _driver.Ram[0]);
    }

    [Fact]
    public void After_a_bus_fault_the_next_draw_sends_the_whole_picture()
    {
        _driver.BusIsBroken = true;
        Assert.Throws<IOException>(() => _driver.Fill(Color.Black, new Rectangle(0, 0, 1, 8)));
        _driver.BusIsBroken = false;
        _driver.Fill(Color.Black, new Rectangle(0, 0, 1, 8));

        Assert.Equal([0xFF, .. new byte[(132 * 9) - 1]], _driver.Ram);
    }

    [Fact]
    public void A_setting_that_failed_to_go_out_is_not_kept()
    {
        _driver.BusIsBroken = true;
        Assert.Throws<IOException>(() => _driver.Inverted = true);
        Assert.False(_driver.Inverted);
    }

    [Fact]
    public void A_fault_in_a_power_sequence_leaves_the_state_unknown_until_the_next_one()
    {
        _driver.BusIsBroken = true;
        Assert.Throws<IOException>(_driver.Sleep);
        _driver.BusIsBroken = false;

        Assert.Equal(DisplayState.Unknown, _driver.State);
        Assert.Throws<InvalidOperationException>(() => _driver.Fill(Color.Black));
        _driver.PowerOn();
        Assert.Equal((DisplayState.On, 0), (_driver.State, _driver.Ram[0]));
    }
}
