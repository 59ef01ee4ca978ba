namespace Lcd.RegisterGen;

/// <summary>Cuts a trace into words without ever holding a whole line, which may be of any length.</summary>
internal sealed class TraceTokens(TextReader reader)
{
    private const int End = -1;
    private const string NotText = "This is not text. Save the trace as UTF-8, or as UTF-16 with a byte-order mark.";

    private readonly char[] _buffer = new char[16 * 1024];
    private readonly char[] _token = new char[TraceLimits.TokenLength];
    private int _at;
    private int _filled;
    private int _length;
    private bool _ended;
    private long _line = 1;
    private long _column = 1;

    public long Line { get; private set; }

    public long Column { get; private set; }

    public ReadOnlySpan<char> Text => _token.AsSpan(0, _length);

    /// <summary>Moves to the first word of the next event, if there is one.</summary>
    public bool NextEvent()
    {
        while (!Next())
        {
            if (Peek() == End)
            {
                return false;
            }

            Advance();
        }

        return true;
    }

    /// <summary>Moves to the next word of this event, if there is one.</summary>
    public bool Next()
    {
        SkipBlanks();
        (Line, Column, _length) = (_line, _column, 0);
        for (int c = Peek(); !EndsEvent(c) && (_length == 0 || !EndsWord(c)); c = Peek())
        {
            if (char.IsControl((char)c) || c == '\uFFFD')
            {
                throw new TraceFormatException(NotText, _line, _column);
            }

            if (_length == _token.Length)
            {
                throw Error($"A word of a trace has at most {TraceLimits.TokenLength} characters.");
            }

            _token[_length++] = (char)c;
            _at++;
            _column++;
        }

        return _length > 0;
    }

    /// <summary>Steps over a <c>*</c> if one comes next.</summary>
    public bool TakeStar()
    {
        SkipBlanks();
        bool found = Peek() == '*';
        if (found)
        {
            Advance();
        }

        return found;
    }

    public TraceFormatException Error(string message) => new(message, Line, Column);

    private static bool EndsLine(int c) => c is End or '\n' or '\r';

    private static bool EndsEvent(int c) => EndsLine(c) || c == ';';

    // Joined files have a byte-order mark in the middle, pasted text has zero-width spaces, and DOS ended files with Ctrl-Z.
    private static bool IsBlank(int c) => c is ',' or '\uFEFF' or '\u200B' or '\u001A' || (!EndsLine(c) && char.IsWhiteSpace((char)c));

    private static bool EndsWord(int c) => c is '#' or '/' or '*' || IsBlank(c);

    private void SkipBlanks()
    {
        while (IsBlank(Peek()))
        {
            Advance();
        }

        if (Peek() == '/')
        {
            Advance();
            if (Peek() != '/')
            {
                throw new TraceFormatException("A comment starts with # or //.", _line, _column - 1);
            }
        }
        else if (Peek() != '#')
        {
            return;
        }

        while (!EndsLine(Peek()))
        {
            Advance();
        }
    }

    private int Peek()
    {
        // A terminal gives its end of input once, and would wait for more if it were asked again.
        if (_at == _filled && !_ended)
        {
            (_at, _filled) = (0, reader.Read(_buffer));
            _ended = _filled == 0;
        }

        return _filled == 0 ? End : _buffer[_at];
    }

    private void Advance()
    {
        char c = _buffer[_at++];
        _column++;
        if (c == '\n' || (c == '\r' && Peek() != '\n'))
        {
            (_line, _column) = (_line + 1, 1);
        }
    }
}
