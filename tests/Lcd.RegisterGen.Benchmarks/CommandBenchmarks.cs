using Iot.Device.Ssd13xx;
using Iot.Device.Ssd13xx.Commands;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>Builds a command and sends it. Both chips set their contrast with 0x81 and a level.</summary>
public class CommandBenchmarks : IDisposable
{
    private readonly Ssd1306 _peer = new(new NullI2cDevice(), 128, 64);
    private readonly S1D15605Device _commands = new(new NullBus());
    private readonly S6D0144Device _registers = new(new NullBus());
    private int _calls;

    private int NextLevel => _calls++ & 63;

    [Benchmark(Baseline = true)]
    public void Ssd1306Contrast() => _peer.SendCommand(new SetContrastControlForBank0((byte)NextLevel));

    [Benchmark]
    public void S1D15605Contrast() => _commands.SetContrast(NextLevel);

    /// <summary>Twice the bytes in two transfers, and the word is kept for <c>Modify</c>.</summary>
    [Benchmark]
    public void S6D0144Register() => _registers.Write(new GramAddress { X = NextLevel, Y = 7 });

    public void Dispose()
    {
        _peer.Dispose();
        GC.SuppressFinalize(this);
    }
}
