namespace Lcd.RegisterGen.Emulation.Tests.S6D;

/// <summary>Talks to an S6D chip in the datasheet's own numbers, so that no test leans on the map that it checks.</summary>
internal static class Rig
{
    public const int White = 0xFFFFFF;
    public const int Black = 0x000000;
    public const int Red = 0xFF0000;
    public const int Green = 0x00FF00;
    public const int Blue = 0x0000FF;

    public static S6DEmulator New(string chip, S6DInterface bus = S6DInterface.Parallel16, bool id = false) => chip == "S6D0144"
        ? new S6D0144Emulator(new() { Interface = bus, SpiId = id })
        : new S6D0114Emulator(new() { Interface = bus, SpiId = id });

    public static S6DEmulator Lit(string chip, S6DInterface bus = S6DInterface.Parallel16) => New(chip, bus).Lit();

    public static T Ready<T>(this T chip) where T : S6DEmulator
    {
        chip.Reset();
        return chip.Ms(10);
    }

    public static T Powered<T>(this T chip) where T : S6DEmulator => chip is S6D0144Emulator
        ? chip.Ready().Set(0xB4, 0x0010).Set(0x12, 0x0071).Set(0x14, 0x78DD).Set(0x10, 0x1910).Ms(50).Set(0x13, 0x081B).Ms(200)
        : chip.Ready().Set(0x14, 0x2A15).Set(0x10, 0x2410).Ms(50).Set(0x13, 0x0213).Ms(200);

    public static T On<T>(this T chip, int more = 0) where T : S6DEmulator =>
        chip.Set(0x07, more | 0x01).Ms(40).Set(0x07, more | 0x21).Set(0x07, more | 0x23).Ms(40).Set(0x07, more | 0x37);

    public static T Off<T>(this T chip) where T : S6DEmulator => chip.Set(0x07, 0x36).Ms(40).Set(0x07, 0x26).Ms(40).Set(0x07, 0x00);

    public static T Lit<T>(this T chip) where T : S6DEmulator => chip.Powered().On();

    public static T Ms<T>(this T chip, double milliseconds) where T : S6DEmulator
    {
        chip.Wait(TimeSpan.FromMilliseconds(milliseconds));
        return chip;
    }

    public static T Set<T>(this T chip, int index, params int[] words) where T : S6DEmulator
    {
        chip.WriteCommand(Bytes(index));
        chip.WriteData(Bytes(words));
        return chip;
    }

    public static T Window<T>(this T chip, int left, int top, int right, int bottom) where T : S6DEmulator
    {
        int index = chip is S6D0144Emulator ? 0x44 : 0x16;
        return chip.Set(index, (right << 8) | left).Set(index + 1, (bottom << 8) | top);
    }

    public static T Draw<T>(this T chip, int x, int y, params int[] pixels) where T : S6DEmulator => chip.Set(0x21, (y << 8) | x).Set(0x22, pixels);

    /// <summary>Sets DriverOutput's upper byte, with all lines driven.</summary>
    public static T Output<T>(this T chip, int flags) where T : S6DEmulator => chip.Set(0x01, flags | (chip is S6D0144Emulator ? 0x14 : 0x15));

    public static int Read(this S6DEmulator chip)
    {
        var word = new byte[2];
        chip.ReadData(word);
        return (word[0] << 8) | word[1];
    }

    public static int Status(this S6DEmulator chip)
    {
        var word = new byte[2];
        chip.ReadStatus(word);
        return (word[0] << 8) | word[1];
    }

    /// <summary>One serial transfer, bit by bit, from chip select falling to rising.</summary>
    public static byte[] Spi(this S6DEmulator chip, params byte[] bytes)
    {
        var answer = new byte[bytes.Length];
        chip.Pins.SetSelected(true);
        for (int bit = 0; bit < 8 * bytes.Length; bit++)
        {
            bool level = chip.Pins.ClockSerial((bytes[bit / 8] & (0x80 >> (bit % 8))) != 0, registerSelect: false);
            answer[bit / 8] |= (byte)(level ? 0x80 >> (bit % 8) : 0);
        }

        chip.Pins.SetSelected(false);
        return answer;
    }

    public static T Strobe<T>(this T chip, bool data, params uint[] transfers) where T : S6DEmulator
    {
        chip.Pins.SetSelected(true);
        Array.ForEach(transfers, lines => chip.Pins.WriteParallel(data, lines));
        chip.Pins.SetSelected(false);
        return chip;
    }

    public static Finding[] Faults(this S6DEmulator chip) => [.. chip.Findings.Where(finding => finding.Kind != FindingKind.BlankDisplay)];

    /// <summary>Asserts that there is one finding, apart from a blank display, and what it says.</summary>
    public static Finding Reports(this S6DEmulator chip, FindingKind kind, string text)
    {
        var finding = Assert.Single(chip.Faults());
        Assert.Equal(kind, finding.Kind);
        Assert.Contains(text, finding.Message);
        return finding;
    }

    public static byte[] Bytes(params int[] words) => [.. words.SelectMany(word => new[] { (byte)(word >> 8), (byte)word })];
}
