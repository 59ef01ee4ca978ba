using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen.Maps.Checks;

/// <summary>A stretch of a command stream.</summary>
/// <param name="Start">The position of its first byte.</param>
/// <param name="Length">Its bytes, with a payload.</param>
/// <param name="Command">The command; null for the rest of a stream, from where commands can no longer be told apart.</param>
/// <param name="Word">The command's bits, if they are all there and known.</param>
/// <param name="Misuses">What is wrong with it.</param>
public sealed record StreamPart(int Start, int Length, Entry? Command, BigInteger? Word, IReadOnlyList<Misuse> Misuses);

/// <summary>Splits the bytes of a <c>CommandRaw</c> as the runtime's RawCommands does. A null is a byte that is not known.</summary>
public static class CommandSplitter
{
    /// <param name="chip">The map.</param>
    /// <param name="bytes">The bytes, in the order in which they are sent.</param>
    /// <param name="isOpen">Whether any number of unknown bytes may follow.</param>
    public static IEnumerable<StreamPart> Split(ChipChecks chip, IReadOnlyList<BigInteger?> bytes, bool isOpen)
    {
        for (int start = 0; start < bytes.Count;)
        {
            var part = Next(chip, bytes, start, isOpen);
            yield return part;
            start += part.Length;
        }
    }

    private static StreamPart Next(ChipChecks chip, IReadOnlyList<BigInteger?> bytes, int start, bool isOpen)
    {
        int left = bytes.Count - start, seen = 1;
        if (bytes[start] is not { } first)
        {
            return Rest();
        }

        var candidates = chip.CommandsStartingWith((byte)first);
        for (; seen < left && candidates.Any(c => seen < c.Opcode.Mask.Count); seen++)
        {
            if (bytes[start + seen] is { } next)
            {
                candidates = Array.FindAll(
                    candidates,
                    c => seen >= c.Opcode.Mask.Count || (next & c.Opcode.Mask[seen]) == c.Opcode.Bytes[seen]);
            }
            else if (candidates.Any(c => seen < c.Opcode.Mask.Count && c.Opcode.Mask[seen] != 0))
            {
                return Rest();
            }
        }

        if (candidates.Length == 0)
        {
            var opcode = bytes.Skip(start).Take(seen).TakeWhile(b => b is not null).Select(b => (byte)b!.Value);
            var unknown = new Misuse(MisuseKind.UnknownCommand, FaultText.UnknownCommand(chip.Map.Device, opcode));
            return Rest(unknown with { Operands = (start, start + seen - 1) });
        }

        var command = candidates[0].Command;
        int length = command.Width / 8;
        if (left < length && !isOpen)
        {
            var cut = new Misuse(MisuseKind.Truncated, FaultText.Truncated(command.Name, left, length));
            return new StreamPart(start, left, command, null, [cut with { Operands = (start, bytes.Count - 1) }]);
        }

        return candidates.Length == 1 ? Read(chip.Of(command), bytes, start) : Rest();

        StreamPart Rest(params Misuse[] misuses) => new(start, left, null, null, misuses);
    }

    private static StreamPart Read(EntryChecks command, IReadOnlyList<BigInteger?> bytes, int start)
    {
        int length = command.Entry.Width / 8, given = Math.Min(length, bytes.Count - start);
        BigInteger word = 0, known = 0;
        for (int i = 0; i < length; i++)
        {
            var next = i < given ? bytes[start + i] : null;
            (word, known) = ((word << 8) | (next ?? 0), (known << 8) | (next is null ? 0 : 0xFF));
        }

        return new StreamPart(
            start,
            command.Entry.HasPayload ? bytes.Count - start : given,
            command.Entry,
            known == Bits.Ones(command.Entry.Width) ? word : null,
            [.. command.InWord(word, known).Select(found => Locate(found.Misuse, Bits.ToBytes(found.Bits, length)))]);

        Misuse Locate(Misuse misuse, byte[] bits)
        {
            var blamed = Enumerable.Range(0, given).Where(i => bits[i] != 0).ToList();
            var restored = blamed.Select(i => new Restored(start + i, bytes[start + i]!.Value ^ bits[i], 8));
            return misuse with
            {
                Operands = (start + blamed[0], start + blamed[blamed.Count - 1]),
                Restored = misuse.Kind == MisuseKind.ReservedBits ? [.. restored] : [],
            };
        }
    }
}
