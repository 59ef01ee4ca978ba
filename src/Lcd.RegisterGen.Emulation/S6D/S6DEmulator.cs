using System.Drawing;
using Lcd.RegisterGen.Emulation.S6D;

namespace Lcd.RegisterGen.Emulation;

/// <summary>What the <see cref="S6D0144Emulator"/> and the <see cref="S6D0114Emulator"/> have in common.</summary>
/// <remarks>
/// As an <see cref="IBus"/> it takes 16-bit words, high byte first, on any board: there is no start byte, and a GRAM read
/// begins with one dummy word. A board with a 9- or 18-bit bus also takes pixels through <see cref="IWideBus"/>.
/// </remarks>
public abstract class S6DEmulator : BusEmulator, IWideBus
{
    private readonly HostPort _host;
    private readonly RgbPort _rgb;

    private protected S6DEmulator(Func<FindingLog, ChipModel> model)
    {
        Model = model(Log);
        Controller = new Controller(Model, Log);
        _host = new HostPort(Model, Controller, Log);
        _rgb = new RgbPort(Model, Controller, Log);
        Pins = new HostPins(Model, Controller, _host, Log);
    }

    /// <inheritdoc/>
    public override int Width => Model.Facts.Columns;

    /// <inheritdoc/>
    public override int Height => Model.Facts.Rows;

    /// <inheritdoc/>
    public override int WordBits => HostPort.WordBits;

    /// <inheritdoc/>
    public override IChipPins Pins { get; }

    /// <inheritdoc/>
    public override bool CanRead => true;

    /// <summary>The host interface in use: the board's, unless a register overrides it.</summary>
    public S6DInterface Interface => Model.Interface;

    /// <summary>The address counter: where the next pixel goes.</summary>
    public Point Address => Controller.Port.Address;

    /// <summary>The levels that the registers give on this board, whether or not the supplies run yet.</summary>
    public S6DLevels Levels => Model.Levels;

    /// <summary>The voltage of each gray level, from <see cref="Levels"/> and the gamma registers.</summary>
    public GammaCurve Gamma => Model.Gamma;

    /// <summary>Frames a second while the display runs: from the oscillator, or from VSYNC where that times the scan.</summary>
    public double FrameRate => Controller.Clock.FrameRate;

    private protected ChipModel Model { get; }

    private protected Controller Controller { get; }

    /// <summary>What GRAM holds, whether or not it shows: 6 bits each of red, green and blue, red highest.</summary>
    public int GramAt(int x, int y)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)x, (uint)Width, nameof(x));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)y, (uint)Height, nameof(y));
        return (int)Pixel.ToRgb666(Controller.Gram.Row(y)[x]);
    }

    /// <inheritdoc/>
    public override void WriteCommand(ReadOnlySpan<byte> bytes) => _host.WriteBytes(data: false, bytes);

    /// <inheritdoc/>
    public override void WriteData(ReadOnlySpan<byte> bytes) => _host.WriteBytes(data: true, bytes);

    /// <inheritdoc/>
    public override void ReadStatus(Span<byte> bytes) => _host.ReadBytes(data: false, bytes);

    /// <inheritdoc/>
    public override void ReadData(Span<byte> bytes) => _host.ReadBytes(data: true, bytes);

    /// <inheritdoc/>
    public void WriteWide(ReadOnlySpan<uint> transfers, int bits)
    {
        if (_host.HasLines(bits, transfers.Length))
        {
            foreach (uint transfer in transfers)
            {
                _host.Write(data: true, transfer);
            }
        }
    }

    /// <inheritdoc/>
    public void ReadWide(Span<uint> transfers, int bits)
    {
        bool wired = _host.HasLines(bits, transfers.Length);
        foreach (ref uint transfer in transfers)
        {
            transfer = wired ? _host.Read(data: true) : 0;
        }
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        _host.EndTransfer();
        Controller.Reset();
    }

    /// <summary>A falling edge of VSYNC. It starts a frame, and on the RGB interface returns to the address that was last set.</summary>
    public void Vsync() => _rgb.Vsync();

    /// <summary>One edge of DOTCLK on the RGB interface. The chip takes it if the registers make this edge and this level active.</summary>
    /// <param name="lines">The 6, 16 or 18 data lines in use, the lowest in bit 0.</param>
    /// <param name="enable">The level of the ENABLE pin.</param>
    /// <param name="rising">Whether the edge is a rising one.</param>
    public void ClockRgb(uint lines, bool enable, bool rising = true) => _rgb.Clock(lines, enable, rising);

    /// <summary>Whole dot clocks on the RGB interface with ENABLE active: one for each value of the 6, 16 or 18 data lines.</summary>
    public void WriteRgb(ReadOnlySpan<uint> transfers)
    {
        foreach (uint transfer in transfers)
        {
            _rgb.Write(transfer);
        }
    }

    /// <inheritdoc/>
    protected override void ScanOut(Span<uint> pixels)
    {
        if (Controller.IsLit)
        {
            Scanner.Draw(Controller.Gram, Model.Scan, pixels);
        }
        else
        {
            pixels.Fill(Pixel.White);
        }
    }

    /// <inheritdoc/>
    protected override IEnumerable<Finding> FindingsAtEnd()
    {
        var findings = new[] { _host.Unfinished, _rgb.Unfinished, Controller.Port.Unfinished }
            .OfType<string>()
            .Select(message => new Finding(FindingKind.Truncated, message))
            .ToList();
        if (string.Join("; ", Controller.BlankCauses()) is { Length: > 0 } causes)
        {
            findings.Add(new Finding(FindingKind.BlankDisplay, $"Nothing can be seen: {causes}."));
        }

        return findings;
    }
}
