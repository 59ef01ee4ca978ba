using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Decode;

/// <summary>Groups a trace's words into steps, holding each word back until it is known what it belongs to.</summary>
internal sealed class TraceDecoder(ChipMap map, Action<Step> emit)
{
    // A payload is listed in pieces of this size, so that memory stays bounded.
    private const int MostRuns = 1 << 16;

    private readonly ChipDecoder _decoder = new(MapLayout.Of(map));
    private readonly Dictionary<string, Entry> _entries = map.Entries.ToDictionary(e => e.Name);
    private List<Run> _held = [];

    // What the held words are, if no more follow: an address, a payload, or something unfinished.
    private Step _draft = new(StepKind.Raw, 0);
    private Entry? _owner;
    private (TraceEvent Channel, uint High)? _halfWord;
    private bool _halfWordIsListed;
    private long _lastLine;

    /// <summary>The line of the trace that the next words come from.</summary>
    public long Line { get; set; }

    public void Wait(TimeSpan delay)
    {
        ListHalfWord();
        Flush([]);
        emit(new Step(StepKind.Delay, Line) { Delay = delay });
    }

    public void Reset()
    {
        End();
        emit(new Step(StepKind.Reset, Line));
    }

    /// <summary>Takes a whole run at once, if the word just before it was payload on the same channel.</summary>
    public bool ContinuePayload(Run run)
    {
        bool continues = _draft.Kind == StepKind.Payload && _halfWord is null && _held[^1].Channel == run.Channel;
        if (continues)
        {
            HoldPayload(run, []);
        }

        return continues;
    }

    public void End()
    {
        DropHalfWord();
        Flush(_decoder.Unfinished is { } fault ? [fault] : []);
        _decoder.Reset();
        _owner = null;
    }

    /// <summary>Takes one value.</summary>
    public void Take(Run run)
    {
        if (_halfWord is { } half && (half.Channel != run.Channel || run.Bits != 8))
        {
            DropHalfWord();
        }

        if (run.Bits % 8 != 0 || (run.Channel == TraceEvent.Data && _decoder.ExpectsPayload))
        {
            Fault stray = new(FaultKind.ForbiddenValue, $"A {run.Bits}-bit transfer is a pixel, and no payload is open.");
            HoldPayload(run, _decoder.ExpectsPayload || run.Channel == TraceEvent.Read ? [] : [stray]);
        }
        else if (run.Bits > map.WordBits)
        {
            Take(new Run(run.Channel, 8, run.Value >> 8));
            Take(new Run(run.Channel, 8, run.Value & 0xFF));
        }
        else if (run.Bits < map.WordBits && _halfWord is null)
        {
            (_halfWord, _halfWordIsListed) = ((run.Channel, run.Value), false);
        }
        else
        {
            var word = new Run(run.Channel, map.WordBits, ((_halfWord?.High ?? 0) << 8) | run.Value);
            var unlisted = _halfWord is not null && _halfWordIsListed ? run : word;
            _halfWord = null;
            TakeWord((ushort)word.Value, unlisted);
        }
    }

    private void TakeWord(ushort word, Run run)
    {
        var decoded = run.Channel switch
        {
            TraceEvent.Command => _decoder.Command(word),
            TraceEvent.Data => _decoder.Data(word),
            TraceEvent.Read => _decoder.Read(word),
            _ => _decoder.Status(word),
        };
        Fault[] cut = [.. decoded.Faults.Where(f => f.Kind == FaultKind.Truncated)];
        Fault[] faults = [.. decoded.Faults.Where(f => f.Kind != FaultKind.Truncated)];
        bool followsAddress = _draft.Kind == StepKind.Select && run.Channel is TraceEvent.Data or TraceEvent.Read;
        bool goesOn = _draft.Kind == StepKind.Raw && _held is [.., var last]
            && (last.Channel == run.Channel || run.Channel == TraceEvent.Data);
        if (cut.Length > 0 || !(followsAddress || goesOn || decoded.Kind == DecodedKind.Payload))
        {
            Flush(cut);
        }

        var entry = decoded.Name is { } name ? _entries[name] : null;
        _owner = run.Channel == TraceEvent.Command || decoded.Kind == DecodedKind.Command ? entry : _owner;
        if (decoded.Kind == DecodedKind.Payload)
        {
            HoldPayload(run, []);
            return;
        }

        Hold(run, decoded.Kind switch
        {
            DecodedKind.Address => StepKind.Select,
            DecodedKind.Command => StepKind.Command,
            DecodedKind.Register when run.Channel == TraceEvent.Data => StepKind.Write,
            DecodedKind.Register => run.Channel == TraceEvent.Read ? StepKind.Read : StepKind.Status,
            _ => StepKind.Raw,
        });
        _draft = _draft with { Entry = entry, Address = run.Channel == TraceEvent.Status ? null : _decoder.Address };
        if (decoded.Kind is not (DecodedKind.Pending or DecodedKind.Address))
        {
            _draft = _draft with { Word = decoded.Kind == DecodedKind.Unknown ? null : Bits.FromBytes(decoded.Bytes.ToArray()) };
            Flush(faults);
        }
    }

    private void HoldPayload(Run run, Fault[] faults)
    {
        if (_draft.Kind != StepKind.Payload || _held.Count == MostRuns || (_held[^1].Channel, _held[^1].Bits) != (run.Channel, run.Bits))
        {
            Flush([]);
            Hold(run, StepKind.Payload);
            _draft = _draft with { Entry = _owner is { HasPayload: true } ? _owner : null, Address = _decoder.Address, Faults = faults };
        }
        else if (_held[^1].Value == run.Value && _held[^1].Count + run.Count <= Run.Longest)
        {
            _held[^1] = run with { Count = _held[^1].Count + run.Count };
        }
        else
        {
            _held.Add(run);
        }

        _lastLine = Line;
    }

    private void Hold(Run run, StepKind kind)
    {
        _draft = _held.Count == 0 ? new Step(kind, Line) : _draft with { Kind = kind };
        _held.Add(run);
        _lastLine = Line;
    }

    /// <summary>Holds a word's high byte as a step of its own, because something comes between it and the low byte.</summary>
    private void ListHalfWord()
    {
        if (_halfWord is var (channel, high) && !_halfWordIsListed)
        {
            _halfWordIsListed = true;
            Flush([]);
            Hold(new Run(channel, 8, high), StepKind.Raw);
        }
    }

    private void DropHalfWord()
    {
        if (_halfWord is not null)
        {
            ListHalfWord();
            _halfWord = null;
            Flush([new Fault(FaultKind.Truncated, "A 16-bit word was cut short after its high byte.")]);
        }
    }

    private void Flush(Fault[] faults)
    {
        if (_held.Count > 0 || faults.Length > 0)
        {
            long first = _held.Count > 0 ? _draft.Line : _lastLine;
            emit(_draft with { Line = first, EndLine = _lastLine, Traffic = _held, Faults = [.. _draft.Faults, .. faults] });
        }

        _held = [];
        _draft = new Step(StepKind.Raw, 0);
    }
}
