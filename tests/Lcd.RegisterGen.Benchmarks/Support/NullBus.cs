using System.Runtime.CompilerServices;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>Counts bytes and drops them. The writes are not inlined, or the JIT would see that nobody needs the bytes built.</summary>
internal class NullBus : IBus
{
    public long Bytes { get; set; }

    public bool CanRead => false;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public virtual void WriteCommand(ReadOnlySpan<byte> bytes) => Bytes += bytes.Length;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public virtual void WriteData(ReadOnlySpan<byte> bytes) => Bytes += bytes.Length;

    public void ReadStatus(Span<byte> bytes) => throw new NotSupportedException();

    public void ReadData(Span<byte> bytes) => throw new NotSupportedException();

    public virtual void Reset()
    {
    }

    public virtual void Wait(TimeSpan duration)
    {
    }
}
