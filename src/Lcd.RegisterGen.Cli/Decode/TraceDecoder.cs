using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Decode;

/// <summary>Groups a trace's words into steps, holding each word back until it is known what it belongs to.</summary>
internal sealed class TraceDecoder(ChipMap map, Action<Step> emit)
{
    // A payload is listed in pieces of this size, so that memory stays bounded.
    private const int MostRuns = 1 << 16;
    private const int LongestRun = 1 << 24;

    private readonly ChipDecoder _decoder = new(MapLayout.Of(map));
    private readonly Dictionary<string, Entry> _entries = map.Entries.ToDictionary(e => e.Name);
    private List<Run> _held = [];

    // What the held words are, if no more follow: an address, a payload, or something unfinished.
    private Step _draft = new(StepKind.Raw, 0);
    private Entry? _owner;
    private (TraceEvent Channel, uint High)? _halfWord;
    private long _line;
    private long _lastLine;

    public void Decode(TextReader text)
    {
        var reader = new TraceReader(text, map.WordBits);
        while (reader.Read())
        {
            _line = reader.Line;
            if (reader.Event == TraceEvent.Delay)
            {
                Flush([]);
                emit(new Step(StepKind.Delay, _line) { Delay = reader.Delay });
            }
            else if (reader.Event == TraceEvent.Reset)
            {
                End();
                emit(new Step(StepKind.Reset, _line));
            }
            else
            {
                foreach (uint value in reader.Values)
                {
                    Take(new Run(reader.Event, reader.Bits, value));
                }
            }
        }

        End();
    }

    private void End()
    {
        DropHalfWord();
        Flush(_decoder.Unfinished is { } fault ? [fault] : []);
        _decoder.Reset();
        _owner = null;
    }

    private void Take(Run run)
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
            _halfWord = (run.Channel, run.Value);
        }
        else
        {
            var word = new Run(run.Channel, map.WordBits, ((_halfWord?.High ?? 0) << 8) | run.Value);
            _halfWord = null;
            TakeWord(word);
        }
    }

    private void TakeWord(Run run)
    {
        ushort word = (ushort)run.Value;
        var decoded = run.Channel switch
        {
            TraceEvent.Command => _decoder.Command(word),
            TraceEvent.Data => _decoder.Data(word),
            TraceEvent.Read => _decoder.Read(word),
            _ => _decoder.Status(word),
        };
        Fault[] cut = [.. decoded.Faults.Where(f => f.Kind == FaultKind.Truncated)], faults = [.. decoded.Faults.Except(cut)];
        bool followsAddress = _draft.Kind == StepKind.Select && run.Channel is TraceEvent.Data or TraceEvent.Read;
        bool goesOn = _held.Count > 0 && (_held[^1].Channel == run.Channel || run.Channel == TraceEvent.Data) && _draft.Kind == StepKind.Raw;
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
            DecodedKind.Register => run.Channel switch { TraceEvent.Data => StepKind.Write, TraceEvent.Read => StepKind.Read, _ => StepKind.Status },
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
        else if (_held[^1].Value == run.Value && _held[^1].Count < LongestRun)
        {
            _held[^1] = run with { Count = _held[^1].Count + 1 };
        }
        else
        {
            _held.Add(run);
        }

        _lastLine = _line;
    }

    private void Hold(Run run, StepKind kind)
    {
        _draft = _held.Count == 0 ? new Step(kind, _line) : _draft with { Kind = kind };
        _held.Add(run);
        _lastLine = _line;
    }

    private void DropHalfWord()
    {
        if (_halfWord is var (channel, high))
        {
            _halfWord = null;
            Flush([]);
            Hold(new Run(channel, 8, high), StepKind.Raw);
            Flush([new Fault(FaultKind.Truncated, "A 16-bit word was cut short after its high byte.")]);
        }
    }

    private void Flush(Fault[] faults)
    {
        if (_held.Count > 0 || faults.Length > 0)
        {
            emit(_draft with { Line = _held.Count > 0 ? _draft.Line : _lastLine, EndLine = _lastLine, Traffic = _held, Faults = [.. _draft.Faults, .. faults] });
        }

        _held = [];
        _draft = new Step(StepKind.Raw, 0);
    }
}
