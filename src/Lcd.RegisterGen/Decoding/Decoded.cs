using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen;

/// <summary>What one bus word turned out to be.</summary>
public enum DecodedKind
{
    /// <summary>Part of something longer; more words are needed.</summary>
    Pending,

    /// <summary>The end of a command and its parameters.</summary>
    Command,

    /// <summary>The end of an address, which is now <see cref="ChipDecoder.Address"/>.</summary>
    Address,

    /// <summary>The end of a register's word, or of the status word.</summary>
    Register,

    /// <summary>A word of RAM data, or of another payload.</summary>
    Payload,

    /// <summary>Something that the map does not know.</summary>
    Unknown,
}

/// <summary>A <see cref="ChipDecoder"/>'s answer to one word. It is good until the decoder gets the next.</summary>
public readonly ref struct Decoded
{
    private readonly Operation? _operation;
    private readonly IReadOnlyList<Fault>? _faults;

    internal Decoded(
        DecodedKind kind, IReadOnlyList<Fault> faults, Operation? operation = null, ReadOnlySpan<byte> bytes = default, int index = 0)
    {
        Kind = kind;
        _faults = faults;
        _operation = operation;
        Bytes = bytes;
        Index = index;
    }

    /// <summary>What the word was.</summary>
    public DecodedKind Kind { get; }

    /// <summary>What is wrong with the word, and with anything that it cut short.</summary>
    public IReadOnlyList<Fault> Faults => _faults ?? [];

    /// <summary>The name of the command, register or port, if the map has one.</summary>
    public string? Name => _operation?.Name;

    /// <summary>A whole command or register, most significant byte first.</summary>
    public ReadOnlySpan<byte> Bytes { get; }

    /// <summary>Which repeat of a repeated register it is; otherwise 0.</summary>
    public int Index { get; }

    /// <summary>How long the chip needs after this command or register is written.</summary>
    public TimeSpan WaitAfter => IsValue ? _operation!.WaitAfter : TimeSpan.Zero;

    private bool IsValue => Kind is DecodedKind.Command or DecodedKind.Register;

    /// <summary>Whether the word completed a <typeparamref name="T"/>.</summary>
    public bool Is<T>()
        where T : struct, IDecodable<T> => IsValue && _operation == T.Operation;

    /// <summary>Whether the word completed a <typeparamref name="T"/>, and its value, valid or not.</summary>
    public bool Is<T>(out T value)
        where T : struct, IDecodable<T>
    {
        bool found = Is<T>();
        value = found ? T.Decode(Bytes) : default;
        return found;
    }
}
