namespace Lcd.RegisterGen;

/// <summary>A trace cannot be read.</summary>
/// <param name="message">What is wrong, and how to write it.</param>
/// <param name="line">The line, from 1.</param>
/// <param name="column">The column, from 1.</param>
public sealed class TraceFormatException(string message, long line, long column) : FormatException(message)
{
    /// <summary>The line, from 1.</summary>
    public long Line { get; } = line;

    /// <summary>The column, from 1.</summary>
    public long Column { get; } = column;
}
