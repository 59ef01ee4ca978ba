using System.Collections;
using System.Runtime.CompilerServices;

namespace Lcd.RegisterGen.Maps;

/// <summary>
/// An immutable list that compares by its items. Every collection in the model is one: with a plain array, two readings of
/// the same map would differ, and the generator would run again on every keystroke.
/// </summary>
[CollectionBuilder(typeof(EquatableArray), nameof(EquatableArray.Create))]
public readonly record struct EquatableArray<T> : IReadOnlyList<T>
{
    private readonly T[]? _items;

    internal EquatableArray(T[] items) => _items = items;

    public int Count => Items.Length;

    private T[] Items => _items ?? [];

    public T this[int index] => Items[index];

    /// <summary>Whether a list that is in ascending order has an item.</summary>
    internal bool HasSorted(T item) => Array.BinarySearch(Items, item) >= 0;

    public bool Equals(EquatableArray<T> other) => ReferenceEquals(_items, other._items) || Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Aggregate(0, (hash, item) => unchecked((hash * 31) + (item?.GetHashCode() ?? 0)));

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

public static class EquatableArray
{
    public static EquatableArray<T> Create<T>(ReadOnlySpan<T> items) => new(items.ToArray());
}
