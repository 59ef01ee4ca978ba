using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The scan-out: which row of GRAM each gate shows, and how dark each code makes the glass.</summary>
internal static class Scanner
{
    public static void Draw(GraphicsRam gram, in ScanSettings scan, Span<uint> picture)
    {
        for (int gate = 0; gate < gram.Rows; gate++)
        {
            var pixels = picture.Slice(gate * gram.Columns, gram.Columns);
            if (LineOn(gate, scan) is not { } line)
            {
                pixels.Fill(Pixel.White);
            }
            else if (RowOn(line, gram.Rows, scan) is { } row)
            {
                DrawRow(gram.Row(row), scan, pixels);
            }
            else
            {
                pixels.Fill(scan.BlackOutsideScreens ? Pixel.Black : Pixel.White);
            }
        }
    }

    public static bool ShowsAnyRow(int rows, ScanSettings scan) =>
        Enumerable.Range(0, rows).Any(gate => LineOn(gate, scan) is { } line && RowOn(line, rows, scan) is not null);

    /// <summary>When in the scan a gate is opened, if it ever is.</summary>
    private static int? LineOn(int gate, in ScanSettings scan)
    {
        int place = gate - scan.LowestGate;
        if (place < 0 || place >= scan.Lines)
        {
            return null;
        }

        int line = scan.SplitGates ? (place / 2) + (place % 2 * (scan.Lines / 2)) : place;
        return scan.MirrorGates ? scan.Lines - 1 - line : line;
    }

    private static int? RowOn(int line, int rows, in ScanSettings scan)
    {
        if (scan.First.Lines.Contains(line))
        {
            return (line + scan.First.Scroll) % rows;
        }

        return scan.Second is { } second && second.Lines.Contains(line) ? (line + second.Scroll) % rows : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DrawRow(ReadOnlySpan<uint> cells, in ScanSettings scan, Span<uint> pixels)
    {
        ref uint source = ref MemoryMarshal.GetReference(cells[..pixels.Length]);
        ref uint target = ref MemoryMarshal.GetReference(pixels);
        Vector<uint> flip = new(scan.Reverse ? Pixel.Black : Pixel.White), lowBits = new(0x030303);
        bool eightColors = scan.EightColors, mirror = scan.MirrorDots;

        // A row is longer than any vector. The last step overlaps the one before it, so that no scalar tail is needed.
        nuint last = checked((nuint)(pixels.Length - Vector<uint>.Count));
        for (nuint at = 0; ; at = Math.Min(at + (nuint)Vector<uint>.Count, last))
        {
            var cell = Vector.LoadUnsafe(ref source, at);
            if (eightColors)
            {
                // Each dot's top bit fills its byte.
                cell &= new Vector<uint>(0x808080);
                cell = (cell << 1) - (cell >>> 7);
            }

            if (mirror)
            {
                cell = (cell & new Vector<uint>(0xFF00)) | (cell >>> 16) | ((cell & new Vector<uint>(0xFF)) << 16);
            }

            ((cell | ((cell >>> 6) & lowBits)) ^ flip).StoreUnsafe(ref target, at);
            if (at == last)
            {
                break;
            }
        }

        if (mirror)
        {
            pixels.Reverse();
        }
    }
}
