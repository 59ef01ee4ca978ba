using System.Drawing;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Chips.Tests.S6D;

public class S6DPictureTests
{
    [Theory]
    [MemberData(nameof(Bench.Wirings), MemberType = typeof(Bench))]
    public void The_picture_is_the_bitmap_in_every_orientation(string chip, S6DInterface wiring, S6DPixelFormat format)
    {
        var bench = new Bench(chip, wiring, panel => panel with { PixelFormat = format }).On();
        bench.AssertClean();
        bench.DrawNoise();
        foreach (var orientation in Bench.Orientations)
        {
            bench.Display.Orientation = orientation;
            bench.DrawNoise(new Rectangle(3, 70, 37, 31));
            bench.AssertClean();
        }
    }

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void A_small_panel_shows_the_bitmap_for_every_mounting_and_orientation(string chip)
    {
        foreach (var mounting in Bench.Orientations)
        {
            var bench = new Bench(chip, change: panel => panel with { Width = 21, Height = 13, Offset = new(5, 43), Mounting = mounting });
            bench.Display.PowerOn();
            foreach (var orientation in Bench.Orientations)
            {
                bench.Display.Orientation = orientation;
                bench.DrawNoise();
                bench.AssertClean();
            }
        }
    }

    [Theory]
    [MemberData(nameof(Bench.Wirings), MemberType = typeof(Bench))]
    public void Reading_gives_back_what_was_drawn_whatever_the_filters(string chip, S6DInterface wiring, S6DPixelFormat format)
    {
        uint carried = format == S6DPixelFormat.Rgb565 ? 0xF8FCF8u : 0xFCFCFCu;
        foreach (bool bgr in new[] { false, true })
        {
            var bench = new Bench(chip, wiring, panel => panel with { PixelFormat = format, SwapRedBlue = bgr }).On();
            bench.Display.Orientation = new(Rotation.Clockwise90);
            var area = new Rectangle(150, 120, 7, 5);
            uint[] drawn = bench.DrawNoise(area), read = new uint[drawn.Length];

            bench.Display.Read(area, read);

            Assert.Equal(drawn.Select(pixel => pixel & carried), read.Select(pixel => pixel & carried));
            Assert.True(bench.Display.Identify());
            bench.AssertClean();
        }
    }

    [Theory]
    [MemberData(nameof(Bench.Wirings), MemberType = typeof(Bench))]
    public void Eight_colors_saturate_the_picture_and_leaving_them_restores_it(string chip, S6DInterface wiring, S6DPixelFormat format)
    {
        var bench = new Bench(chip, wiring, panel => panel with { PixelFormat = format }).On();
        bench.DrawNoise(new Rectangle(0, 0, 50, 50));

        bench.Display.EightColors = true;
        bench.Display.Fill(Color.FromArgb(128, 127, 200), new Rectangle(60, 60, 1, 1));

        Assert.Equal(0x3F03F, bench.Chip.GramAt(60, 60));
        bench.DrawNoise(new Rectangle(55, 55, 10, 10));
        bench.AssertClean((_, pixel) => ((pixel >> 7) & 0x01010101) * 255);

        bench.Display.EightColors = false;
        bench.AssertClean();
    }

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void Inverting_and_normally_black_glass_each_reverse_the_drive(string chip)
    {
        foreach (bool black in new[] { false, true })
        {
            var bench = new Bench(chip, change: panel => panel with { NormallyBlack = black }).On();
            bench.DrawNoise();
            bench.AssertClean((_, pixel) => black ? pixel ^ 0xFFFFFF : pixel);

            bench.Display.Inverted = true;
            bench.AssertClean((_, pixel) => black ? pixel : pixel ^ 0xFFFFFF);
        }
    }

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void Split_gate_glass_shows_the_bitmap(string chip)
    {
        var bench = new Bench(chip, change: panel => panel with { SplitGates = true }).On();
        bench.DrawNoise();

        Assert.Equal(bench.Expected.AsSpan(), bench.Chip.Render().SplitGates().Pixels);
    }

    [Theory]
    [MemberData(nameof(Bench.Chips), MemberType = typeof(Bench))]
    public void A_partial_display_shows_only_its_gate_lines(string chip)
    {
        var bench = new Bench(chip, change: panel => panel with { Height = 150, Offset = new(0, 4) }).On();
        bench.DrawNoise();

        bench.Display.ShowOnly(new Rectangle(9, 10, 1, 20));
        bench.AssertClean((row, pixel) => row is >= 14 and < 34 ? pixel : Bench.White);

        bench.Display.Orientation = new(Rotation.Clockwise270);
        bench.Display.ShowOnly(new Rectangle(0, 0, 10, 1), new Rectangle(10, 0, 5, 1));
        bench.AssertClean((row, pixel) => row is >= 139 and < 154 ? pixel : Bench.White);

        bench.Display.ShowOnly(new Rectangle(149, 0, 1, 1), new Rectangle(0, 0, 2, 1));
        bench.AssertClean((row, pixel) => row is 4 or 152 or 153 ? pixel : Bench.White);

        bench.Display.ShowAll();
        bench.AssertClean();
    }

    [Theory]
    [MemberData(nameof(Bench.Wirings), MemberType = typeof(Bench))]
    public void A_changed_16_by_16_area_costs_its_pixels_and_one_window(string chip, S6DInterface wiring, S6DPixelFormat format)
    {
        var bench = new Bench(chip, wiring, panel => panel with { PixelFormat = format }).On();
        var (display, width) = (bench.Display, bench.Display.Width);
        uint[] frame = bench.DrawNoise();
        for (int i = 0; i < 16 * 16; i++)
        {
            frame[((37 + (i / 16)) * width) + 57 + (i % 16)] ^= 0xFFFFFF;
        }

        bench.Bus.Bits = 0;
        display.Draw(new BitmapView(frame, width, display.Height));
        display.Draw(new BitmapView(frame, width, display.Height));

        int pixelBits = format switch
        {
            S6DPixelFormat.Rgb565 => 16,
            S6DPixelFormat.Rgb666On8Lines => 24,
            S6DPixelFormat.Rgb666On16Lines => 32,
            _ => 18,
        };
        Assert.Equal((16 * 16 * pixelBits) + (7 * 16), bench.Bus.Bits);
    }

    [Theory]
    [MemberData(nameof(Bench.Wirings), MemberType = typeof(Bench))]
    public void A_frame_allocates_nothing(string chip, S6DInterface wiring, S6DPixelFormat format)
    {
        var display = Bench.DriverOf(new NullBus(), Bench.PanelOf(chip) with { PixelFormat = format });
        display.EightColors = wiring == S6DInterface.Spi;
        display.Orientation = new(Rotation.Clockwise90);
        display.PowerOn();
        var frame = new uint[display.Width * display.Height];
        display.Draw(new BitmapView(frame, display.Width, display.Height));
        display.Fill(Color.Red);

        long before = GC.GetAllocatedBytesForCurrentThread();
        display.Draw(new BitmapView(frame, display.Width, display.Height));
        display.Fill(Color.Red, new Rectangle(1, 2, 30, 40));

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private sealed class NullBus : IWideBus
    {
        public bool CanRead => false;

        public void WriteCommand(ReadOnlySpan<byte> bytes) { }

        public void WriteData(ReadOnlySpan<byte> bytes) { }

        public void WriteWide(ReadOnlySpan<uint> transfers, int bits) { }

        public void ReadStatus(Span<byte> bytes) => throw new NotSupportedException();

        public void ReadData(Span<byte> bytes) => throw new NotSupportedException();

        public void ReadWide(Span<uint> transfers, int bits) => throw new NotSupportedException();

        public void Reset() { }

        public void Wait(TimeSpan duration) { }
    }
}
