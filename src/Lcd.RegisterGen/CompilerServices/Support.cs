using System.Buffers.Binary;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lcd.RegisterGen.CompilerServices;

/// <summary>Small pieces that generated code calls, so that it need not repeat them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Support
{
    /// <summary>Formats a message the same way in every culture.</summary>
    public static string Format(string format, params object[] values) => string.Format(CultureInfo.InvariantCulture, format, values);

    /// <summary>A fault whose message holds some values.</summary>
    public static Fault Fault(FaultKind kind, string format, params object[] values) => new(kind, Format(format, values));

    /// <summary>The fault of reserved bits that differ from their stated values.</summary>
    public static Fault ReservedBits(string format, ulong wrongBits, ulong statedValues) =>
        new(FaultKind.ReservedBits, FaultText.ReservedBits(format, wrongBits, statedValues));

    /// <summary>Refuses a field's value. It is apart from the setter so that the setter can be inlined.</summary>
    [DoesNotReturn]
    public static void ThrowForbidden<T>(string format, T value)
        where T : struct => throw new DatasheetException(Fault(FaultKind.ForbiddenValue, format, value));

    /// <summary>Refuses a value for its first fault.</summary>
    [DoesNotReturn]
    public static void ThrowFirstFault<T>(T value)
        where T : struct, IChipValue => throw new DatasheetException(value.GetFaults()[0]);

    /// <summary>Refuses a word that is negative or wider than its register.</summary>
    [DoesNotReturn]
    public static void ThrowTooWide(string name, int bits, Int128 word) =>
        throw new DatasheetException(new Fault(FaultKind.ForbiddenValue, FaultText.TooWide(name, bits, word)));

    /// <summary>Returns the index of a repeated register if there is one by that index.</summary>
    public static int CheckIndex(int index, int count, string name) =>
        (uint)index < (uint)count
            ? index
            : throw new DatasheetException(new Fault(FaultKind.UnknownRegister, FaultText.NoSuchIndex(name, count, index)));

    /// <summary>The faults of the value that has these bytes.</summary>
    public static IReadOnlyList<Fault> FaultsOf<T>(ReadOnlySpan<byte> bytes)
        where T : struct, IDecodable<T> => T.Decode(bytes).GetFaults();

    /// <summary>Reads up to eight bytes, most significant first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ReadBytes(ReadOnlySpan<byte> bytes)
    {
        ulong bits = 0;
        foreach (byte next in bytes)
        {
            bits = (bits << 8) | next;
        }

        return bits;
    }

    /// <summary>Fills up to eight bytes, most significant first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteBytes(Span<byte> bytes, ulong bits)
    {
        // Most commands and registers have two bytes, and the JIT does not unroll the loop even where it knows the length.
        if (bytes.Length == sizeof(ushort))
        {
            BinaryPrimitives.WriteUInt16BigEndian(bytes, (ushort)bits);
            return;
        }

        for (int at = bytes.Length - 1; at >= 0; at--, bits >>= 8)
        {
            bytes[at] = (byte)bits;
        }
    }

    /// <summary>A rule's division, which never throws.</summary>
    public static T Divide<T>(T left, T right)
        where T : IBinaryInteger<T> => T.IsZero(right) ? right : left / right;

    /// <summary>A rule's remainder, which never throws.</summary>
    public static T Remainder<T>(T left, T right)
        where T : IBinaryInteger<T> => T.IsZero(right) ? right : left % right;
}
