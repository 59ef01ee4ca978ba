using System.Numerics;
using System.Runtime.InteropServices;

namespace Lcd.RegisterGen.Emulation;

/// <summary>Which RAM lines go to which commons, and in what shades.</summary>
internal readonly record struct ScanSettings(int StartLine, int FirstCommon, int Lines, bool Reversed, bool Icons, Shades Shades);

/// <summary>The scan-out: RAM to pixels, a row for each common and the icon line last.</summary>
internal sealed class StnScan(StnFacts facts, StnRam ram)
{
    public void Render(Span<uint> pixels, in ScanSettings scan)
    {
        int width = facts.Columns;
        int commons = facts.Commons - 1;
        int lines = Math.Min(scan.Lines, commons - scan.FirstCommon);
        int top = scan.Reversed ? commons - scan.FirstCommon - lines : scan.FirstCommon;
        pixels[..(top * width)].Fill(Shades.Unlit);
        pixels[((top + lines) * width)..].Fill(Shades.Unlit);

        // A page is widened once, to a lane for each column, and then serves eight rows.
        Span<uint> columns = stackalloc uint[ram.PaddedPage(0).Length / facts.BytesPerColumn];
        for (int row = 0; row < lines; row++)
        {
            var (page, bit) = Math.DivRem((scan.StartLine + row) % facts.RamLines, facts.LinesPerPage);
            if (row == 0 || bit == 0)
            {
                Widen(page, columns);
            }

            int common = top + (scan.Reversed ? lines - 1 - row : row);
            Shade(columns, bit, scan.Shades, pixels.Slice(common * width, width));
        }

        if (scan.Icons)
        {
            Widen(facts.IconPage, columns);
            Shade(columns, 0, scan.Shades, pixels[(commons * width)..]);
        }
    }

    private void Widen(int page, Span<uint> columns)
    {
        var wide = MemoryMarshal.Cast<uint, Vector<uint>>(columns);
        var packed = MemoryMarshal.Cast<byte, Vector<byte>>(ram.PaddedPage(page));
        for (int i = 0; i < packed.Length; i++)
        {
            if (facts.BytesPerColumn == 1)
            {
                Vector.Widen(packed[i], out var lower, out var upper);
                Vector.Widen(lower, out wide[4 * i], out wide[(4 * i) + 1]);
                Vector.Widen(upper, out wide[(4 * i) + 2], out wide[(4 * i) + 3]);
            }
            else
            {
                Vector.Widen(Vector.AsVectorUInt16(packed[i]), out wide[2 * i], out wide[(2 * i) + 1]);
            }
        }
    }

    private void Shade(ReadOnlySpan<uint> columns, int bit, Shades shades, Span<uint> row)
    {
        // A column's first byte, the low one of its lane, has the gray's high bit. With one byte, that bit stands for both.
        var highBit = new Vector<uint>(1u << bit);
        var lowBit = new Vector<uint>(1u << (bit + (facts.LinesPerPage * (facts.BytesPerColumn - 1))));
        Vector<uint> white = new(shades.White), light = new(shades.Light), dark = new(shades.Dark), black = new(shades.Black);

        // The last vector overlaps the one before it where the row is not a whole number of them.
        ref uint source = ref MemoryMarshal.GetReference(columns[..row.Length]);
        ref uint target = ref MemoryMarshal.GetReference(row);
        nuint last = checked((nuint)(row.Length - Vector<uint>.Count));
        for (nuint next = 0; next < (nuint)row.Length; next += (nuint)Vector<uint>.Count)
        {
            nuint x = Math.Min(next, last);
            var dots = Vector.LoadUnsafe(ref source, x);
            var low = Vector.Equals(dots & lowBit, lowBit);
            Vector.ConditionalSelect(
                Vector.Equals(dots & highBit, highBit),
                Vector.ConditionalSelect(low, black, dark),
                Vector.ConditionalSelect(low, light, white)).StoreUnsafe(ref target, x);
        }
    }
}
