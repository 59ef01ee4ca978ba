using static Lcd.RegisterGen.Emulation.Tests.S6D.Rig;

namespace Lcd.RegisterGen.Emulation.Tests.S6D;

public abstract class RandomTrafficTests(string name)
{
    private static readonly int[] Indexes =
    [
        0x00, 0x01, 0x02, 0x03, 0x03, 0x03, 0x04, 0x05, 0x07, 0x08, 0x09, 0x0B, 0x0C, 0x10, 0x11, 0x12, 0x13, 0x14, 0x16, 0x17, 0x21, 0x22,
        0x23, 0x33, 0x38, 0x40, 0x41, 0x42, 0x43, 0x44, 0x45, 0x61, 0x70, 0x72, 0x73, 0xB4, 0xBD, 0xBE, 0xFF,
    ];

    [Fact]
    public void No_traffic_throws_or_gives_a_level_that_is_not_a_number() => Seeded.Sample(150, random =>
    {
        var chip = Lit(name, (S6DInterface)random.Next(5));
        for (int step = 0; step < 150; step++)
        {
            Disturb(chip, random);
        }

        Assert.All(chip.Findings, finding => Assert.DoesNotContain("NaN", finding.Message));
        Assert.All([.. chip.Gamma.Positive, chip.Levels.VcomL, chip.Levels.Vgoff, chip.FrameRate], level => Assert.True(double.IsFinite(level)));
        Assert.Equal(-1, chip.Render().Pixels.IndexOfAnyInRange(0u, 0xFEFFFFFF));
    });

    [Fact]
    public void A_burst_equals_its_bytes_one_at_a_time() => Seeded.Sample(100, random =>
    {
        S6DEmulator whole = Lit(name), split = Lit(name);
        for (int burst = 0; burst < 6; burst++)
        {
            int seed = random.Next();
            Aim(whole, new Random(seed));
            Aim(split, new Random(seed));
            var bytes = new byte[random.Next(3000)];
            random.NextBytes(bytes);
            int cut = random.Next(bytes.Length);
            whole.WriteData(bytes.AsSpan(0, cut));
            whole.WriteData(bytes.AsSpan(cut));
            Array.ForEach(bytes, value => split.WriteData([value]));
            Assert.Equal(split.Address, whole.Address);
        }

        Assert.True(whole.Render().Pixels.SequenceEqual(split.Render().Pixels));
        Assert.Equal(split.Findings, whole.Findings);
    });

    /// <summary>Sets any address order, and a window and address that are now and then outside GRAM or each other.</summary>
    private static void Aim(S6DEmulator chip, Random random)
    {
        bool fullWidth = random.Next(3) == 0;
        int left = fullWidth ? 0 : random.Next(100), right = fullWidth ? chip.Width - 1 + (random.Next(8) / 7) : left + random.Next(50);
        int top = random.Next(160), bottom = top + random.Next(30);
        int extras = chip is S6D0114Emulator ? random.GetItems([0, 0, 0, 0x200, 0x200, 1, 7], 1)[0] : 0;
        chip.Output(random.Next(2) << 8).Set(0x03, (random.Next() & 0x1038) | extras).Window(left, top, right, bottom);
        if (chip is S6D0114Emulator)
        {
            chip.Set(0x24, random.Next(8) / 7);
        }

        chip.Draw(random.Next(2) == 0 ? left : random.Next(left, right + 3), random.Next(top, bottom + 2));
    }

    private static void Disturb(S6DEmulator chip, Random random)
    {
        var bytes = new byte[random.Next(40)];
        random.NextBytes(bytes);
        uint[] wide = [.. bytes.Select(_ => (uint)random.Next(int.MinValue, int.MaxValue))];
        bool flag = random.Next(2) == 0;
        int index = Indexes[random.Next(Indexes.Length)];

        // The power-save bits are mostly left clear, or little else would be reached.
        int word = random.Next(0x10000) & (index == 0x10 && random.Next(8) > 0 ? 0x7FFC : 0xFFFF);
        Action[] steps =
        [
            () => chip.WriteCommand(bytes),
            () => chip.WriteData(bytes),
            () => chip.Set(0x22).WriteData(bytes),
            () => chip.ReadData(bytes),
            () => chip.ReadStatus(bytes),
            () => chip.WriteWide(wide, random.Next(20)),
            () => chip.ReadWide(wide, flag ? 9 : 18),
            () => chip.Strobe(flag, wide),
            () => chip.Spi([(byte)(0x70 | random.Next(4)), .. bytes]),
            () => chip.Pins.SetSelected(flag),
            () => chip.Pins.ClockSerial(flag, flag),
            () => chip.Pins.ReadParallel(flag),
            () => chip.Pins.SetReset(random.Next(10) == 0),
            () => chip.Ms(random.NextDouble() * 30),
            () => chip.WriteRgb(wide),
            chip.Vsync,
        ];
        if (random.Next(2) == 0)
        {
            chip.Set(index, word);
        }
        else
        {
            steps[random.Next(steps.Length)]();
        }
    }

    public sealed class OnS6D0144() : RandomTrafficTests("S6D0144");

    public sealed class OnS6D0114() : RandomTrafficTests("S6D0114");
}
