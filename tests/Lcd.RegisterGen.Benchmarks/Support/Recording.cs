namespace Lcd.RegisterGen.Benchmarks;

/// <summary>Passes traffic on, and keeps the writes so that they can be sent again without the driver that made them.</summary>
internal sealed class Recording(IBus next) : NullBus
{
    private readonly List<(bool IsData, byte[] Bytes)> _writes = [];

    public override void WriteCommand(ReadOnlySpan<byte> bytes)
    {
        _writes.Add((false, bytes.ToArray()));
        next.WriteCommand(bytes);
    }

    public override void WriteData(ReadOnlySpan<byte> bytes)
    {
        _writes.Add((true, bytes.ToArray()));
        next.WriteData(bytes);
    }

    public override void Reset() => next.Reset();

    public override void Wait(TimeSpan duration) => next.Wait(duration);

    public void Clear() => _writes.Clear();

    public void Replay()
    {
        foreach (var (isData, bytes) in _writes)
        {
            if (isData)
            {
                next.WriteData(bytes);
            }
            else
            {
                next.WriteCommand(bytes);
            }
        }
    }
}
