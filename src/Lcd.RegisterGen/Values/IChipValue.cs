using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen;

/// <summary>A generated register, command, status word or pin word.</summary>
public interface IChipValue
{
    /// <summary>Whether the datasheet allows this value.</summary>
    bool IsValid { get; }

    /// <summary>Everything that is wrong with this value. Nothing is allocated for a valid one.</summary>
    IReadOnlyList<Fault> GetFaults();
}

/// <summary>A value that a <see cref="ChipDecoder"/> can find in bus traffic.</summary>
public interface IDecodable<TSelf> : IChipValue
    where TSelf : struct, IDecodable<TSelf>
{
    /// <summary>How the value travels on the bus.</summary>
    static abstract Operation Operation { get; }

    /// <summary>The value with these bytes, most significant first, whatever is wrong with it.</summary>
    static abstract TSelf Decode(ReadOnlySpan<byte> bytes);
}

/// <summary>A register or a status word.</summary>
public interface IRegister<TSelf> : IDecodable<TSelf>
    where TSelf : struct, IRegister<TSelf>
{
    /// <summary>The register's word.</summary>
    ulong Bits { get; }
}

/// <summary>A register that can be written to <typeparamref name="TChip"/>.</summary>
public interface IWritable<TChip>;

/// <summary>A register that can be read from <typeparamref name="TChip"/>.</summary>
public interface IReadable<TChip>;

/// <summary>A repeated register that can be written to <typeparamref name="TChip"/>, given an index.</summary>
public interface IWritableByIndex<TChip>;

/// <summary>A repeated register that can be read from <typeparamref name="TChip"/>, given an index.</summary>
public interface IReadableByIndex<TChip>;
