namespace Lcd.RegisterGen;

/// <summary>Keeps what is written to it, to send later: the inside of a sequence.</summary>
internal sealed class StoredBus : IBus
{
    private readonly List<(TraceEvent Event, byte[] Bytes, TimeSpan Duration)> _steps = [];

    public bool CanRead => false;

    public void WriteCommand(ReadOnlySpan<byte> bytes) => _steps.Add((TraceEvent.Command, bytes.ToArray(), default));

    public void WriteData(ReadOnlySpan<byte> bytes) => _steps.Add((TraceEvent.Data, bytes.ToArray(), default));

    public void ReadStatus(Span<byte> bytes) => ReadData(bytes);

    public void ReadData(Span<byte> bytes) => throw new NotSupportedException("A sequence cannot read.");

    public void Reset() => _steps.Add((TraceEvent.Reset, [], default));

    public void Wait(TimeSpan duration) => _steps.Add((TraceEvent.Delay, [], duration));

    public void SendTo(IBus bus)
    {
        // The count is fixed first, so that a sequence can be appended to itself.
        for (int i = 0, count = _steps.Count; i < count; i++)
        {
            var (kind, bytes, duration) = _steps[i];
            switch (kind)
            {
                case TraceEvent.Command:
                    bus.WriteCommand(bytes);
                    break;
                case TraceEvent.Data:
                    bus.WriteData(bytes);
                    break;
                case TraceEvent.Reset:
                    bus.Reset();
                    break;
                default:
                    bus.Wait(duration);
                    break;
            }
        }
    }
}
