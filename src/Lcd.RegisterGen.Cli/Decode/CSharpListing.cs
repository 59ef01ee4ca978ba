using System.Numerics;
using Lcd.RegisterGen.Emulation;
using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Cli.Decode;

/// <summary>A trace as a sequence named <c>init</c> that sends the same bytes: typed where it can be, unchecked where it must be.</summary>
internal sealed class CSharpListing : IListing
{
    // The compiler recurses over a chain of calls, and gives up on a very long one.
    private const int CallsPerStatement = 100;
    private const int BytesPerLine = 16;
    private const int ShortestRepeat = 8;
    private const int MostHeldComments = 100;

    // What the listing declares and a project's implicit usings bring in, which would hide a generated type of the same name.
    private static readonly HashSet<string> TakenNames =
    [
        "Program",
        "Repeat",
        .. new[] { typeof(object), typeof(Console), typeof(Uri), typeof(Enumerable), typeof(HttpClient), typeof(Barrier) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .Where(type => type.Namespace
                is "System" or "System.IO" or "System.Linq" or "System.Net.Http" or "System.Threading" or "System.Threading.Tasks")
            .Select(type => type.Name),
    ];

    private readonly ChipMap _map;
    private readonly TextWriter _output;
    private readonly TypedForm _typed;
    private readonly Func<string, string> _qualify;
    private readonly List<string> _comments = [];
    private readonly string _timeSpan;
    private int _calls;
    private bool _inStatement = true;
    private bool _usesRepeat;

    public CSharpListing(ChipMap map, string? space, TextWriter output)
    {
        (_map, _output) = (map, output);
        _qualify = name => space is not null && TakenNames.Contains(name) ? $"global::{space}.{name}" : name;
        _typed = new TypedForm(map, _qualify);
        bool hidesTimeSpan = map.Entries.Select(e => e.TypeName).Concat(map.Enums.Select(e => e.Name)).Contains(nameof(TimeSpan));
        _timeSpan = hidesTimeSpan ? "global::System.TimeSpan" : "TimeSpan";
        string import = space is null ? $"// Add: using <your project's root namespace>.{map.Device};" : $"using {space};";
        output.Write($"using System;\n{import}\n\nvar init = new {map.Device}Sequence()");
    }

    public void Add(Step step)
    {
        _comments.AddRange(step.Faults.Select(fault => $"Line {step.EndLine}: {fault.Message}"));
        if (step.Traffic.Any(run => run is { Channel: TraceEvent.Data, Bits: 9 or 18 }))
        {
            throw new TraceFormatException(
                "A sequence carries whole bytes, so 9- and 18-bit pixels cannot be turned into C#.", step.Line, 1);
        }

        if (step.Traffic.Any(run => run.Channel is TraceEvent.Read or TraceEvent.Status))
        {
            _comments.Add($"Line {step.EndLine} reads {step.Entry?.Name ?? "data"}, which a device can do and a sequence cannot.");
        }

        var calls = Checked(step) is { } single ? [single] : Unchecked(step);
        if (step.Times > 1 && calls.Any())
        {
            EndStatement();
            WriteComments("// {0}\n");
            _output.Write($"for (long i = 0; i < {step.Times}; i++)\n{{\n    init.{string.Join('.', calls)};\n}}\n");
            return;
        }

        foreach (string call in calls)
        {
            if (++_calls % CallsPerStatement == 0)
            {
                EndStatement();
            }

            _output.Write(_inStatement ? "" : "init");
            _inStatement = true;
            WriteComments("\n    // {0}");
            _output.Write($"\n    .{call}");
        }

        // Comments wait for the call that they speak of, and a trace of reads alone has none.
        if (_comments.Count > MostHeldComments)
        {
            EndStatement();
            WriteComments("// {0}\n");
        }
    }

    public void Finish(IReadOnlyList<Finding> findings)
    {
        EndStatement();
        WriteComments("// {0}\n");
        if (_usesRepeat)
        {
            _output.Write("""

                static byte[] Repeat(int count, params byte[] word)
                {
                    var bytes = new byte[count * word.Length];
                    for (int i = 0; i < bytes.Length; i++)
                    {
                        bytes[i] = word[i % word.Length];
                    }

                    return bytes;
                }

                """);
        }
    }

    private static IEnumerable<byte> BytesOf(IEnumerable<Run> runs) =>
        runs.SelectMany(run => Enumerable.Repeat(Bits.ToBytes(run.Value, run.Bits / 8), run.Count)).SelectMany(bytes => bytes);

    private static string List(IEnumerable<byte> bytes) =>
        string.Join(",\n        ", bytes.Chunk(BytesPerLine).Select(line => string.Join(", ", line.Select(b => Bits.Hex(b, 8)))));

    private string Duration(TimeSpan time) => _timeSpan + time.Ticks switch
    {
        var ticks when ticks % TimeSpan.TicksPerMillisecond == 0 => $".FromMilliseconds({ticks / TimeSpan.TicksPerMillisecond})",
        var ticks when ticks % TimeSpan.TicksPerMicrosecond == 0 => $".FromMicroseconds({ticks / TimeSpan.TicksPerMicrosecond})",
        var ticks => $".FromTicks({ticks})",
    };

    private void EndStatement()
    {
        _output.Write(_inStatement ? ";\n" : "");
        _inStatement = false;
    }

    private void WriteComments(string format)
    {
        _comments.ForEach(comment => _output.Write(format, comment));
        _comments.Clear();
    }

    /// <summary>The one call that sends a whole step, if there is one.</summary>
    private string? Checked(Step step)
    {
        byte[] commands = [.. BytesOf(step.Traffic.Where(run => run.Channel == TraceEvent.Command))];
        int dataLength = step.Kind == StepKind.Payload ? 0 : BytesOf(step.Traffic.Where(run => run.Channel == TraceEvent.Data)).Count();

        // A delay can split a step, and an address can have bits set that the chip ignores. No typed call sends either.
        bool addressed = commands.Length * 8 == _map.AddressBits && Bits.FromBytes(commands) == step.Address;
        return step switch
        {
            { Kind: StepKind.Reset } => "PulseReset()",
            { Kind: StepKind.Delay } => $"Wait({Duration(step.Delay)})",
            { Kind: StepKind.Command, Entry: { } command, Word: { } word, Faults: [] }
                when commands.Length + dataLength == command.Width / 8 =>
                _typed.Call(command, word) ?? $"CommandRaw({List(command.BytesOf(word))})",
            { Kind: StepKind.Write, Entry: { } register, Word: { } word } when addressed && dataLength == register.Width / 8 =>
                Write(step, register, word),
            { Kind: StepKind.Select, Entry: { IsPort: true, CanWrite: true } port } when addressed => $"Write{port.Name}()",
            { Kind: StepKind.Raw, Faults: [{ Kind: FaultKind.UnknownRegister }], Address: { } address }
                when addressed && dataLength * 8 == _map.RegisterBits
                && _map.Registers.All(r => r.IndexAt(address) is null || r.Width == _map.RegisterBits) => WriteUnknown(step, address),
            _ => null,
        };
    }

    private string Write(Step step, Entry register, BigInteger word)
    {
        string index = step.Index is { } repeat ? $"{repeat}, " : "", hex = Bits.Hex(word, register.Width);
        return step.Faults.Count > 0 ? $"Write({index}{_qualify(register.Name)}.Unchecked({hex}))"
            : _typed.Initializer(register, word) is { } value ? $"Write({index}{value})"
            : $"WriteRaw({Bits.Hex(step.Address!.Value, 8)}, {hex})";
    }

    private string WriteUnknown(Step step, long address)
    {
        var words = step.Traffic.Where(run => run.Channel == TraceEvent.Data);
        var word = Bits.FromBytes(BytesOf(_map.LittleEndian ? words.Reverse() : words));
        return $"WriteUnchecked({Bits.Hex(address, 8)}, {Bits.Hex(word, _map.RegisterBits)})";
    }

    private IEnumerable<string> Unchecked(Step step)
    {
        var written = step.Traffic.Where(run => run.Channel is TraceEvent.Command or TraceEvent.Data).ToList();
        for (int at = 0; at < written.Count;)
        {
            var first = written[at];
            if (first.Count >= ShortestRepeat)
            {
                _usesRepeat = true;
                yield return $"WriteData(Repeat({written[at++].Count}, {List(BytesOf([first with { Count = 1 }]))}))";
                continue;
            }

            var alike = written.Skip(at).TakeWhile(run => run.Channel == first.Channel && run.Count < ShortestRepeat).ToList();
            at += alike.Count;
            yield return $"{(first.Channel == TraceEvent.Command ? "CommandUnchecked" : "WriteData")}({List(BytesOf(alike))})";
        }
    }
}
