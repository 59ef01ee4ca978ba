using System.Globalization;
using System.Reflection;
using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Chips.S6B0741;
using Lcd.RegisterGen.Chips.S6D0114;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen.Chips.Tests;

/// <summary>Decoding is total: whatever the word, legal or not, the typed value holds exactly the bits that were sent.</summary>
public sealed class ExhaustiveDecodingTests
{
    private delegate long? BitsReader(Decoded decoded);

    // R00h has a type for each direction. The GRAM port has none, since its words are payload.
    [Theory]
    [InlineData(typeof(S6D0144Decoder), 39)]
    [InlineData(typeof(S6D0114Decoder), 34)]
    public void Every_word_of_every_register_decodes_to_the_same_bits(Type chip, int count)
    {
        var registers = Implementing(typeof(IRegister<>), chip)
            .Select(type => Call<(Operation Operation, BitsReader Read)>(nameof(RegisterReader), type))
            .Where(register => register.Operation.Address is not null)
            .ToList();
        Assert.Equal(count, registers.Count);

        Parallel.ForEach(registers, register =>
        {
            var decoder = (ChipDecoder)Activator.CreateInstance(chip);
            Assert.Equal(DecodedKind.Address, decoder.Command((ushort)register.Operation.Address).Kind);
            for (int word = 0; word <= ushort.MaxValue; word++)
            {
                long? bits = register.Read(register.Operation.CanWrite ? decoder.Data((ushort)word) : decoder.Read((ushort)word));
                if (bits != word)
                {
                    Assert.Fail($"{register.Operation.Name} turned 0x{word:X4} into 0x{bits:X4}.");
                }
            }
        });
    }

    // 81h and ADh take a second byte on the S1D15605. On the S6B0741, 40h to 4Fh, 81h, 88h to 8Fh and E8h do.
    [Theory]
    [InlineData(typeof(S1D15605Decoder), 2)]
    [InlineData(typeof(S6B0741Decoder), 26)]
    public void Every_command_of_one_or_two_bytes_decodes_to_the_same_bits(Type chip, int twoByteOpcodes)
    {
        var readers = Implementing(typeof(IDecodable<>), chip).Select(type => Call<BitsReader>(nameof(CommandReader), type)).ToList();
        var decoder = (ChipDecoder)Activator.CreateInstance(chip);
        int pending = 0;
        for (int first = 0; first <= byte.MaxValue; first++)
        {
            var decoded = decoder.Command((byte)first);
            if (decoded.Kind != DecodedKind.Pending)
            {
                AssertHolds(first, decoded, readers);
                continue;
            }

            pending++;
            for (int second = 0; second <= byte.MaxValue; second++)
            {
                decoder.Reset();
                decoder.Command((byte)first);
                AssertHolds((first << 8) | second, decoder.Command((byte)second), readers);
            }
        }

        Assert.Equal(twoByteOpcodes, pending);
    }

    private static void AssertHolds(long sent, Decoded decoded, List<BitsReader> readers)
    {
        Assert.Equal(sent, decoded.Bytes.ToArray().Aggregate(0L, (bits, next) => (bits << 8) | next));
        List<long> values = [];
        foreach (var read in readers)
        {
            if (read(decoded) is { } bits)
            {
                values.Add(bits);
            }
        }

        if (decoded.Faults is [{ Kind: FaultKind.UnknownCommand or FaultKind.ForbiddenCommand }])
        {
            Assert.All(values, bits => Assert.Equal(sent, bits));
        }
        else
        {
            Assert.Equal([sent], values);
        }
    }

    private static (Operation, BitsReader) RegisterReader<T>()
        where T : struct, IRegister<T> => (T.Operation, decoded => decoded.Is(out T value) ? (long)value.Bits : null);

    private static BitsReader CommandReader<T>()
        where T : struct, IDecodable<T> => decoded =>
        decoded.Is(out T value) ? Convert.ToInt64(typeof(T).GetProperty("Raw").GetValue(value), CultureInfo.InvariantCulture) : null;

    private static IEnumerable<Type> Implementing(Type contract, Type chip) => chip.Assembly.GetExportedTypes().Where(type =>
        type.Namespace == chip.Namespace && type.GetInterfaces().Any(i => i.IsGenericType && i.GetGenericTypeDefinition() == contract));

    private static T Call<T>(string method, Type argument) => (T)typeof(ExhaustiveDecodingTests)
        .GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static).MakeGenericMethod(argument).Invoke(null, null);
}
