namespace Lcd.RegisterGen.Maps.Checks;

/// <summary>The fixed bits of a command's encoding, a byte at a time.</summary>
public sealed class Opcode
{
    private readonly byte[] _bytes;
    private readonly byte[] _mask;

    private Opcode(byte[] bytes, byte[] mask) => (_bytes, _mask) = (bytes, mask);

    public IReadOnlyList<byte> Bytes => _bytes;

    public IReadOnlyList<byte> Mask => _mask;

    public static Opcode Of(Entry command)
    {
        byte[] Encoding(BigInteger word) => Bits.ToBytes(word >> (command.Width - command.EncodingBits), command.EncodingBits / 8);
        return new Opcode(Encoding(command.Default & command.OpcodeMask), Encoding(command.OpcodeMask));
    }

    /// <summary>Whether any bytes agree with both opcodes, as far as both go.</summary>
    public bool Meets(Opcode other)
    {
        for (int i = 0; i < _bytes.Length && i < other._bytes.Length; i++)
        {
            if (((_bytes[i] ^ other._bytes[i]) & _mask[i] & other._mask[i]) != 0)
            {
                return false;
            }
        }

        return true;
    }
}
