using System.Runtime.InteropServices;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The graphics RAM, row by row, in the form that <see cref="Pixel"/> describes.</summary>
internal sealed class GraphicsRam
{
    private readonly uint[] _cells;
    private readonly int? _noiseSeed;

    public GraphicsRam(int columns, int rows, int? noiseSeed)
    {
        (Columns, Rows, _noiseSeed) = (columns, rows, noiseSeed);
        _cells = new uint[columns * rows];
        LosePower();
    }

    public int Columns { get; }

    public int Rows { get; }

    public Span<uint> Cells => _cells;

    /// <summary>Whether some dot is neither fully on nor fully off.</summary>
    public bool HoldsShades => Array.Exists(_cells, cell => ((cell ^ (cell >> 1)) & (Pixel.CodeBits >> 1) & Pixel.CodeBits) != 0);

    public Span<uint> Row(int y) => _cells.AsSpan(y * Columns, Columns);

    public bool Contains(int x, int y) => x < Columns && y < Rows;

    public void LosePower()
    {
        if (_noiseSeed is not { } seed)
        {
            Cells.Clear();
            return;
        }

        new Random(seed).NextBytes(MemoryMarshal.AsBytes(Cells));
        foreach (ref uint cell in Cells)
        {
            cell &= Pixel.CodeBits;
        }
    }
}
