using System.Reflection;
using System.Runtime.CompilerServices;
using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Generator.Tests;

/// <summary>
/// Runs generated structs on random words and holds them to the model, which works in BigInteger and shares no code with them.
/// </summary>
internal static class Agreement
{
    public static void Check(Assembly assembly, ChipMap map, Random random, int words)
    {
        foreach (var entry in map.Entries.Where(e => !e.IsPort))
        {
            var type = assembly.GetTypes().Single(t => t.Namespace == (map.Namespace ?? map.Device) && t.Name == entry.TypeName);
            Assert.Equal(Decode(type, entry, entry.Default), Activator.CreateInstance(type));
            Assert.Equal(RuntimeHelpers.GetUninitializedObject(type), Activator.CreateInstance(type));
            for (int i = 0; i < words; i++)
            {
                // Wholly random words nearly always have a reserved bit wrong, so most keep those as they should be.
                var free = i % 4 == 0 ? Bits.Ones(entry.Width) & ~entry.OpcodeMask : entry.FieldMask;
                var word = i == 1 ? entry.Default : (entry.Default & ~free) | (RandomBits(random, entry.Width) & free);
                CheckWord(map, type, entry, word);
            }
        }
    }

    public static BigInteger RandomBits(Random random, int width)
    {
        var bytes = new byte[(width + 7) / 8];
        random.NextBytes(bytes);
        return random.Next(8) == 0 ? Bits.Ones(width) : Bits.FromBytes(bytes) & Bits.Ones(width);
    }

    private static void CheckWord(ChipMap map, Type type, Entry entry, BigInteger word)
    {
        var value = (IChipValue)Decode(type, entry, word);
        var expected = FaultFinder.InWord(map, entry, word);
        Assert.Equal(expected.Select(f => $"{f.Kind} {f.Message}"), value.GetFaults().Select(f => $"{f.Kind} {f.Message}"));
        Assert.Equal(expected.Count == 0, value.IsValid);
        Assert.StartsWith(entry.TypeName, value.ToString());
        foreach (var field in entry.Fields)
        {
            var property = type.GetProperty(field.Name);
            object got = property.GetValue(value);
            Assert.Equal(field.MeaningOf(field.CodeIn(word)), new BigInteger(Convert.ToDecimal(got, null)));
            Assert.Equal(field.Access.HasFlag(Access.Write), property.CanWrite);
            if (property.CanWrite)
            {
                CheckSetter(type, entry, field, property, got);
            }
        }
    }

    private static void CheckSetter(Type type, Entry entry, Field field, PropertyInfo property, object given)
    {
        object target = Activator.CreateInstance(type);
        var number = new BigInteger(Convert.ToDecimal(given, null));
        var thrown = Record.Exception(() => property.SetValue(target, given))?.InnerException;
        Assert.Equal(FaultFinder.InValue(entry, field, number)?.Message, thrown?.Message);
        var expected = thrown is null ? field.Put(entry.Default, field.CodeOf(number).Value) : entry.Default;
        Assert.Equal(Decode(type, entry, expected), target);
    }

    private static object Decode(Type type, Entry entry, BigInteger word)
    {
        if (entry.Kind == EntryKind.Word)
        {
            return type.GetMethod("Decode").Invoke(null, [Convert.ChangeType((ulong)word, type.GetProperty("Raw").PropertyType, null)]);
        }

        var decode = typeof(Agreement).GetMethod(nameof(DecodeBytes), BindingFlags.NonPublic | BindingFlags.Static);
        return decode.MakeGenericMethod(type).Invoke(null, [entry.BytesOf(word)]);
    }

    private static T DecodeBytes<T>(byte[] bytes)
        where T : struct, IDecodable<T> => T.Decode(bytes);
}
