using System.Collections.Concurrent;
using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen.Maps.Checks;

/// <summary>A map indexed by type name, address and opcode, with the checks that the runtime's ChipPort makes of an address.</summary>
public sealed class ChipChecks
{
    private readonly Dictionary<string, Entry> _byTypeName;
    private readonly ILookup<long, Entry> _byAddress;
    private readonly Entry[] _repeated;
    private readonly (Entry Command, Opcode Opcode)[] _commands;
    private readonly ConcurrentDictionary<string, EntryChecks> _checks = new();
    private readonly ConcurrentDictionary<byte, (Entry Command, Opcode Opcode)[]> _byFirstByte = new();

    public ChipChecks(ChipMap map)
    {
        Map = map;
        _byTypeName = map.Entries.ToDictionary(entry => entry.TypeName);
        _byAddress = map.Registers.Where(register => register.Count is null).ToLookup(register => register.Address);
        _repeated = [.. map.Registers.Where(register => register.Count is not null)];
        _commands = [.. map.Commands.Select(command => (command, Opcode.Of(command)))];
    }

    public ChipMap Map { get; }

    /// <summary>The entry whose struct has this name.</summary>
    public EntryChecks? Find(string typeName) => _byTypeName.TryGetValue(typeName, out var entry) ? Of(entry) : null;

    public EntryChecks Of(Entry entry) =>
        _checks.TryGetValue(entry.TypeName, out var checks) ? checks : _checks.GetOrAdd(entry.TypeName, new EntryChecks(Map, entry));

    public Entry? RegisterAt(long address, Access access) =>
        _byAddress[address].Concat(_repeated.Where(r => r.IndexAt(address) is not null)).FirstOrDefault(r => (r.Access & access) != 0);

    /// <summary>Checks <c>WriteRaw(address, word)</c>.</summary>
    public IEnumerable<Misuse> InRawWrite(BigInteger? address, BigInteger? word)
    {
        if ((long?)address is not { } known)
        {
            return [];
        }

        if (RegisterAt(known, Access.Write) is { } register)
        {
            return Of(register).InRawWord(1, word);
        }

        string message = FaultText.UnknownRegister(Map.Device, known, read: false, RegisterAt(known, Access.Read)?.Name);
        return [new Misuse(MisuseKind.UnknownRegister, message).At(0)];
    }

    /// <summary>Checks <c>WriteUnchecked(address, word)</c>, which refuses only what it would have to cut.</summary>
    public Misuse? InUncheckedWrite(BigInteger? address, BigInteger? word)
    {
        if ((long?)address is not { } known)
        {
            return null;
        }

        var register = RegisterAt(known, Access.Write) ?? RegisterAt(known, Access.Read);
        return EntryChecks.InWidth("An address", Map.AddressBits, known)?.At(0)
            ?? EntryChecks.InWidth(register?.Name ?? "A register", register?.Width ?? Map.RegisterBits, word)?.At(1);
    }

    /// <summary>Checks a cast to an enum, where it is not known which field the code is for.</summary>
    public Misuse? InCast(CodeTable table, BigInteger? code)
    {
        if (code is not { } known || table.Find(known) is not null
            || Map.Entries.SelectMany(entry => entry.Fields).Any(field => field.Enum?.Name == table.Name && field.ResetCode == known))
        {
            return null;
        }

        var anyField = new Field { Name = table.Name, Prose = table.Prose, Runs = [], Kind = FieldKind.Enum, Enum = table };
        string source = table.Prose.Source is null ? "" : $" ({table.Prose.Source})";
        string message = Messages.Fill("{0} has no code {1}. Use {2}{3}.", table.Name, known, Messages.Range(anyField), source);
        return new Misuse(MisuseKind.NoSuchCode, message).At(0);
    }

    internal (Entry Command, Opcode Opcode)[] CommandsStartingWith(byte first) => _byFirstByte.TryGetValue(first, out var commands)
        ? commands
        : _byFirstByte.GetOrAdd(first, Array.FindAll(_commands, c => (first & c.Opcode.Mask[0]) == c.Opcode.Bytes[0]));
}
