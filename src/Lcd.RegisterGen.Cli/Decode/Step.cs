using System.Numerics;
using Lcd.RegisterGen.Emulation;
using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Decode;

internal enum StepKind
{
    Reset,
    Delay,
    Command,
    Write,
    Read,
    Status,

    /// <summary>An address with no value straight after it.</summary>
    Select,

    /// <summary>RAM data or another payload, written or read.</summary>
    Payload,

    /// <summary>Words that the map does not know, or that are only part of something.</summary>
    Raw,
}

/// <summary>One value, <paramref name="Count"/> times over, as a trace has it.</summary>
internal readonly record struct Run(TraceEvent Channel, int Bits, uint Value, int Count = 1)
{
    public const int Longest = 1 << 24;
}

/// <summary>One thing that a trace does. The steps' <see cref="Traffic"/>, in order and repeated, is the trace's.</summary>
internal sealed record Step(StepKind Kind, long Line)
{
    /// <summary>The line of its last word.</summary>
    public long EndLine { get; init; } = Line;

    public IReadOnlyList<Run> Traffic { get; init; } = [];

    /// <summary>The command, register or port, if the map has it.</summary>
    public Entry? Entry { get; init; }

    public long? Address { get; init; }

    /// <summary>A whole command or register; null for anything else.</summary>
    public BigInteger? Word { get; init; }

    public TimeSpan Delay { get; init; }

    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>How many times in a row one line does this.</summary>
    public long Times { get; init; } = 1;

    /// <summary>Which repeat of a repeated register it is.</summary>
    public int? Index => Entry is { Count: not null } && Address is { } address ? Entry.IndexAt(address) : null;

    public long Length => Traffic.Sum(run => (long)run.Count);

    /// <summary>Whether this is the same as another step, from the same line.</summary>
    public bool Repeats(Step other) =>
        (Line, EndLine, Kind, Address, Word, Delay) == (other.Line, other.EndLine, other.Kind, other.Address, other.Word, other.Delay)
        && Traffic.SequenceEqual(other.Traffic) && Faults.SequenceEqual(other.Faults);
}

internal interface IListing
{
    void Add(Step step);

    void Finish(IReadOnlyList<Finding> findings);
}
