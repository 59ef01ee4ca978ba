using System.Numerics;
using System.Runtime.InteropServices;

namespace Lcd.RegisterGen.Emulation;

/// <summary>Display RAM in segment order: ADC mirrors an access, not what is already stored.</summary>
internal sealed class StnRam
{
    private readonly StnFacts _facts;
    private readonly int? _noiseSeed;
    private readonly int _stride;
    private readonly byte[] _bytes;

    public StnRam(StnFacts facts, int? noiseSeed)
    {
        (_facts, _noiseSeed) = (facts, noiseSeed);
        PageBytes = facts.Columns * facts.BytesPerColumn;
        _stride = (PageBytes + Vector<byte>.Count - 1) / Vector<byte>.Count * Vector<byte>.Count;
        _bytes = new byte[_stride * (facts.IconPage + 1)];
        PowerUp();
    }

    public int PageBytes { get; }

    public bool IsClear => !_bytes.AsSpan().ContainsAnyExcept((byte)0);

    /// <summary>A page, padded to whole vectors so that the scan needs no tail.</summary>
    public Span<byte> PaddedPage(int page) => _bytes.AsSpan(page * _stride, _stride);

    public void PowerUp()
    {
        Array.Clear(_bytes);
        if (_noiseSeed is { } seed)
        {
            // Page by page, so that the noise does not depend on the padding, and so on the processor.
            var noise = new Random(seed);
            for (int page = 0; page <= _facts.IconPage; page++)
            {
                noise.NextBytes(PaddedPage(page)[..PageBytes]);
            }
        }
    }

    public byte Read(int page, int address, bool mirrored)
    {
        byte stored = PaddedPage(page)[mirrored ? Mirror(address) : address];

        // The icon page has one line, so its other bits have no cells.
        return page == _facts.IconPage ? (byte)(stored & 1) : stored;
    }

    /// <summary>Stores a run that ends inside the page.</summary>
    public void Write(int page, int address, ReadOnlySpan<byte> bytes, bool mirrored)
    {
        var target = PaddedPage(page)[..PageBytes];
        if (!mirrored)
        {
            bytes.CopyTo(target[address..]);
        }
        else if (bytes.Length == 1)
        {
            target[Mirror(address)] = bytes[0];
        }
        else
        {
            // Turning the whole columns that the run touches leaves a half-written column's other byte as it was.
            int size = _facts.BytesPerColumn;
            int skipped = address % size;
            int length = (skipped + bytes.Length + size - 1) / size * size;
            var columns = target.Slice(PageBytes - (address - skipped) - length, length);
            if (length != bytes.Length)
            {
                Reverse(columns);
            }

            bytes.CopyTo(columns[skipped..]);
            Reverse(columns);
        }
    }

    private int Mirror(int address) => PageBytes - _facts.BytesPerColumn - address + (2 * (address % _facts.BytesPerColumn));

    private void Reverse(Span<byte> columns)
    {
        if (_facts.BytesPerColumn == 1)
        {
            columns.Reverse();
        }
        else
        {
            MemoryMarshal.Cast<byte, ushort>(columns).Reverse();
        }
    }
}
