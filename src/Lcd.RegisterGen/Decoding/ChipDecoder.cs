using System.ComponentModel;
using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen;

/// <summary>
/// Turns bus words back into typed commands and registers, and says what is wrong with them. It accepts any words in any
/// order, and allocates only to describe a fault. Each chip has a generated decoder that derives from this one.
/// </summary>
public class ChipDecoder
{
    private readonly ChipLayout _layout;
    private readonly byte[] _bytes;
    private int _length;
    private Channel _channel;

    // The command that is being collected, or whose payload is running.
    private Operation? _command;

    // Describing a fault costs far more than finding it, and a burst can repeat one millions of times.
    private (Operation? Operation, byte[] Bytes, IReadOnlyList<Fault> Faults) _lastFaulty;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ChipDecoder(ChipLayout layout)
    {
        ArgumentNullException.ThrowIfNull(layout);
        _layout = layout;
        _bytes = new byte[layout.LongestValue];
    }

    private enum Channel
    {
        Command,
        Parameters,
        Write,
        Read,
        Status,
    }

    /// <summary>The address that data words go to, or null if none is selected.</summary>
    public long? Address { get; private set; }

    /// <summary>Whether the next data word would be payload with no fault, so that a whole burst can skip the decoder.</summary>
    public bool ExpectsPayload =>
        _length == 0 && (Address is { } address ? _layout.Find(address, read: false).Register is { HasPayload: true } : TakesLooseData);

    /// <summary>The fault there would be if the traffic ended now: a command or register that is only partly sent.</summary>
    public Fault? Unfinished
    {
        get
        {
            if (_length == 0 || _channel is Channel.Read or Channel.Status)
            {
                return null;
            }

            var (name, needed) = (_channel, _command, _layout.Find(Address ?? -1, read: false).Register) switch
            {
                (Channel.Write, _, { } register) => (register.Name, register.ByteCount),
                (Channel.Write, _, null) => ("A register", _layout.RegisterBytes),
                (_, { } command, _) => (command.Name, command.ByteCount),
                _ => ("An address", _layout.AddressBytes),
            };
            return new Fault(FaultKind.Truncated, FaultText.Truncated(name, _length, needed));
        }
    }

    private bool TakesLooseData => _layout.HasFreeData || _command is { HasPayload: true };

    private Span<byte> Collected => _bytes.AsSpan(0, _length);

    /// <summary>Takes a word that was written with register-select low.</summary>
    public Decoded Command(ushort word)
    {
        var cut = Collect(Channel.Command, word);
        Address = null;
        _command = _layout.Match(Collected);
        if (_command is not null)
        {
            if (_length == _command.Opcode.Length)
            {
                _channel = Channel.Parameters;
            }

            return _length < _command.ByteCount ? new(DecodedKind.Pending, cut) : Complete(DecodedKind.Command, _command, 0, cut);
        }

        if (_layout.HasRegisters && _length < _layout.AddressBytes)
        {
            return new(DecodedKind.Pending, cut);
        }

        var bytes = Take();
        if (_layout.HasRegisters && bytes.Length == _layout.AddressBytes)
        {
            long address = (long)Support.ReadBytes(bytes) & _layout.IndexMask;
            var register = _layout.Find(address, read: false).Register ?? _layout.Find(address, read: true).Register;

            // An address is harmless until data goes to it, unless it could as well be a mistaken opcode.
            if (register is not null || !_layout.HasCommands)
            {
                Address = address;
                return new(DecodedKind.Address, cut, register, bytes);
            }
        }

        Fault unknown = new(FaultKind.UnknownCommand, FaultText.UnknownCommand(_layout.Device, bytes.ToArray()));
        return new(DecodedKind.Unknown, [.. cut, unknown], bytes: bytes);
    }

    /// <summary>Takes a word that was written with register-select high.</summary>
    public Decoded Data(ushort word)
    {
        if (_length > 0 && _channel == Channel.Parameters)
        {
            Collect(Channel.Parameters, word);
            return _length < _command!.ByteCount ? default : Complete(DecodedKind.Command, _command, 0, []);
        }

        return Access(Channel.Write, word);
    }

    /// <summary>Takes a word that was read with register-select high.</summary>
    public Decoded Read(ushort word) => Access(Channel.Read, word);

    /// <summary>Takes a word that was read with register-select low. A one-word status may come in the middle of a command.</summary>
    public Decoded Status(ushort word)
    {
        if (_layout.Status is not { } status)
        {
            return new(DecodedKind.Unknown, [new(FaultKind.UnknownRegister, $"The {_layout.Device} has no status word.")]);
        }

        if (status.ByteCount > _layout.WordBytes)
        {
            var cut = Collect(Channel.Status, word);
            return _length < status.ByteCount ? new(DecodedKind.Pending, cut) : Complete(DecodedKind.Register, status, 0, cut);
        }

        // The end of the buffer is free, because what is being collected is at least a word short of whole.
        var bytes = _bytes.AsSpan(_bytes.Length - _layout.WordBytes);
        Support.WriteBytes(bytes, word);
        return new(DecodedKind.Register, status.FaultsOf(bytes), status, bytes);
    }

    /// <summary>Forgets the address and anything <see cref="Unfinished"/>, as a reset does.</summary>
    public void Reset()
    {
        _length = 0;
        _command = null;
        Address = null;
    }

    private Decoded Access(Channel channel, ushort word)
    {
        var cut = Collect(channel, word);
        bool read = channel == Channel.Read;
        if (Address is not { } address)
        {
            var loose = Take();
            return TakesLooseData || (read && _command is not null)
                ? new(DecodedKind.Payload, cut, _command is { HasPayload: true } ? _command : null, loose)
                : new(DecodedKind.Unknown, [.. cut, StrayData()], bytes: loose);
        }

        var (register, index) = _layout.Find(address, read);
        if (register is { HasPayload: true })
        {
            return new(DecodedKind.Payload, cut, register, Take(), index);
        }

        if (register is not null)
        {
            return _length < register.ByteCount ? new(DecodedKind.Pending, cut) : Complete(DecodedKind.Register, register, index, cut);
        }

        return _length < _layout.RegisterBytes
            ? new(DecodedKind.Pending, cut)
            : new(DecodedKind.Unknown, [.. cut, _layout.UnknownRegister(address, read)], bytes: Take());
    }

    private Fault StrayData() => _layout.HasCommands
        ? new(
            FaultKind.UnknownCommand,
            _command is null ? "Data was sent with no command before it." : $"{_command.Name} takes no more data.")
        : new(FaultKind.UnknownRegister, "Data was sent with no address before it.");

    /// <summary>Adds a word, and returns the fault of whatever it interrupted on another channel.</summary>
    private Fault[] Collect(Channel channel, ushort word)
    {
        Fault[] cut = [];
        if (_length > 0 && channel != _channel)
        {
            if (Unfinished is { } fault)
            {
                cut = [fault];
                _command = null;
            }

            _length = 0;
        }

        _channel = channel;
        Support.WriteBytes(_bytes.AsSpan(_length, _layout.WordBytes), word);
        _length += _layout.WordBytes;
        return cut;
    }

    private Span<byte> Take()
    {
        var bytes = Collected;
        _length = 0;
        return bytes;
    }

    private Decoded Complete(DecodedKind kind, Operation operation, int index, Fault[] cut)
    {
        var bytes = Take();
        if (kind == DecodedKind.Register)
        {
            _layout.Reorder(bytes);
        }

        bool repeats = operation == _lastFaulty.Operation && bytes.SequenceEqual(_lastFaulty.Bytes);
        var faults = repeats ? _lastFaulty.Faults : operation.FaultsOf(bytes);
        if (!repeats && faults.Count > 0)
        {
            _lastFaulty = (operation, bytes.ToArray(), faults);
        }

        return new(kind, cut.Length == 0 ? faults : [.. cut, .. faults], operation, bytes, index);
    }
}
