using System.Globalization;

namespace Lcd.RegisterGen.CompilerServices;

/// <summary>
/// The fault messages that are put together where the fault is found. This file is compiled into both the runtime and the
/// map model, which is what keeps an exception's text equal to the analyzer's.
/// </summary>
internal static class FaultText
{
    public static string Address(long address) => address switch
    {
        < 0 => address.ToString(CultureInfo.InvariantCulture),
        <= 0xFF => FormattableString.Invariant($"R{address:X2}h"),
        _ => FormattableString.Invariant($"R{address:X4}h"),
    };

    public static string UnknownRegister(string device, long address, bool read, string? registerTheOtherWay) =>
        registerTheOtherWay is null
            ? $"The {device} has no register at {Address(address)}."
            : $"{registerTheOtherWay} ({Address(address)}) cannot be {(read ? "read" : "written")}.";

    public static string UnknownCommand(string device, IEnumerable<byte> bytes) =>
        $"The {device} has no command {string.Join(" ", bytes.Select(b => "0x" + b.ToString("X2", CultureInfo.InvariantCulture)))}.";

    public static string Truncated(string name, int given, int needed) =>
        FormattableString.Invariant($"{name} takes {needed} bytes and was cut short after {given}.");

    public static string TooWide(string name, int bits, IFormattable word) =>
        FormattableString.Invariant($"{name} is {bits} bits wide, and {word} does not fit.");

    public static string NoSuchIndex(string name, int count, long index) =>
        FormattableString.Invariant($"{name} takes an index from 0 to {count - 1}, not {index}.");

    /// <summary>Fills a format such as "{0} of R01h {1} reserved and must be {2}".</summary>
    public static string ReservedBits(string format, ulong wrongBits, ulong statedValues)
    {
        var bits = Enumerable.Range(0, 64).Reverse().Where(bit => ((wrongBits >> bit) & 1) != 0).ToList();
        var values = bits.Select(bit => (int)((statedValues >> bit) & 1)).ToList();
        return string.Format(
            CultureInfo.InvariantCulture,
            format,
            (bits.Count == 1 ? "bit " : "bits ") + List(bits),
            bits.Count == 1 ? "is" : "are",
            List(values.Distinct().Count() == 1 ? [values[0]] : values));
    }

    private static string List(List<int> numbers) =>
        (numbers.Count > 1 ? string.Join(", ", numbers.Take(numbers.Count - 1)) + " and " : "")
        + numbers[numbers.Count - 1].ToString(CultureInfo.InvariantCulture);
}
