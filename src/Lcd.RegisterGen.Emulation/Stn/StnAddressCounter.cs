namespace Lcd.RegisterGen.Emulation;

/// <summary>The host's way into RAM: the page register, the column counter, read-modify-write and the bus holder.</summary>
internal sealed class StnAddressCounter(StnFacts facts, StnRam ram, FindingLog log)
{
    // The counter counts bytes, of which a column may have two.
    private int _address;
    private int? _returnAddress;
    private bool _lastColumnWritten;
    private byte _busHolder;

    public int Page { get; private set; }

    public int Column => _address / facts.BytesPerColumn;

    /// <summary>ADC: whether column 0 is the last segment.</summary>
    public bool Mirrored { get; set; }

    public bool IsModifying => _returnAddress is not null;

    public void SetPage(int page) => (Page, _lastColumnWritten) = (page, false);

    public void SetColumnHigh(int column) => MoveTo((column + (Column % facts.ColumnStep)) * facts.BytesPerColumn);

    public void SetColumnLow(int offset) => MoveTo((Column - (Column % facts.ColumnStep) + offset) * facts.BytesPerColumn);

    public void BeginModify() => _returnAddress = _address;

    public void EndModify()
    {
        if (_returnAddress is { } address)
        {
            MoveTo(address);
            _returnAddress = null;
        }
        else
        {
            log.Report(
                FindingKind.BadSequence,
                $"EndReadModifyWrite has no BeginReadModifyWrite before it ({facts.Sources.ReadModifyWrite}). Send them as a pair.");
        }
    }

    public void Reset()
    {
        SetPage(0);
        MoveTo(0);
        _returnAddress = null;
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        _busHolder = bytes[^1];
        if (!HasRam(bytes.Length))
        {
            return;
        }

        if (facts.ColumnWraps)
        {
            WriteAndWrap(bytes);
        }
        else
        {
            WriteAndStop(bytes);
        }
    }

    /// <summary>A read returns what the access before it left in the bus holder, which is why the first is a dummy.</summary>
    public byte Read()
    {
        byte held = _busHolder;
        if (HasRam(1))
        {
            _busHolder = ram.Read(Page, _address, Mirrored);
            if (!IsModifying)
            {
                MoveTo(facts.ColumnWraps ? (_address + 1) % ram.PageBytes : Math.Min(_address + 1, ram.PageBytes - 1));
            }
        }

        return held;
    }

    private void MoveTo(int address) => (_address, _lastColumnWritten) = (address, false);

    private void WriteAndWrap(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            int run = Math.Min(bytes.Length, ram.PageBytes - _address);
            ram.Write(Page, _address, bytes[..run], Mirrored);
            _address = _address + run == ram.PageBytes ? 0 : _address + run;
            bytes = bytes[run..];
        }
    }

    private void WriteAndStop(ReadOnlySpan<byte> bytes)
    {
        int last = ram.PageBytes - 1;
        int run = Math.Min(bytes.Length, ram.PageBytes - _address);
        int overwrites = bytes.Length - run + (_lastColumnWritten ? 1 : 0);
        ram.Write(Page, _address, bytes[..run], Mirrored);
        _lastColumnWritten = _address + run > last;
        _address = Math.Min(_address + run, last);
        if (overwrites > 0)
        {
            ram.Write(Page, last, bytes[^1..], Mirrored);
            log.Report(
                FindingKind.BadSequence,
                $"The column stops at {last}, so further data overwrites that column ({facts.Sources.Addresses}). "
                + "Set the page and the column again for each page.",
                overwrites);
        }
    }

    private bool HasRam(int accesses)
    {
        if (Page <= facts.IconPage && _address < ram.PageBytes)
        {
            return true;
        }

        log.Report(
            FindingKind.AddressOutOfRange,
            $"There is no RAM at page {Page}, column {Column} ({facts.Sources.Addresses}). "
            + $"Set a page from 0 to {facts.IconPage}, and both halves of a column from 0 to {facts.Columns - 1}.",
            accesses);
        return false;
    }
}
