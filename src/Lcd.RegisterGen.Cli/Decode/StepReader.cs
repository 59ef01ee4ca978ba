using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Decode;

/// <summary>Reads a trace as steps. A step that one line repeats is counted, so that a huge <c>*N</c> is cheap.</summary>
internal sealed class StepReader
{
    private const int FewestCounted = 8;

    // The first equal steps of a run may have begun before it. After this many, the rest of the run can only give more of them.
    private const int SettledRepeats = 3;
    private const int MostUnsettledValues = 4096;

    private readonly TraceDecoder _decoder;
    private readonly Action<Step> _emit;
    private Step? _last;
    private long _times;
    private int _repeatsInRun;

    private StepReader(ChipMap map, Action<Step> emit) => (_decoder, _emit) = (new TraceDecoder(map, Add), emit);

    public static void Read(ChipMap map, TextReader text, Action<Step> emit) =>
        new StepReader(map, emit).Read(new TraceReader(text, map.WordBits));

    private void Read(TraceReader reader)
    {
        // The reader spells a repeat out in pieces, which are joined again here.
        Run run = default;
        while (reader.Read())
        {
            if (reader.Line != _decoder.Line || (reader.Event, reader.Bits) != (run.Channel, run.Bits))
            {
                Take(run);
                (run, _decoder.Line) = (new Run(reader.Event, reader.Bits, 0, Count: 0), reader.Line);
            }

            if (reader.Event == TraceEvent.Delay)
            {
                _decoder.Wait(reader.Delay);
            }
            else if (reader.Event == TraceEvent.Reset)
            {
                _decoder.Reset();
            }

            for (var values = reader.Values; !values.IsEmpty;)
            {
                int count = values.IndexOfAnyExcept(values[0]) is >= 0 and var differs ? differs : values.Length;
                if (values[0] != run.Value || run.Count + count > Run.Longest)
                {
                    Take(run);
                    run = run with { Value = values[0], Count = 0 };
                }

                run = run with { Count = run.Count + count };
                values = values[count..];
            }
        }

        Take(run);
        _decoder.End();
        Release();
    }

    private void Take(Run run)
    {
        _repeatsInRun = 0;
        for (int left = run.Count, taken = 1; left > 0; taken++)
        {
            _decoder.Take(run with { Count = 1 });
            if (--left == 0 || _decoder.ContinuePayload(run with { Count = left }))
            {
                return;
            }

            if (_repeatsInRun >= SettledRepeats && _last!.Traffic.Sum(part => part.Bits / 8 * part.Count) is > 0 and var stepBytes)
            {
                // As many values as the step has bytes make as many steps as a value has bytes, and leave the decoder as it is.
                _times += (long)(left / stepBytes) * (run.Bits / 8);
                left %= stepBytes;
            }
            else if (taken == MostUnsettledValues)
            {
                string message = $"A value that is not payload, and gives different steps in turn, repeats at most {taken} times.";
                throw new TraceFormatException(message, _decoder.Line, 1);
            }
        }
    }

    private void Add(Step step)
    {
        if (_last is not null && step.Repeats(_last))
        {
            _times++;
            _repeatsInRun++;
            return;
        }

        Release();
        (_last, _times, _repeatsInRun) = (step, 1, 0);
    }

    private void Release()
    {
        if (_times >= FewestCounted)
        {
            _emit(_last! with { Times = _times });
            return;
        }

        for (int i = 0; i < _times; i++)
        {
            _emit(_last!);
        }
    }
}
