namespace Lcd.RegisterGen.Tests;

/// <summary>A bus that answers reads from a list, and fails on request.</summary>
internal sealed class ScriptedBus(params byte[] answers) : IBus
{
    private readonly Queue<byte> _answers = new(answers);

    public bool Fails { get; set; }

    public bool CanRead => answers.Length > 0;

    public void WriteCommand(ReadOnlySpan<byte> bytes)
    {
    }

    public void WriteData(ReadOnlySpan<byte> bytes)
    {
        if (Fails)
        {
            throw new IOException("The wire came off.");
        }
    }

    public void ReadStatus(Span<byte> bytes) => ReadData(bytes);

    public void ReadData(Span<byte> bytes)
    {
        foreach (ref byte next in bytes)
        {
            next = _answers.Dequeue();
        }
    }

    public void Reset()
    {
    }

    public void Wait(TimeSpan duration)
    {
    }
}

internal static class Runtime
{
    /// <summary>Hides a constant from the analyzers, so that the run-time check is what gets tested.</summary>
    public static T Value<T>(T value) => value;
}
