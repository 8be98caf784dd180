using System.Collections.Specialized;

namespace Tactus;

/// <summary>Remembers which item a pager is on, by its key, and finds that item again when the list changes.</summary>
internal sealed class CurrentItem
{
    // A list may compute its items, and have billions.
    private const int FarthestSearch = 100_000;

    // Null if there is no item, or nothing to tell the item by.
    private object? _key;
    private int _count;

    /// <summary>Gives the key of the item at an index, or null if there is none there.</summary>
    public Func<int, object?> KeyAt { get; set; } = _ => null;

    /// <summary>Whether the item has left the list. It is still looked for, since a move may come as a removal and an insertion.</summary>
    public bool IsMissing { get; private set; }

    /// <summary>Goes on with the item at an index, or with none if the list is shorter than that.</summary>
    public void Remember(int index, int count) => (_key, _count, IsMissing) = (index < count ? KeyAt(index) : null, count, false);

    /// <summary>The item's new index, or null if it is not in the list.</summary>
    /// <param name="index">The index that the pager was at.</param>
    /// <param name="count">How many items there are now.</param>
    /// <param name="change">What the list has told, which also tells equal items apart; or null if it does not notify.</param>
    public int? Find(int index, int count, NotifyCollectionChangedEventArgs? change)
    {
        var grown = count - _count;
        var found = _key is null ? null
            : change is not ({ OldStartingIndex: >= 0 } or { NewStartingIndex: >= 0 }) ? Search(index, grown, count)
            : !IsMissing && ListSearch.After(change, index) is (var moved, false) ? moved
            : SearchAmongNew(change);
        (_count, IsMissing) = (count, _key is not null && found is null);
        return found;
    }

    private int? SearchAmongNew(NotifyCollectionChangedEventArgs change) =>
        change.NewStartingIndex + ListSearch.Nearest(change.NewItems?.Count ?? 0, 0, i => IsAt(change.NewStartingIndex + i));

    // Most changes lie wholly after the item or wholly before it. A list that makes a new object for each read has no keys.
    private int? Search(int index, int grown, int count) =>
        index < count && IsAt(index) ? index
        : index + grown >= 0 && index + grown < count && IsAt(index + grown) ? index + grown
        : count > 0 && Math.Min(index, count - 1) is var near && Equals(KeyAt(near), KeyAt(near))
            ? ListSearch.Nearest(count, index, IsAt, FarthestSearch)
            : null;

    private bool IsAt(int index) => Equals(KeyAt(index), _key);
}
