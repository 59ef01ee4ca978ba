using System.Drawing;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.Stn;

/// <summary>What holds for the driver of either STN chip.</summary>
public abstract class StnDriverTests(int shades, int bytesPerColumn)
{
    [Fact]
    public void The_picture_is_the_bitmap_in_every_orientation_on_every_mounting()
    {
        foreach (Orientation mounting in Canvas.Orientations)
        {
            StnEmulator chip = NewChip();
            StnDriver display = On(NewDriver(chip, new Rectangle(3, 5, 37, 21), mounting));
            foreach (Orientation orientation in Canvas.Orientations)
            {
                display.Orientation = orientation;
                DrawNoise(display).Oriented(orientation).Oriented(mounting).AssertShownBy(chip, new Point(3, 5));
            }

            Assert.Empty(chip.Findings);
        }
    }

    [Fact]
    public void A_rectangle_of_a_bitmap_and_a_fill_touch_only_their_own_pixels()
    {
        var (chip, _, display) = Rig();
        var noise = Canvas.Noise(40, 40, shades);
        display.Draw(noise.View, new Rectangle(7, 9, 20, 13), new Point(50, 3));
        display.Fill(Color.Black, new Rectangle(1, 6, 5, 11));

        Canvas.Of(70, 17, (x, y) => (x, y) switch
        {
            ( >= 50, >= 3 and < 16) => noise[x - 43, y + 6],
            ( >= 1 and < 6, >= 6) => 0xFF000000,
            _ => Canvas.White,
        }).AssertShownBy(chip);
    }

    [Fact]
    public void Reading_gives_what_was_drawn_in_every_orientation()
    {
        var (chip, _, display) = Rig();
        foreach (Orientation orientation in Canvas.Orientations)
        {
            display.Orientation = orientation;
            Canvas drawn = DrawNoise(display);
            var pixels = new uint[(drawn.Width - 3) * (drawn.Height - 2)];
            display.Read(new Rectangle(3, 2, drawn.Width - 3, drawn.Height - 2), pixels);
            Assert.Equal(Canvas.Of(drawn.Width - 3, drawn.Height - 2, (x, y) => drawn[x + 3, y + 2]).Pixels, pixels);
        }

        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void Scrolling_moves_the_picture_up_or_on_its_side_left()
    {
        var (chip, _, display) = Rig();
        foreach (Orientation orientation in Canvas.Orientations)
        {
            display.Orientation = orientation;
            Canvas drawn = DrawNoise(display);
            display.Scroll = 5;

            var (left, up) = orientation.Rotation is Rotation.Clockwise90 or Rotation.Clockwise270 ? (5, 0) : (0, 5);
            Canvas.Of(drawn.Width, drawn.Height, (x, y) => drawn[(x + left) % drawn.Width, (y + up) % drawn.Height])
                .Oriented(orientation).AssertShownBy(chip);
            Assert.Equal(5, display.Scroll);
        }
    }

    [Fact]
    public void Inverting_shows_the_negative()
    {
        var (chip, _, display) = Rig();
        Canvas drawn = DrawNoise(display);
        display.Inverted = true;
        Assert.Equal(drawn.Pixels.AsSpan(), chip.Render().Invert().Pixels[..drawn.Pixels.Length]);
    }

    [Fact]
    public void Ordered_dithering_keeps_the_brightness_that_a_threshold_loses()
    {
        var (chip, _, display) = Rig();
        double Brightness(Dithering dithering)
        {
            display.Dithering = dithering;
            display.Fill(Color.FromArgb(32, 32, 32));
            return chip.Render().Crop(new Rectangle(0, 0, 8, 8)).Pixels.ToArray().Average(pixel => pixel & 0xFF);
        }

        Assert.Equal(0, Brightness(Dithering.Threshold(128)));
        Assert.InRange(Brightness(Dithering.Ordered), 30, 34);
    }

    [Fact]
    public void Icons_are_on_the_last_common_and_neither_turn_nor_scroll()
    {
        var (chip, _, display) = Rig();
        display.Orientation = new Orientation(Rotation.Clockwise90);
        display.Scroll = 9;
        display.SetIcons(chip.Width - 3, [true, true, true]);
        display.SetIcon(chip.Width - 2, lit: false);

        new Canvas(3, 1, [0xFF000000, Canvas.White, 0xFF000000]).AssertShownBy(chip, new Point(chip.Width - 3, chip.Height - 1));
        Assert.Empty(chip.Findings);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Settings_made_asleep_or_off_wait_for_the_picture_to_return(bool sleeps)
    {
        var (chip, bus, display) = Rig();
        DrawNoise(display);
        display.SetIcon(4, lit: true);
        (display.Contrast, display.Scroll, display.Inverted) = (20, 7, true);
        var (picture, levels) = (chip.Render(), chip.Levels);
        (display.Contrast, display.Scroll, display.Inverted) = (30, 0, false);
        Assert.NotEqual(levels, chip.Levels);

        if (sleeps)
        {
            display.Sleep();
        }
        else
        {
            display.PowerOff();
            chip.CyclePower();
        }

        bus.Bytes = 0;
        (display.Contrast, display.Scroll, display.Inverted) = (20, 7, true);
        Assert.Equal(0, bus.Bytes);

        display.PowerOn();
        Assert.Equal(picture.Pixels, chip.Render().Pixels);
        Assert.Equal(levels, chip.Levels);
        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void A_bad_argument_throws_before_any_byte_is_sent()
    {
        var (chip, bus, display) = Rig();
        bus.Bytes = 0;
        Action[] calls =
        [
            () => display.Draw(Canvas.Noise(2, 2, 2).View, new Point(display.Width - 1, 0)),
            () => display.Fill(Color.Black, new Rectangle(0, -1, 4, 4)),
            () => display.Read(new Rectangle(0, display.Height, 1, 1), new uint[1]),
            () => display.Contrast = 64,
            () => display.Contrast = -1,
            () => display.Scroll = display.Height,
            () => display.Scroll = -1,
            () => display.SetIcon(chip.Width, lit: true),
            () => display.SetIcons(-1, [true]),
            () => display.SetIcons(int.MaxValue, [true, true]),
            () => NewDriver(bus, new Rectangle(1, 0, chip.Width, 20)),
            () => NewDriver(bus, new Rectangle(0, 1, 20, chip.Height - 1)),
            () => NewDriver(bus, new Rectangle(0, 0, 0, 20)),
            () => NewDriver(bus, mounting: new Orientation((Rotation)7)),
            () => NewDriver(null!),
        ];

        Assert.All(calls, call => Assert.ThrowsAny<ArgumentException>(call));
        Assert.Equal((0, 32, 0), (bus.Bytes, display.Contrast, display.Scroll));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(300)]
    public void A_draw_that_broke_off_is_completed_by_the_next(int sent)
    {
        var (chip, bus, display) = Rig();
        var noise = Canvas.Noise(display.Width, display.Height, shades);
        bus.FailsAt = bus.Bytes + sent;
        Assert.Throws<IOException>(() => display.Draw(noise.View));

        display.Draw(noise.View);
        noise.AssertShownBy(chip);
        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void Half_a_contrast_command_neither_swallows_the_next_opcode_nor_changes_the_contrast()
    {
        var (chip, bus, display) = Rig();
        StnLevels levels = chip.Levels;
        bus.FailsAt = bus.Bytes + 1;
        Assert.Throws<IOException>(() => display.Contrast = 10);

        DrawNoise(display).AssertShownBy(chip);
        Assert.Equal((32, levels), (display.Contrast, chip.Levels));
        Assert.Empty(chip.Findings);
    }

    [Fact]
    public void An_icon_that_was_not_sent_goes_with_the_next_draw()
    {
        var (chip, bus, display) = Rig();
        bus.FailsAt = bus.Bytes + 3;
        Assert.Throws<IOException>(() => display.SetIcon(6, lit: true));

        display.Fill(Color.White);
        new Canvas(1, 1, [0xFF000000]).AssertShownBy(chip, new Point(6, chip.Height - 1));
    }

    [Fact]
    public void A_power_on_that_broke_off_anywhere_can_be_undone_or_repeated()
    {
        for (int sent = 0; sent < 45; sent++)
        {
            StnEmulator chip = NewChip();
            StnDriver display = NewDriver(new TappedBus(chip) { FailsAt = sent }, new Rectangle(0, 0, 16, 16));
            Assert.Throws<IOException>(display.PowerOn);
            Assert.Equal(DisplayState.Unknown, display.State);

            display.PowerOff();
            Assert.Equal(PowerSaveMode.Sleep, chip.PowerSave);
            DrawNoise(On(display)).AssertShownBy(chip);
        }
    }

    [Fact]
    public void Invalidating_restores_a_chip_that_was_reset_behind_the_driver()
    {
        var (chip, _, display) = Rig();
        Canvas drawn = DrawNoise(display);
        chip.Reset();

        display.Invalidate();
        display.Draw(drawn.View);
        drawn.AssertShownBy(chip);
    }

    [Theory]
    [InlineData(32, 16, 2)]
    [InlineData(29, 13, 3)]
    public void A_changed_16_by_16_area_costs_its_pages_and_three_address_bytes_for_each(int x, int y, int pages)
    {
        var (_, bus, display) = Rig();
        Canvas drawn = DrawNoise(display);
        var area = new Rectangle(x, y, 16, 16);
        Canvas changed = Canvas.Of(drawn.Width, drawn.Height, (i, j) => drawn[i, j] ^ (area.Contains(i, j) ? 0xFFFFFFu : 0));

        bus.Bytes = 0;
        display.Draw(changed.View);
        display.Draw(changed.View);
        Assert.Equal(pages * (3 + (16 * bytesPerColumn)), bus.Bytes);
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void A_frame_allocates_nothing(Rotation rotation)
    {
        var bus = new TappedBus(null);
        StnDriver display = On(NewDriver(bus, mounting: new Orientation(rotation)));
        Canvas first = DrawNoise(display), second = Canvas.Noise(first.Width, first.Height, shades, seed: 0);
        display.Draw(second.View);

        bus.Bytes = 0;
        long before = GC.GetAllocatedBytesForCurrentThread();
        display.Draw(first.View);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.True(bus.Bytes > 1000);
    }

    [Fact]
    public void A_serial_bus_cannot_read_the_picture() => Assert.Throws<NotSupportedException>(
        () => On(NewDriver(new TappedBus(null))).Read(new Rectangle(0, 0, 1, 1), new uint[1]));

    /// <summary>Draws, sleeps, wakes and powers off. The only finding allowed is a blank display while it is meant to be off.</summary>
    private protected void AssertWholeLife(StnEmulator chip, StnDriver display)
    {
        Canvas drawn = DrawNoise(On(display));
        drawn.AssertShownBy(chip);
        Assert.Empty(chip.Findings);

        display.Sleep();
        Assert.Equal(PowerSaveMode.Sleep, chip.PowerSave);
        Assert.Equal(FindingKind.BlankDisplay, Assert.Single(chip.Findings).Kind);

        display.Wake();
        drawn.AssertShownBy(chip);
        Assert.Empty(chip.Findings);

        display.PowerOff();
        chip.CyclePower();
        Assert.Equal(FindingKind.BlankDisplay, Assert.Single(chip.Findings).Kind);
    }

    private protected Canvas DrawNoise(StnDriver display)
    {
        var noise = Canvas.Noise(display.Width, display.Height, shades, seed: 1 + display.Scroll + (int)display.Orientation.Rotation);
        display.Draw(noise.View);
        return noise;
    }

    /// <summary>A chip on a parallel bus, whose RAM starts as noise.</summary>
    private protected abstract StnEmulator NewChip();

    /// <summary>A driver for a glass with icons, by default on every output.</summary>
    private protected abstract StnDriver NewDriver(IBus bus, Rectangle? glass = null, Orientation mounting = default);

    private static StnDriver On(StnDriver display)
    {
        display.PowerOn();
        return display;
    }

    private (StnEmulator Chip, TappedBus Bus, StnDriver Display) Rig()
    {
        StnEmulator chip = NewChip();
        var bus = new TappedBus(chip);
        return (chip, bus, On(NewDriver(bus)));
    }
}
