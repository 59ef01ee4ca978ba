using System.ComponentModel;

namespace Lcd.RegisterGen.CompilerServices;

/// <summary>Finds what is wrong with a value, given its bytes, most significant first.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate IReadOnlyList<Fault> FaultFinder(ReadOnlySpan<byte> bytes);

/// <summary>How one register, command or status word travels on the bus. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Operation
{
    /// <summary>Its C# name.</summary>
    public required string Name { get; init; }

    /// <summary>The length of a register's word, or of a command with its parameters.</summary>
    public required int ByteCount { get; init; }

    /// <summary>Checks a value; null for a port, whose words are all legal.</summary>
    public FaultFinder? FindFaults { get; init; }

    /// <summary>Whether any number of data words follow.</summary>
    public bool HasPayload { get; init; }

    /// <summary>How long the chip needs after it is written.</summary>
    public TimeSpan WaitAfter { get; init; }

    /// <summary>A command's fixed bits; empty for a register.</summary>
    public ReadOnlyMemory<byte> Opcode { get; init; }

    /// <summary>Which bits of <see cref="Opcode"/> are fixed.</summary>
    public ReadOnlyMemory<byte> OpcodeMask { get; init; }

    /// <summary>A register's first address; null for a command or a status word.</summary>
    public long? Address { get; init; }

    /// <summary>How many times the register repeats.</summary>
    public int Count { get; init; } = 1;

    /// <summary>The distance between its repeats.</summary>
    public long Stride { get; init; }

    /// <summary>Whether the register can be read.</summary>
    public bool CanRead { get; init; }

    /// <summary>Whether the register can be written.</summary>
    public bool CanWrite { get; init; }

    /// <summary>The register's word after a reset.</summary>
    public ulong ResetValue { get; init; }

    /// <summary>The flags that a written 1 clears.</summary>
    public ulong WriteOneToClearMask { get; init; }

    /// <summary>The bits of a readable register that a read says nothing about.</summary>
    public ulong WriteOnlyMask { get; init; }

    internal long AddressOf(int index) => Address.GetValueOrDefault() + (Support.CheckIndex(index, Count, Name) * Stride);

    internal IReadOnlyList<Fault> FaultsOf(ReadOnlySpan<byte> bytes) => FindFaults is null ? [] : FindFaults(bytes);
}
