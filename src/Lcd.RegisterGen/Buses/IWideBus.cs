namespace Lcd.RegisterGen;

/// <summary>A parallel bus that can also carry pixel transfers that are not whole bytes: 9 or 18 bits.</summary>
public interface IWideBus : IBus
{
    /// <summary>Writes one transfer of <paramref name="bits"/> bits for each value, with register-select high.</summary>
    void WriteWide(ReadOnlySpan<uint> transfers, int bits);

    /// <summary>Reads one transfer of <paramref name="bits"/> bits into each element, with register-select high.</summary>
    void ReadWide(Span<uint> transfers, int bits);
}
