using System.ComponentModel;
using System.Runtime.InteropServices;

namespace Lcd.RegisterGen.CompilerServices;

/// <summary>Moves checked registers between a generated builder and its bus, and remembers what was written. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChipPort
{
    private readonly ChipLayout _layout;

    // The last word written to each address since a reset. Null: the write failed, so the chip may hold anything.
    private readonly Dictionary<long, ulong?> _written = [];
    private bool _wasReset;

    /// <summary>A port on a bus.</summary>
    public ChipPort(ChipLayout layout, IBus bus)
    {
        ArgumentNullException.ThrowIfNull(bus);
        _layout = layout;
        Bus = bus;
    }

    /// <summary>A port that keeps its traffic, for a sequence.</summary>
    public ChipPort(ChipLayout layout)
        : this(layout, new StoredBus())
    {
    }

    /// <summary>Where the traffic goes.</summary>
    public IBus Bus { get; }

    /// <summary>Writes a register if it is valid.</summary>
    public void Write<T>(int index, T value)
        where T : struct, IRegister<T>
    {
        if (!value.IsValid)
        {
            Support.ThrowFirstFault(value);
        }

        WriteUnchecked(index, value);
    }

    /// <summary>Writes a register, valid or not.</summary>
    public void WriteUnchecked<T>(int index, T value)
        where T : struct, IRegister<T> => Send(T.Operation.AddressOf(index), value.Bits, T.Operation.ByteCount);

    /// <summary>Writes a word if the map allows it at that address.</summary>
    public void WriteRaw(long address, Int128 word)
    {
        var register = _layout.Find(address, read: false).Register
            ?? throw new DatasheetException(_layout.UnknownRegister(address, read: false));
        ulong bits = Fit(register.Name, register.ByteCount, word);
        if (FaultsOf(register, bits) is [var fault, ..])
        {
            throw new DatasheetException(fault);
        }

        Send(address, bits, register.ByteCount);
    }

    /// <summary>Writes any word that fits to any address that fits.</summary>
    public void WriteUnchecked(long address, Int128 word)
    {
        Fit("An address", _layout.AddressBytes, address);
        var register = _layout.Find(address, read: false).Register ?? _layout.Find(address, read: true).Register;
        int length = register?.ByteCount ?? _layout.RegisterBytes;
        Send(address, Fit(register?.Name ?? "A register", length, word), length);
    }

    /// <summary>Sends whole commands with their parameters, once all of them are known to be valid.</summary>
    public void CommandRaw(ReadOnlySpan<byte> bytes) => RawCommands.Send(_layout, bytes, Bus);

    /// <summary>Selects a port and writes to it.</summary>
    public void WritePayload(long address, ReadOnlySpan<byte> payload)
    {
        Select(address);
        if (!payload.IsEmpty)
        {
            Bus.WriteData(payload);
        }
    }

    /// <summary>Selects an address and reads from it.</summary>
    public void ReadPayload(long address, Span<byte> payload)
    {
        RequireReads();
        Select(address);
        Bus.ReadData(payload);
    }

    /// <summary>Reads data words with no address before them.</summary>
    public void ReadData(Span<byte> data)
    {
        RequireReads();
        Bus.ReadData(data);
    }

    /// <summary>Reads a register, or the status word.</summary>
    public T Read<T>(int index)
        where T : struct, IRegister<T>
    {
        Span<byte> bytes = stackalloc byte[T.Operation.ByteCount];
        if (T.Operation.Address is null)
        {
            RequireReads();
            Bus.ReadStatus(bytes);
        }
        else
        {
            ReadPayload(T.Operation.AddressOf(index), bytes);
        }

        _layout.Reorder(bytes);
        return T.Decode(bytes);
    }

    /// <summary>Changes some fields of a register and keeps the others.</summary>
    public void Modify<T>(int index, Func<T, T> change)
        where T : struct, IRegister<T>
    {
        ArgumentNullException.ThrowIfNull(change);
        var register = T.Operation;
        bool reads = register.CanRead && Bus.CanRead;
        ulong remembered = reads ? register.WriteOnlyMask : ulong.MaxValue;
        ulong bits = remembered == 0 ? 0 : LastWritten(register, index) & remembered;
        if (reads)
        {
            bits |= Read<T>(index).Bits & ~remembered;
        }

        Span<byte> bytes = stackalloc byte[register.ByteCount];
        Support.WriteBytes(bytes, bits & ~register.WriteOneToClearMask);
        T before = T.Decode(bytes), after = change(before);

        // A fault that the chip already holds, from its own reserved bits or an Unchecked write, is not the caller's.
        if (!after.IsValid && after.GetFaults().Except(before.GetFaults()).ToList() is [var fault, ..])
        {
            throw new DatasheetException(fault);
        }

        WriteUnchecked(index, after);
    }

    /// <summary>Sends a sequence's traffic through this port.</summary>
    public void Send(ChipPort sequence)
    {
        ArgumentNullException.ThrowIfNull(sequence);
        var written = sequence._written.ToList();

        // Until the whole sequence is out, nothing that it touches can be relied on.
        foreach (long address in sequence._wasReset ? [.. _written.Keys, .. sequence._written.Keys] : sequence._written.Keys.ToList())
        {
            _written[address] = null;
        }

        sequence.SendTo(Bus);
        if (sequence._wasReset)
        {
            AssumeReset();
        }

        written.ForEach(entry => _written[entry.Key] = entry.Value);
    }

    /// <summary>Sends a sequence's traffic to a bus.</summary>
    public void SendTo(IBus bus)
    {
        ArgumentNullException.ThrowIfNull(bus);
        ((StoredBus)Bus).SendTo(bus);
    }

    /// <summary>A sequence's traffic as a trace.</summary>
    public string ToTrace()
    {
        using var text = new StringWriter();
        SendTo(new TraceRecorder(text, _layout.WordBytes * 8));
        return text.ToString();
    }

    /// <summary>Forgets what was written.</summary>
    public void AssumeReset()
    {
        _written.Clear();
        _wasReset = true;
    }

    private static ulong Fit(string name, int length, Int128 word)
    {
        if (word >> (length * 8) != 0)
        {
            Support.ThrowTooWide(name, length * 8, word);
        }

        return (ulong)word;
    }

    private static IReadOnlyList<Fault> FaultsOf(Operation register, ulong bits)
    {
        Span<byte> bytes = stackalloc byte[register.ByteCount];
        Support.WriteBytes(bytes, bits);
        return register.FaultsOf(bytes);
    }

    private ulong LastWritten(Operation register, int index) =>
        _written.GetValueOrDefault(register.AddressOf(index), register.ResetValue)
        ?? throw new InvalidOperationException(
            $"The last write to {register.Name} failed, so its value is not known. Write it whole, or reset the chip.");

    private void RequireReads()
    {
        if (!Bus.CanRead)
        {
            throw new NotSupportedException($"This bus cannot read from the {_layout.Device}.");
        }
    }

    private void Select(long address)
    {
        Span<byte> bytes = stackalloc byte[sizeof(uint)];
        bytes = bytes[.._layout.AddressBytes];
        Support.WriteBytes(bytes, (ulong)address);
        Bus.WriteCommand(bytes);
    }

    private void Send(long address, ulong bits, int length)
    {
        Span<byte> bytes = stackalloc byte[sizeof(ulong)];
        bytes = bytes[..length];
        Support.WriteBytes(bytes, bits);
        _layout.Reorder(bytes);
        ref ulong? written = ref CollectionsMarshal.GetValueRefOrAddDefault(_written, address, out _);
        written = null;
        WritePayload(address, bytes);
        written = bits;
    }
}
