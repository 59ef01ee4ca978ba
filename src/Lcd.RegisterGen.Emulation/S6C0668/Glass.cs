using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Emulation.S6C0668;

/// <summary>A normally white TFT panel with its gate driver. Each line keeps the levels that it was last driven to.</summary>
internal sealed class Glass(int outputs, int gateLines)
{
    private const byte Undriven = (1 << S6C0668Chip.BitsPerDot) - 1;

    private readonly List<byte[]> _lines = [];
    private int _gate;

    /// <summary>The lines that the gate driver has reached.</summary>
    public int Height => _lines.Count;

    /// <summary>Whether any line has been driven since the glass was last discharged.</summary>
    public bool IsCharged { get; private set; }

    public void StartFrame() => _gate = 0;

    /// <summary>Moves the gate on by a line, which takes the levels if the outputs are driven.</summary>
    public void Advance(ReadOnlySpan<byte> levels, bool areDriven)
    {
        if (_gate == _lines.Count)
        {
            _lines.Add(new byte[outputs]);
            Array.Fill(_lines[_gate], Undriven);
        }

        if (areDriven)
        {
            levels.CopyTo(_lines[_gate]);
            IsCharged = true;
        }

        _gate = (_gate + 1) % gateLines;
    }

    public void Discharge()
    {
        _lines.ForEach(line => Array.Fill(line, Undriven));
        IsCharged = false;
    }

    public void ScanOut(Span<uint> pixels)
    {
        int at = 0;
        foreach (byte[] line in _lines)
        {
            for (int dot = 0; dot < line.Length; dot += 3)
            {
                // All three levels at once: c << 2 | c >> 4.
                uint levels = (uint)((line[dot] << 16) | (line[dot + 1] << 8) | line[dot + 2]);
                pixels[at++] = 0xFF000000 | (levels << 2) | ((levels >> 4) & 0x030303);
            }
        }
    }
}
