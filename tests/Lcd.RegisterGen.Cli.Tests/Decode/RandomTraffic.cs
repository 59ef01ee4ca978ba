using System.Numerics;
using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Tests.Decode;

/// <summary>Traces for a map: mostly its own commands and registers, with any of their bits and bytes liable to go wrong.</summary>
internal sealed class RandomTraffic(ChipMap map, Random random)
{
    private readonly Entry[] _entries = [.. map.Registers, .. map.Commands];

    public string Next(int length) => string.Join('\n', Enumerable.Range(0, length).SelectMany(_ => random.Next(20) switch
    {
        0 => ["reset"],
        1 => [Delay()],
        2 => [Noise(Pick("cmd", "cmd8", "cmd16", "data", "data8", "data16"), random.Next(1, 4))],
        3 => [Noise(Pick("status", "read", "read8"), random.Next(1, 3))],
        _ => Operation(Pick(_entries)),
    }));

    private T Pick<T>(params T[] items) => items[random.Next(items.Length)];

    private string Delay() => $"delay {random.Next(200)}{Pick("ms", "us", ".3us", "s")}";

    private string Noise(string name, int count)
    {
        int bits = name.EndsWith('8') ? 8 : name.EndsWith('6') ? 16 : map.WordBits;
        string Value() => $"0x{(random.Next(2) == 0 ? random.Next(1 << bits) : (random.Next(256) * 0x101) >> (16 - bits)):X}";
        string Repeat() => random.Next(5) == 0 ? $"*{random.Next(1, 90)}" : "";
        return name + string.Concat(Enumerable.Range(0, count).Select(_ => $" {Value()}{Repeat()}"));
    }

    private BigInteger Word(Entry entry)
    {
        var word = entry.Default;
        foreach (var field in entry.Fields.Where(_ => random.Next(3) > 0))
        {
            bool listed = field.Enum is not null && random.Next(4) > 0;
            word = field.Put(word, listed ? Pick([.. field.Enum.Values.SelectMany(v => v.Codes)]) : random.NextInt64() >> random.Next(63));
        }

        return random.Next(8) switch
        {
            0 => word ^ (BigInteger.One << random.Next(entry.Width)),
            1 => word | entry.DontCareMask,
            _ => word,
        };
    }

    private List<string> Operation(Entry entry)
    {
        byte[] bytes = entry.IsPort ? [] : entry.BytesOf(Word(entry));
        long address = entry.Address + (random.Next(entry.Count ?? 1) * entry.Stride) + (random.Next(12) == 0 ? 0x100 : 0);
        byte[] low = entry.Kind == EntryKind.Command ? bytes[..(entry.EncodingBits / 8)] : Bits.ToBytes(address, map.AddressBits / 8);
        byte[] high = entry.Kind == EntryKind.Command ? bytes[low.Length..] : map.LittleEndian ? [.. Enumerable.Reverse(bytes)] : bytes;
        List<string> lines = [.. low.Select(b => $"cmd8 0x{b:X}"), .. high.Select(b => $"data8 0x{b:X}")];
        switch (random.Next(12))
        {
            case 0:
                lines.Insert(random.Next(lines.Count), Delay());
                break;
            case 1:
                lines.RemoveAt(lines.Count - 1);
                break;
            case 2:
                lines.Insert(random.Next(lines.Count), "status 0x00");
                break;
        }

        return entry.HasPayload || (map.Data is not null && random.Next(8) == 0) ? [.. lines, Noise("data", random.Next(1, 40))] : lines;
    }
}
