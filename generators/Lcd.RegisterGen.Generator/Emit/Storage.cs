namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>
/// One private field of a generated struct, holding up to 64 bits of its word. It is stored XORed with the default word, which
/// is what makes <c>default</c> the chip's reset value.
/// </summary>
internal sealed class Storage(Entry entry, int low)
{
    public int Low => low;

    public int Width => Math.Min(64, entry.Width - low);

    public string Name => entry.Width <= 64 ? "_bits" : $"_bits{low / 64}";

    public string Type => Code.Unsigned(Width);

    /// <summary>The type that C# computes in for <see cref="Type"/>.</summary>
    public string Arithmetic => Width <= 16 ? "int" : Type;

    public BigInteger DefaultBits => (entry.Default >> low) & Bits.Ones(Width);

    public string Default => Literal(DefaultBits);

    /// <summary>An expression for these bits as the chip sees them.</summary>
    public string Word => entry.Width <= 64 ? "Raw" : $"({Name} ^ {Default})";

    /// <summary>Where these bits lie in the bytes of the whole word.</summary>
    public string Slice => $"Slice({(entry.Width - low - Width) / 8}, {(Width + 7) / 8})";

    public static List<Storage> Of(Entry entry) =>
        [.. Enumerable.Range(0, (entry.Width + 63) / 64).Select(i => new Storage(entry, 64 * i))];

    public string Literal(BigInteger bits) => Bits.Hex(bits, Width) + Arithmetic switch { "uint" => "U", "ulong" => "UL", _ => "" };
}
