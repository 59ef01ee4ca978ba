using CsCheck;
using Lcd.RegisterGen.Chips.S1D15605;
using static Lcd.RegisterGen.Emulation.Tests.Stn.StnBench;

namespace Lcd.RegisterGen.Emulation.Tests.Stn;

public class StnPropertyTests
{
    // Uniform bytes would seldom mirror, modify or announce data, so half are drawn from the opcodes that do.
    private static readonly byte[] Favored = [0xA0, 0xA1, 0xA3, 0xB0, 0xB8, 0x17, 0x18, 0xE0, 0xEE, 0xE8];

    private static readonly Gen<byte> Opcode = Gen.OneOf(Gen.Byte, Gen.Int[0, Favored.Length - 1].Select(i => Favored[i]));

    private static readonly Gen<(Step Kind, byte[] Bytes)> Traffic = Gen.Frequency(
        (12, Opcode.Array[0, 6].Select(bytes => (Step.Command, bytes))),
        (8, Gen.Byte.Array[0, 300].Select(bytes => (Step.Data, bytes))),
        (6, Gen.Select(Gen.Enum<Step>(), Gen.Byte.Array[1, 4], (kind, bytes) => (kind, bytes))));

    private enum Step
    {
        Command,
        Data,
        Read,
        Status,
        Reset,
        Wait,
        ResetPin,
        Select,
        Clock,
        Strobe,
    }

    [Theory]
    [InlineData(S1D15605Variant.S1D15605, StnInterface.Parallel)]
    [InlineData(S1D15605Variant.S1D15609, StnInterface.Spi)]
    public void On_the_S1D15605_any_burst_equals_its_bytes_one_at_a_time(S1D15605Variant variant, StnInterface strapped) =>
        Check(() => S1D(board: new() { Variant = variant, Interface = strapped, NoiseSeed = 1 }), S1DPowerUp);

    [Theory, InlineData(StnInterface.Parallel), InlineData(StnInterface.ThreePinSpi)]
    public void On_the_S6B0741_any_burst_equals_its_bytes_one_at_a_time(StnInterface strapped) =>
        Check(() => S6B(board: new() { Interface = strapped, NoiseSeed = 1 }), S6BPowerUp);

    [Fact]
    public void Drawing_and_rendering_allocate_nothing()
    {
        foreach (var chip in new StnEmulator[] { S1D(), S6B() })
        {
            byte[] commands = [0xA1, 0xB1, 0x10, 0x00, 0x81, 0x20], data = new byte[128];
            uint[] pixels = new uint[chip.Width * chip.Height];
            long Allocated()
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                chip.WriteCommand(commands);
                chip.WriteData(data);
                chip.Render(pixels);
                return GC.GetAllocatedBytesForCurrentThread() - before;
            }

            Allocated();
            Assert.Equal(0, Allocated());
        }
    }

    private static void Check(Func<StnEmulator> create, string powerUp)
    {
        // One generator makes every case, because a seed given to Sample fixes only the first.
        var random = new PCG(1, 741);
        for (int run = 0; run < 150; run++)
        {
            var (whole, split) = (create(), create());
            foreach (var (kind, bytes) in Traffic.Array[40].Generate(random, null, out _))
            {
                Assert.Equal(Send(whole, kind, bytes), bytes.SelectMany(b => Send(split, kind, [b])).ToArray());
            }

            Assert.Equal((whole.Page, whole.Column, whole.Levels), (split.Page, split.Column, split.Levels));
            Assert.Equal(whole.Findings, split.Findings);
            Assert.True(whole.Render().Pixels.SequenceEqual(split.Render().Pixels));

            // A reset keeps RAM, so this shows whatever the traffic left hidden.
            Assert.True(whole.After(powerUp).Render().Pixels.SequenceEqual(split.After(powerUp).Render().Pixels));
        }
    }

    private static byte[] Send(StnEmulator chip, Step kind, byte[] bytes)
    {
        byte[] answer = new byte[kind is Step.Read or Step.Status ? bytes.Length : 0];
        Action send = kind switch
        {
            Step.Command => () => chip.WriteCommand(bytes),
            Step.Data => () => chip.WriteData(bytes),
            Step.Read => () => chip.ReadData(answer),
            Step.Status => () => chip.ReadStatus(answer),
            Step.Reset => chip.Reset,
            Step.Wait => () => chip.Wait(TimeSpan.FromTicks(bytes.Sum(b => b))),
            Step.ResetPin => () => Array.ForEach(bytes, b => chip.Pins.SetReset(b < 40)),
            Step.Select => () => Array.ForEach(bytes, b => chip.Pins.SetSelected(b > 60)),
            Step.Clock => () => Array.ForEach(bytes, b => chip.Pins.ClockSerial(b % 2 == 0, b > 127)),
            _ => () => Array.ForEach(bytes, b => chip.Pins.WriteParallel(b % 3 == 0, b + chip.Pins.ReadParallel(b > 127))),
        };
        send();
        return answer;
    }
}
