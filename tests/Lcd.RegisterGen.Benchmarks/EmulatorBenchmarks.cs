using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.S6B0741;
using Lcd.RegisterGen.Chips.S6D0114;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>A whole frame into an emulator and out of it, beside a copy of as many bytes as the real chip's RAM has.</summary>
public class EmulatorBenchmarks
{
    private BusEmulator _emulator;
    private Recording _frame;
    private byte[] _source;
    private byte[] _target;
    private uint[] _picture;

    [Params("S6D0144", "S6D0114", "S1D15605", "S6B0741")]
    public string Chip { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        (_emulator, int bitsPerPixel, Func<IBus, DisplayDriver> open) = Chip switch
        {
            "S6D0144" => Rig(new S6D0144Emulator(), 18, bus => new S6D0144Driver(bus)),
            "S6D0114" => Rig(new S6D0114Emulator(), 18, bus => new S6D0114Driver(bus)),
            "S1D15605" => Rig(new S1D15605Emulator(), 1, bus => new S1D15605Driver(bus)),
            _ => Rig(new S6B0741Emulator(), 2, bus => new S6B0741Driver(bus)),
        };
        _picture = new uint[_emulator.Width * _emulator.Height];
        _source = new byte[((_picture.Length * bitsPerPixel) + 7) / 8];
        _target = new byte[_source.Length];
        new Random(1).NextBytes(_source);

        _frame = new Recording(_emulator);
        var driver = open(_frame);
        var frames = new Frames(driver.Width, driver.Height);
        driver.PowerOn();
        driver.Draw(frames.Next());
        _frame.Clear();
        driver.Draw(frames.Next());
    }

    [GlobalCleanup]
    public void Check() => Require.That(_emulator.Findings.Count == 0, "The emulator refused traffic or showed nothing.");

    [Benchmark(Baseline = true)]
    public void CopyRam() => _source.AsSpan().CopyTo(_target);

    /// <summary>All that the driver sends for a frame, its addressing included.</summary>
    [Benchmark]
    public void Burst() => _frame.Replay();

    [Benchmark]
    public void Render() => _emulator.Render(_picture);

    /// <summary>The least that any renderer has to do.</summary>
    [Benchmark]
    public void FillPicture() => _picture.AsSpan().Fill(0xFF123456);

    private static (BusEmulator, int, Func<IBus, DisplayDriver>) Rig(BusEmulator emulator, int bits, Func<IBus, DisplayDriver> open) =>
        (emulator, bits, open);
}
