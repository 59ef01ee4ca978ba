using Lcd.RegisterGen.Maps.Checks;
using Lcd.RegisterGen.Maps.Reading;

namespace Lcd.RegisterGen.Maps.Validation;

/// <summary>No stream of bytes on the command channel can be read as two things.</summary>
internal static class OpcodePass
{
    public static void Run(ChipMap chip, List<Located<Entry>> entries)
    {
        var commands = entries.Where(e => e.Value.EncodingBits > 0).Select(e => (Located: e, Opcode: Opcode.Of(e.Value))).ToList();
        for (int i = 0; i < commands.Count; i++)
        {
            if (commands.FindIndex(0, i, earlier => earlier.Opcode.Meets(commands[i].Opcode)) is >= 0 and var clash)
            {
                Report(commands[i].Located, "encoding", commands[clash].Located);
            }
        }

        // Only as many bytes count as an address has, so each opcode is one number and a mask.
        long[] opcodes = [.. commands.Select(c => Start(c.Opcode.Bytes))], masks = [.. commands.Select(c => Start(c.Opcode.Mask))];
        foreach (var register in entries.Where(e => e.Value is { Kind: EntryKind.Register, Address: not RegisterReader.NoAddress }))
        {
            var clash = Enumerable.Range(0, register.Value.Count ?? 1)
                .Select(index => register.Value.Address + (index * register.Value.Stride))
                .Select(CommandAt)
                .FirstOrDefault(command => command is not null);
            if (clash is not null)
            {
                Report(register, "address", clash);
            }
        }

        long Start(IReadOnlyList<byte> bytes) => (long)Bits.FromBytes(bytes.Concat(new byte[sizeof(uint)]).Take(chip.AddressBits / 8));

        Located<Entry>? CommandAt(long address)
        {
            for (int i = 0; i < masks.Length; i++)
            {
                if ((address & masks[i]) == opcodes[i])
                {
                    return commands[i].Located;
                }
            }

            return null;
        }
    }

    private static void Report(Located<Entry> entry, string key, Located<Entry> command) => entry.Json.Report(
        MapErrorKind.AmbiguousOpcode,
        key,
        $"The same bytes could start both {entry.Value.Name} and {command.Value.Name} (at {command.Json.PlaceOf("encoding")}). "
        + "A fixed bit must tell them apart.");
}
