using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Maps;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lcd.RegisterGen.Cli.Tests.Docs;

/// <summary>The compiled code that the generator wrote for a map, which the page's answers are held against.</summary>
internal sealed class GeneratedChip(ChipMap map)
{
    private static readonly MetadataReference[] References =
    [
        .. new[] { typeof(object).Assembly, Assembly.Load("System.Runtime"), typeof(IBus).Assembly, typeof(S6D0144Chip).Assembly }
            .Append(typeof(GeneratedChip).Assembly)
            .Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
    ];

    /// <summary>A word's field values, as the page's controls hold them, and its faults, as the page lists them.</summary>
    public (string[] Fields, string[] Faults) Decode(Entry entry, BigInteger word)
    {
        var type = TypeOf(entry.TypeName);
        var (value, faults) = entry.Kind == EntryKind.Word
            ? DecodePins(type.GetMethod("Decode"), word)
            : ((IChipValue, IReadOnlyList<Fault>))typeof(GeneratedChip)
                .GetMethod(nameof(DecodeTraffic), BindingFlags.NonPublic | BindingFlags.Instance)
                .MakeGenericMethod(type).Invoke(this, [entry, word]);
        return (
            [.. entry.Fields.Select(field => type.GetProperty(field.Name).GetValue(value) switch
            {
                bool flag => flag ? "true" : "false",
                Enum member => member.ToString(),
                var number => Convert.ToString(number, CultureInfo.InvariantCulture),
            })],
            [.. faults.Select(fault => $"{JsonNamingPolicy.KebabCaseLower.ConvertName(fault.Kind.ToString())} {fault.Message}")]);
    }

    /// <summary>The bytes that carry a word with register-select low, and then with it high.</summary>
    public (byte[] Low, byte[] High) Traffic(Entry entry, BigInteger word)
    {
        byte[] bytes = entry.BytesOf(word);
        return entry.Kind == EntryKind.Command
            ? (bytes[..(entry.EncodingBits / 8)], bytes[(entry.EncodingBits / 8)..])
            : (entry.Kind == EntryKind.Status ? [] : Bits.ToBytes(entry.Address, map.AddressBits / 8),
                map.LittleEndian ? [.. Enumerable.Reverse(bytes)] : bytes);
    }

    /// <summary>Compiles method bodies that see the chip's types, runs them, and gives what each returns.</summary>
    public List<object> Run(IReadOnlyList<string> bodies)
    {
        string source = $"using {map.Namespace};\npublic static class Cases {{\n"
            + string.Concat(bodies.Select((body, n) => $"public static object M{n}() {{ {body} }}\n")) + "}";
        using var image = new MemoryStream();
        var result = CSharpCompilation
            .Create("Cases", [CSharpSyntaxTree.ParseText(source)], References, new(OutputKind.DynamicallyLinkedLibrary)).Emit(image);
        Assert.Empty(result.Diagnostics.Where(d => d.Severity == DiagnosticSeverity.Error).Select(d => d.ToString()));

        image.Position = 0;
        var cases = new AssemblyLoadContext(null).LoadFromStream(image).GetType("Cases");
        return [.. bodies.Select((_, n) => cases.GetMethod($"M{n}").Invoke(null, null))];
    }

    private static (IChipValue, IReadOnlyList<Fault>) DecodePins(MethodInfo decode, BigInteger word)
    {
        var value = (IChipValue)decode.Invoke(null, [Convert.ChangeType((ulong)word, decode.GetParameters()[0].ParameterType, null)]);
        return (value, value.GetFaults());
    }

    private (IChipValue, IReadOnlyList<Fault>) DecodeTraffic<T>(Entry entry, BigInteger word)
        where T : struct, IDecodable<T>
    {
        var decoder = (ChipDecoder)Activator.CreateInstance(TypeOf(map.Device + "Decoder"));
        var (low, high) = Traffic(entry, word);
        Decoded decoded = default;
        foreach (ushort next in Words(low))
        {
            decoded = decoder.Command(next);
        }

        foreach (ushort next in Words(high))
        {
            decoded = entry.Kind == EntryKind.Status ? decoder.Status(next) : entry.CanWrite ? decoder.Data(next) : decoder.Read(next);
        }

        Assert.True(decoded.Is(out T value));
        return (value, decoded.Faults);
    }

    private IEnumerable<ushort> Words(byte[] bytes) => bytes.Chunk(map.WordBits / 8).Select(part => (ushort)Bits.FromBytes(part));

    private Type TypeOf(string name) =>
        (map.Device == TestMaps.Everything ? typeof(GeneratedChip) : typeof(S6D0144Chip)).Assembly.GetType($"{map.Namespace}.{name}", true);
}
