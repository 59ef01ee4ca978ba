using System.Numerics;
using CsCheck;
using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Analyzer.Tests.Support;

/// <summary>Seeded C# expressions that use every entry of a map, in its raw and typed forms, legally and not.</summary>
internal sealed class RandomUses(ChipMap map)
{
    private const int Rounds = 8;

    private readonly PCG _random = new(stream: 1, seed: 2024);

    private string Sequence => $"new {map.Device}Sequence()";

    /// <summary>A program that returns each use's result or exception. The uses stand one a line, from the second line on.</summary>
    public string Program(IEnumerable<string> uses) =>
        $"using {map.Namespace}; public class User {{ public static string[] Run() => [\n"
        + string.Concat(uses.Select(use => $"Try(() => {use}),\n"))
        + """
          ];
          static string Try(System.Func<object> use)
          {
              try { return "gives " + use(); } catch (Lcd.RegisterGen.DatasheetException e) { return "throws " + e.Message; }
          }
          }
          """;

    public List<string> Raw()
    {
        List<string> uses = [];
        foreach (var entry in map.Entries.SelectMany(entry => Enumerable.Repeat(entry, Rounds)))
        {
            if (entry.Kind == EntryKind.Command)
            {
                byte[] bytes = [.. entry.BytesOf(Word(entry)), .. OneIn(2) ? [] : Command()];
                uses.Add($"{Sequence}.CommandRaw({string.Join(", ", bytes.SkipLast(OneIn(5) ? 1 : 0))}).ToTrace()");
                continue;
            }

            var word = Word(entry) + (entry.Width < 63 && OneIn(16) ? (OneIn(2) ? 1L : -1L) << entry.Width : 0);
            if (!entry.IsPort)
            {
                uses.Add($"{entry.TypeName}.FromRaw({word}).Raw");
            }

            if (entry.Kind == EntryKind.Register && (word >= 0 || map.Registers.All(r => r.Width < 64)))
            {
                long address = OneIn(8) ? Next(256) : entry.Address + (Next(entry.Count ?? 1) * entry.Stride);
                uses.Add($"{Sequence}.{(OneIn(10) ? "WriteUnchecked" : "WriteRaw")}({address}, {word}).ToTrace()");
            }
        }

        // Every first byte, so that the opcodes that the map does not have are tried too.
        uses.AddRange(Enumerable.Range(0, map.Commands.Any() ? 256 : 0).Select(b => $"{Sequence}.CommandRaw({b}, {Next(256)}).ToTrace()"));
        return uses;
    }

    public List<string> Typed()
    {
        List<string> uses = [];
        var entries = map.Entries.Where(e => e is { IsPort: false, IsForbidden: false });
        foreach (var entry in entries.SelectMany(e => Enumerable.Repeat(e, Rounds)))
        {
            string value = $"new {entry.TypeName} {Settings(entry)}" + (OneIn(3) ? $" with {Settings(entry)}" : "");
            if (entry.Kind == EntryKind.Command)
            {
                string arguments = string.Join(", ", entry.Fields.Select(f => $"{Identifiers.Argument(f.Name)}: {Value(f)}"));
                uses.Add($"{Sequence}.{entry.Name}({arguments}).ToTrace()");
                uses.Add($"{{ ({value}).CopyTo(new byte[{entry.Width / 8}]); return 0; }}");
            }
            else if (entry is { Kind: EntryKind.Register, CanWrite: true })
            {
                uses.Add($"{Sequence}.Write({(entry.Count is { } count ? $"{Next(count)}, " : "")}{value}).ToTrace()");
            }
            else
            {
                uses.Add($"{entry.TypeName}.FromRaw(({Code(entry)})({value}).Raw)");
            }
        }

        return uses;

        static string Code(Entry entry) => entry.Width < 32 ? "int" : "long";
    }

    private int Next(int count) => Gen.Int[0, count - 1].Generate(_random, null, out _);

    private bool OneIn(int count) => Next(count) == 0;

    private BigInteger AnyBits(int width) =>
        Bits.FromBytes(Enumerable.Range(0, (width + 7) / 8).Select(_ => (byte)Next(256))) & Bits.Ones(width);

    private byte[] Command()
    {
        var command = map.Commands.ElementAt(Next(map.Commands.Count()));
        return command.BytesOf(Word(command));
    }

    private BigInteger Word(Entry entry)
    {
        var word = entry.Fields.Where(_ => !OneIn(3)).Aggregate(entry.Default, (bits, field) => field.Put(bits, AnyBits(field.Width)));
        return OneIn(4) ? word ^ (BigInteger.One << Next(entry.Width)) : word;
    }

    private string Settings(Entry entry)
    {
        var fields = entry.Fields.Where(f => f.Access.HasFlag(Access.Write) && !OneIn(4));
        return $"{{ {string.Join(", ", fields.Select(f => $"{f.Name} = {Value(f)}"))} }}";
    }

    private string Value(Field field)
    {
        var code = OneIn(6) ? field.ResetCode ?? 0 : AnyBits(field.Width);
        var value = field.ValueOf(code);
        return field.Kind switch
        {
            FieldKind.Flag => code.IsZero ? "false" : "true",
            FieldKind.Enum => $"({field.Enum.Name})({code + (OneIn(12) ? 1 << field.Width : 0)})",
            _ => $"{Next(10) switch { 0 => field.Min - 1, 1 => field.Max + 1, 2 => field.Max, 3 => value + 1, _ => value }}",
        };
    }
}
