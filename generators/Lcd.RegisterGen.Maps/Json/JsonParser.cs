using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Lcd.RegisterGen.Maps.Reading;

namespace Lcd.RegisterGen.Maps.Json;

/// <summary>
/// JSON with comments and trailing commas, keeping every value's line and column. System.Text.Json keeps no positions, and
/// loading it in a compiler host is a known source of failures.
/// </summary>
internal sealed class JsonParser
{
    private const char End = '\uFFFF';
    private const string EncodingAdvice = "Save the map as UTF-8, or as UTF-16 with a byte-order mark.";

    private static readonly Regex NumberSyntax = new(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?$");

    private readonly string _text;
    private readonly ErrorList _errors;
    private int _at;
    private int _line = 1;
    private int _lineStart;
    private int _values;

    private JsonParser(string text, ErrorList errors)
    {
        (_text, _errors) = (text, errors);
        _at = _lineStart = Peek() == '\uFEFF' ? 1 : 0;
    }

    public static JsonNode Parse(string text, ErrorList errors)
    {
        var parser = new JsonParser(text, errors);
        var root = parser.Value(depth: 0);
        parser.SkipBlanks();
        return parser._at == text.Length ? root : throw parser.Expected("the end of the file");
    }

    private char Peek(int ahead = 0) => _at + ahead < _text.Length ? _text[_at + ahead] : End;

    private Place From(int start, int length) => new(start, Math.Min(length, _text.Length - start), _line, start - _lineStart + 1);

    private ReadingStoppedException Fail(Place place, string message) => _errors.Stop(MapErrorKind.Syntax, place, message);

    private ReadingStoppedException Expected(string what) => Fail(From(_at, 1), Peek() switch
    {
        _ when _at >= _text.Length => $"Expected {what}, but the file ends here.",
        '\0' or '\uFFFD' => "This is not text. " + EncodingAdvice,
        var c when char.IsControl(c) || char.IsSurrogate(c) => $"Expected {what}, not U+{(int)c:X4}.",
        var c => $"Expected {what}, not '{c}'.",
    });

    private JsonNode Value(int depth)
    {
        SkipBlanks();
        if (++_values > MapLimits.Values)
        {
            throw _errors.Stop(MapErrorKind.Limit, From(_at, 1), $"A map has at most {MapLimits.Values} JSON values.");
        }

        return Peek() switch
        {
            '{' => Container(JsonKind.Object, '}', depth + 1),
            '[' => Container(JsonKind.Array, ']', depth + 1),
            '"' => String(),
            _ => Word(),
        };
    }

    private JsonNode Container(JsonKind kind, char close, int depth)
    {
        var place = From(_at++, 1);
        if (depth > MapLimits.Nesting)
        {
            throw _errors.Stop(MapErrorKind.Limit, place, $"JSON nests at most {MapLimits.Nesting} levels deep.");
        }

        var items = new List<JsonNode>();
        var keys = kind == JsonKind.Object ? new Dictionary<string, Place>() : null;
        for (SkipBlanks(); Peek() != close; SkipBlanks())
        {
            if (items.Count == MapLimits.ListItems)
            {
                throw _errors.Stop(MapErrorKind.Limit, From(_at, 1), $"A list has at most {MapLimits.ListItems} items.");
            }

            if ((keys is null ? Value(depth) : Member(keys, depth)) is { } item)
            {
                items.Add(item);
            }

            SkipBlanks();
            _at += Peek() == ',' ? 1 : Peek() == close ? 0 : throw Expected($"',' or '{close}'");
        }

        _at++;
        return new JsonNode(kind, place) { Items = items };
    }

    private JsonNode? Member(Dictionary<string, Place> keys, int depth)
    {
        var key = Peek() == '"' ? String() : throw Expected("a key in double quotes");
        SkipBlanks();
        _at += Peek() == ':' ? 1 : throw Expected("':'");
        var value = Value(depth);
        if (keys.TryGetValue(key.Text, out var first))
        {
            _errors.Add(MapErrorKind.RepeatedKey, key.Place, $"The key '{key.Text}' already stands at {first}.");
            return null;
        }

        keys.Add(key.Text, key.Place);
        value.Key = key;
        return value;
    }

    private JsonNode Word()
    {
        int start = _at;
        while (char.IsLetterOrDigit(Peek()) || Peek() is '-' or '+' or '.' or '_')
        {
            if (++_at - start > MapLimits.NameLength)
            {
                throw _errors.Stop(MapErrorKind.Limit, From(start, 1), $"A number has at most {MapLimits.NameLength} characters.");
            }
        }

        string word = _text.Substring(start, _at - start);
        var place = From(start, word.Length);
        return word switch
        {
            "" => throw Expected("a value"),
            "true" or "false" => new JsonNode(JsonKind.Boolean, place, word),
            "null" => new JsonNode(JsonKind.Null, place, word),
            _ when NumberSyntax.IsMatch(word) => new JsonNode(JsonKind.Number, place, word),
            _ => throw Fail(place, $"'{word}' is not JSON. Put it in double quotes: \"{word}\"."),
        };
    }

    private JsonNode String()
    {
        int start = _at++;
        var text = new StringBuilder();
        for (char c = Peek(); c != '"'; c = Peek())
        {
            if (_at >= _text.Length || c is '\n' or '\r')
            {
                throw Fail(From(start, _at - start), "This string has no closing quote on its line.");
            }

            if (c is '\0' or '\uFFFD')
            {
                throw Fail(From(_at, 1), "This character is not valid UTF-8. " + EncodingAdvice);
            }

            if (text.Length == MapLimits.TextLength)
            {
                throw _errors.Stop(MapErrorKind.Limit, From(start, 1), $"A string has at most {MapLimits.TextLength} characters.");
            }

            text.Append(c == '\\' ? Escape() : _text[_at++]);
        }

        _at++;
        return new JsonNode(JsonKind.String, From(start, _at - start), text.ToString());
    }

    private char Escape()
    {
        int simple = "\"\\/bfnrt".IndexOf(Peek(1));
        if (simple >= 0)
        {
            _at += 2;
            return "\"\\/\b\f\n\r\t"[simple];
        }

        if (Peek(1) == 'u' && _at + 6 <= _text.Length
            && ushort.TryParse(_text.Substring(_at + 2, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ushort code))
        {
            _at += 6;
            return (char)code;
        }

        throw Fail(From(_at, 1), "This is not a JSON escape. Write a backslash as \\\\.");
    }

    private void SkipBlanks()
    {
        while (true)
        {
            if (char.IsWhiteSpace(Peek()))
            {
                Advance();
            }
            else if (Peek() == '/' && Peek(1) == '/')
            {
                while (_at < _text.Length && Peek() is not ('\n' or '\r'))
                {
                    _at++;
                }
            }
            else if (Peek() == '/' && Peek(1) == '*')
            {
                int close = _text.IndexOf("*/", _at + 2, StringComparison.Ordinal);
                int end = close >= 0 ? close + 2 : throw Fail(From(_at, 2), "This comment is never closed with */.");
                while (_at < end)
                {
                    Advance();
                }
            }
            else
            {
                return;
            }
        }
    }

    private void Advance()
    {
        char c = _text[_at++];
        if (c == '\n' || (c == '\r' && Peek() != '\n'))
        {
            (_line, _lineStart) = (_line + 1, _at);
        }
    }
}
