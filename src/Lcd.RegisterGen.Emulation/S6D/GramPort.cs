using System.Buffers.Binary;
using System.Drawing;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The way into and out of GRAM: color swap, burst buffer, logic and compare, write mask, window and read latch.</summary>
internal sealed class GramPort(GraphicsRam gram, Citations cite, FindingLog log)
{
    // A pixel that came while VLD was high takes its place in a burst and moves the address, but is not stored.
    private const uint Invalid = 0x80000000;

    private readonly AddressCounter _counter = new();
    private readonly List<uint> _group = [];
    private readonly uint[] _column = new uint[gram.Rows];
    private readonly string _outOfRange =
        $"GRAM was accessed outside its {gram.Columns} x {gram.Rows} pixels ({cite.Gram}). Keep the address and the window inside them.";

    private readonly string _outsideWindow =
        $"A pixel outside the window was dropped ({cite.Window}). Set GramAddress to a point inside the window after setting the window.";

    private GramSettings _settings;
    private uint _latch;
    private int _topRow = int.MaxValue;

    public Point Address
    {
        get => _counter.Address;
        set => _counter.Address = value;
    }

    /// <summary>The level of the S6D0114's VLD pin.</summary>
    public bool DataInvalid { get; set; }

    public string? Unfinished => _group.Count == 0
        ? null
        : $"A burst ended after {_group.Count} of {_settings.Group} words, and those pixels are lost (Page 96). Pad it with dummy words.";

    public void Configure(in GramSettings settings)
    {
        _settings = settings;
        _counter.Configure(settings);
    }

    public void EndBurst()
    {
        if (Unfinished is { } message)
        {
            log.Report(FindingKind.Truncated, message);
            _group.Clear();
        }
    }

    /// <summary>The lowest-numbered row that was stored to since the last call, if any.</summary>
    public int? TakeTopRow()
    {
        (int row, _topRow) = (_topRow, int.MaxValue);
        return row == int.MaxValue ? null : row;
    }

    /// <summary>Returns the latch and then loads it, so the first read at an address gives whatever was read before.</summary>
    public uint Read()
    {
        uint stale = _latch;
        var at = Address;
        if (_settings.Group > 1)
        {
            log.Report(FindingKind.Ignored, "GRAM cannot be read during four-word bursts (Table 31). Clear EntryMode.Burst first.");
        }
        else if (gram.Contains(at.X, at.Y))
        {
            _latch = gram.Cells[OffsetOf(at)];
        }
        else
        {
            log.Report(FindingKind.AddressOutOfRange, _outOfRange);
        }

        return stale;
    }

    public void Write(uint cell)
    {
        cell = DataInvalid ? Invalid : _settings.SwapRedBlue ? Pixel.SwapRedBlue(cell) : cell;
        if (_settings.Group == 1)
        {
            Store(cell);
            return;
        }

        _group.Add(cell);
        if (_group.Count == _settings.Group)
        {
            foreach (uint member in _group)
            {
                Store(member);
            }

            _group.Clear();
        }
    }

    /// <summary>Does what <see cref="Write(uint)"/> would for each RGB565 word, a run at a time where it can.</summary>
    public void Write(ReadOnlySpan<byte> words)
    {
        bool plain = !DataInvalid && _settings is { Operation: PixelOperation.Replace, Keep: 0 };
        while (!words.IsEmpty)
        {
            int taken = plain && _group.Count == 0 ? StoreRun(words) : 0;
            if (taken == 0)
            {
                Write(Pixel.FromRgb565(BinaryPrimitives.ReadUInt16BigEndian(words)));
                taken = 1;
            }

            words = words[(2 * taken)..];
        }
    }

    private static int Room(int position, Band window, int size, bool increment) =>
        1 + (increment ? Math.Min(window.End, size - 1) - position : position - window.Start);

    private int OffsetOf(Point at) => (at.Y * gram.Columns) + (_settings.Mirror ? gram.Columns - 1 - at.X : at.X);

    private int StoreRun(ReadOnlySpan<byte> words)
    {
        var at = Address;
        if (!gram.Contains(at.X, at.Y) || !_settings.Columns.Contains(at.X) || !_settings.Rows.Contains(at.Y))
        {
            return 0;
        }

        return _settings.Vertical ? StoreColumn(words, at) : StoreRows(words, at);
    }

    private int StoreRows(ReadOnlySpan<byte> words, Point at)
    {
        int count = Math.Min(words.Length / 2, Room(at.X, _settings.Columns, gram.Columns, _settings.IncrementX)) & -_settings.Group;
        if (count == 0)
        {
            return 0;
        }

        bool backwards = _settings.IncrementX == _settings.Mirror;
        if (count == gram.Columns && !backwards && _settings.IncrementY && _settings.Columns.End < gram.Columns)
        {
            // Whole rows follow one another in memory.
            int rows = Math.Min(words.Length / 2 / count, Room(at.Y, _settings.Rows, gram.Rows, increment: true));
            count *= rows;
            _counter.AdvanceRows(rows);
        }
        else
        {
            _counter.Advance(count);
        }

        var run = gram.Cells.Slice(OffsetOf(at) - (backwards ? count - 1 : 0), count);
        Pixel.FromRgb565(words, run, _settings.SwapRedBlue);
        if (backwards)
        {
            run.Reverse();
        }

        _topRow = Math.Min(_topRow, at.Y);
        return count;
    }

    private int StoreColumn(ReadOnlySpan<byte> words, Point at)
    {
        var run = _column.AsSpan(0, Math.Min(words.Length / 2, Room(at.Y, _settings.Rows, gram.Rows, _settings.IncrementY)));
        Pixel.FromRgb565(words, run, _settings.SwapRedBlue);
        var cells = gram.Cells;
        int offset = OffsetOf(at), stride = _settings.IncrementY ? gram.Columns : -gram.Columns;
        foreach (uint cell in run)
        {
            cells[offset] = cell;
            offset += stride;
        }

        _topRow = Math.Min(_topRow, _settings.IncrementY ? at.Y : at.Y - run.Length + 1);
        _counter.Advance(run.Length);
        return run.Length;
    }

    private void Store(uint cell)
    {
        var at = Address;
        _counter.Advance(1);
        if (!gram.Contains(at.X, at.Y))
        {
            log.Report(FindingKind.AddressOutOfRange, _outOfRange);
        }
        else if (!_counter.Columns.Contains(at.X) || !_settings.Rows.Contains(at.Y))
        {
            log.Report(FindingKind.Ignored, _outsideWindow);
        }
        else if (cell != Invalid && _settings.Columns.Contains(at.X) && Operate(cell) is { } result)
        {
            ref uint target = ref gram.Cells[OffsetOf(at)];
            target = (target & _settings.Keep) | (result & ~_settings.Keep);
            _topRow = Math.Min(_topRow, at.Y);
        }
    }

    private uint? Operate(uint cell) => _settings.Operation switch
    {
        PixelOperation.Or => cell | _latch,
        PixelOperation.And => cell & _latch,
        PixelOperation.Xor => cell ^ _latch,
        PixelOperation.ReplaceIfEqual when cell != _settings.Compare => null,
        PixelOperation.ReplaceIfDifferent when cell == _settings.Compare => null,
        _ => cell,
    };
}
