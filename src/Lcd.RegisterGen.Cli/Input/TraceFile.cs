using System.Diagnostics;

namespace Lcd.RegisterGen.Cli.Input;

/// <summary>A trace's text as it streams from a file or standard input. On a terminal, a long read shows how far it is.</summary>
internal sealed class TraceFile : StreamReader
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(250);

    private readonly TextWriter? _progress;
    private long _characters;
    private long _lastShown = Stopwatch.GetTimestamp();
    private int _shownLength;

    private TraceFile(Stream stream, TextWriter? progress)
        : base(stream, bufferSize: 1 << 16) => _progress = progress;

    /// <summary>Hands a trace to <paramref name="read"/>, and turns a fault in its text into an error that names the place.</summary>
    public static void Read(string path, Terminal terminal, Action<TextReader> read)
    {
        using var text = new TraceFile(InputFile.Open(path, terminal), terminal.ShowsProgress ? terminal.Error : null);
        try
        {
            read(text);
        }
        catch (TraceFormatException error)
        {
            throw new InputException($"{InputFile.NameOf(path)}({error.Line},{error.Column}): {error.Message}");
        }
        finally
        {
            text.Show("");
        }
    }

    public override int Read(Span<char> buffer)
    {
        int count = base.Read(buffer);
        _characters += count;
        if (_progress is not null && Stopwatch.GetElapsedTime(_lastShown) > ProgressInterval)
        {
            _lastShown = Stopwatch.GetTimestamp();
            Show(BaseStream is { CanSeek: true, Length: > 0 } file
                ? $"{100 * file.Position / file.Length}% of {file.Length / 1e6:F0} MB"
                : $"{_characters / 1e6:F0} MB read");
        }

        return count;
    }

    private void Show(string line)
    {
        if (line.Length + _shownLength > 0)
        {
            _progress?.Write($"\r{line.PadRight(_shownLength)}\r");
            _shownLength = line.Length;
        }
    }
}
