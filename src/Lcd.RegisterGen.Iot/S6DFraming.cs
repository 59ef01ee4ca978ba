using System.Buffers.Binary;

namespace Lcd.RegisterGen.Iot;

/// <summary>What a transport must know of an S6D chip, whose GRAM is framed differently from its registers.</summary>
/// <param name="StartByte">The SPI start byte for an ID, register select and direction.</param>
/// <param name="GramIndex">The index that selects GRAM.</param>
/// <param name="MaxReadClock">The fastest SPI clock for reads, in hertz.</param>
/// <param name="RegisterDummyBytes">The bytes between the start byte and a register or the status.</param>
/// <param name="GramDummyBytes">The bytes between the start byte and a pixel.</param>
/// <param name="GramDummyReads">The words that a parallel bus reads before a pixel.</param>
internal sealed record S6DFraming(
    Func<bool, bool, bool, byte> StartByte,
    long GramIndex,
    int MaxReadClock,
    int RegisterDummyBytes,
    int GramDummyBytes,
    int GramDummyReads)
{
    public const int WordBytes = sizeof(ushort);

    /// <summary>Whether the last of some index words selects GRAM.</summary>
    public bool SelectsGram(ReadOnlySpan<byte> indexes) => BinaryPrimitives.ReadUInt16BigEndian(indexes[^WordBytes..]) == GramIndex;
}
