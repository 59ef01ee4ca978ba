using System.Diagnostics.CodeAnalysis;

namespace Lcd.RegisterGen;

/// <summary>A register's word that is sent as it is, whatever the datasheet says. A register's <c>Unchecked</c> method makes one.</summary>
/// <param name="Value">The word's fields, and what is wrong with them.</param>
/// <param name="Raw">The word.</param>
[SuppressMessage("Naming", "CA1716", Justification = "It is named after the method that makes it, and users never spell the type.")]
public readonly record struct Unchecked<TRegister, TRaw>(TRegister Value, TRaw Raw)
    where TRegister : struct, IRegister<TRegister>
    where TRaw : struct;
