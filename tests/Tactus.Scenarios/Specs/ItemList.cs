using System.Collections.ObjectModel;
using System.Collections.Specialized;

namespace Tactus.Scenarios;

/// <summary>An observable list that can also change many items in one notification. Each item names its row or page.</summary>
public sealed class ItemList(IEnumerable<string> items) : ObservableCollection<string>(items)
{
    /// <summary>A list with one item for each letter.</summary>
    public static implicit operator ItemList(string letters) => new(letters.Select(letter => $"{letter}"));

    /// <summary>A list of the numbers from zero.</summary>
    public static ItemList Numbers(int count) => new(Enumerable.Range(0, count).Select(number => $"{number}"));

    public void InsertBatch(int index, ItemList batch)
    {
        ((List<string>)Items).InsertRange(index, batch);
        Announce(new(NotifyCollectionChangedAction.Add, batch.ToList(), index));
    }

    public void RemoveBatch(int index, int count)
    {
        var removed = ((List<string>)Items).GetRange(index, count);
        ((List<string>)Items).RemoveRange(index, count);
        Announce(new(NotifyCollectionChangedAction.Remove, removed, index));
    }

    /// <summary>Replaces all items, and says only that the list has changed.</summary>
    public void Reset(ItemList others)
    {
        Items.Clear();
        ((List<string>)Items).AddRange(others);
        Announce(new(NotifyCollectionChangedAction.Reset));
    }

    /// <summary>The items, joined.</summary>
    public override string ToString() => string.Concat(this);

    private void Announce(NotifyCollectionChangedEventArgs change)
    {
        OnPropertyChanged(new(nameof(Count)));
        OnCollectionChanged(change);
    }
}
