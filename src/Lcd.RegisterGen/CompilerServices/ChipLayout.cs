using System.ComponentModel;

namespace Lcd.RegisterGen.CompilerServices;

/// <summary>A chip's bus format, and the way from an address or an opcode to its operation. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChipLayout
{
    private readonly Operation[] _operations;
    private readonly Dictionary<long, (Operation, int)> _readable = [];
    private readonly Dictionary<long, (Operation, int)> _writable = [];
    private readonly Operation[][] _commandsByFirstByte = new Operation[256][];

    /// <summary>Indexes a chip's operations.</summary>
    public ChipLayout(Operation[] operations)
    {
        ArgumentNullException.ThrowIfNull(operations);
        _operations = operations;
        foreach (var register in operations.Where(o => o.Address is not null))
        {
            for (int index = 0; index < register.Count; index++)
            {
                if (register.CanRead)
                {
                    _readable[register.AddressOf(index)] = (register, index);
                }

                if (register.CanWrite)
                {
                    _writable[register.AddressOf(index)] = (register, index);
                }
            }
        }

        var commands = Array.FindAll(operations, o => !o.Opcode.IsEmpty);
        for (int first = 0; first < _commandsByFirstByte.Length; first++)
        {
            _commandsByFirstByte[first] = Array.FindAll(commands, c => (first & c.OpcodeMask.Span[0]) == c.Opcode.Span[0]);
        }

        HasCommands = commands.Length > 0;
        Status = Array.Find(operations, o => o.Opcode.IsEmpty && o.Address is null);
        LongestValue = operations.Select(o => o.ByteCount).Append(sizeof(ulong)).Max();
    }

    /// <summary>The chip's name.</summary>
    public required string Device { get; init; }

    /// <summary>The length of one bus word.</summary>
    public required int WordBytes { get; init; }

    /// <summary>The length of an address.</summary>
    public int AddressBytes { get; init; } = 1;

    /// <summary>The bits of an address that the chip looks at.</summary>
    public long IndexMask { get; init; } = -1;

    /// <summary>The length of a register that the map does not know.</summary>
    public int RegisterBytes { get; init; } = 1;

    /// <summary>Whether a register's low word is sent first.</summary>
    public bool LittleEndian { get; init; }

    /// <summary>Whether data words are legal at any time.</summary>
    public bool HasFreeData { get; init; }

    internal bool HasCommands { get; }

    internal bool HasRegisters => _readable.Count + _writable.Count > 0;

    internal Operation? Status { get; }

    internal int LongestValue { get; }

    /// <summary>The operation at a position in the list that was given.</summary>
    public Operation this[int position] => _operations[position];

    internal (Operation? Register, int Index) Find(long address, bool read) =>
        (read ? _readable : _writable).TryGetValue(address, out var found) ? found : default;

    internal Fault UnknownRegister(long address, bool read) =>
        new(FaultKind.UnknownRegister, FaultText.UnknownRegister(Device, address, read, Find(address, !read).Register?.Name));

    /// <summary>The first command whose opcode agrees with <paramref name="bytes"/> as far as both go.</summary>
    internal Operation? Match(ReadOnlySpan<byte> bytes)
    {
        var candidates = _commandsByFirstByte[bytes[0]];
        if (bytes.Length == 1)
        {
            return candidates.Length == 0 ? null : candidates[0];
        }

        foreach (var command in candidates)
        {
            ReadOnlySpan<byte> opcode = command.Opcode.Span, mask = command.OpcodeMask.Span;
            int common = Math.Min(bytes.Length, opcode.Length), agreed = 1;
            while (agreed < common && (bytes[agreed] & mask[agreed]) == opcode[agreed])
            {
                agreed++;
            }

            if (agreed == common)
            {
                return command;
            }
        }

        return null;
    }

    /// <summary>Turns a register's bytes from most significant first to bus order, or back.</summary>
    internal void Reorder(Span<byte> bytes)
    {
        if (LittleEndian)
        {
            bytes.Reverse();
            for (int at = 0; at < bytes.Length; at += WordBytes)
            {
                bytes.Slice(at, WordBytes).Reverse();
            }
        }
    }
}
