using Lcd.RegisterGen.Emulation.Tests.Bar;

namespace Lcd.RegisterGen.Emulation.Tests.Manual;

// snippet: own-emulator
public sealed class BarEmulator : BusEmulator
{
    private readonly BarDecoder _decoder = new();
    private readonly byte[] _ram = new byte[BarChip.Columns];
    private int _column;

    public BarState Registers { get; private set; } = new();

    public override int Width => BarChip.Columns;

    public override int Height => 1;

    public override void Reset()
    {
        _decoder.Reset();
        (Registers, _column) = (new(), 0);
    }

    public override void WriteCommand(ReadOnlySpan<byte> bytes)
    {
        foreach (byte word in bytes)
        {
            var decoded = _decoder.Command(word);
            Log.Report(decoded.Faults);
            Registers.Apply(decoded);
            _column = decoded.Is(out SetColumnCommand set) ? set.Column : _column;
        }
    }

    public override void WriteData(ReadOnlySpan<byte> bytes)
    {
        foreach (byte gray in bytes)
        {
            if (_column < Width)
            {
                _ram[_column++] = gray;
            }
            else
            {
                Log.Report(FindingKind.AddressOutOfRange, "Data ran past the last column. Send SetColumn first.");
            }
        }
    }

    protected override void ScanOut(Span<uint> pixels)
    {
        for (int x = 0; x < Width; x++)
        {
            pixels[x] = 0xFFFFFFFF - (Registers.SetDisplay.On ? 0x010101u * _ram[x] : 0);
        }
    }

    protected override IEnumerable<Finding> FindingsAtEnd() =>
        Registers.SetDisplay.On ? [] : [new(FindingKind.BlankDisplay, "The display is off. Send SetDisplay.")];
}
// end-snippet
