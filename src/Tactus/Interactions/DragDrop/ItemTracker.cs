using System.Collections;
using System.Collections.Specialized;

namespace Tactus;

/// <summary>Keeps finding one item in a list that may change, even among equal ones.</summary>
internal sealed class ItemTracker : IDisposable
{
    private readonly Action _changed;
    private int _index;

    public ItemTracker(IList list, int index, Action changed)
    {
        (List, _index, Item, _changed) = (list, index, list[index], changed);
        (list as INotifyCollectionChanged)?.CollectionChanged += OnChanged;
    }

    public IList List { get; }

    public object? Item { get; }

    /// <summary>Where the item is now, or null if it has gone.</summary>
    public int? Index
    {
        get
        {
            // A list that does not notify, or was reset, has to be searched.
            if (_index >= 0 && (_index >= List.Count || !Equals(List[_index], Item)))
            {
                _index = List.IndexOf(Item);
            }

            return _index >= 0 ? _index : null;
        }
    }

    public void Dispose() => (List as INotifyCollectionChanged)?.CollectionChanged -= OnChanged;

    private void OnChanged(object? sender, NotifyCollectionChangedEventArgs e)
    {
        var (removed, added) = (e.OldStartingIndex < 0 ? 0 : e.OldItems!.Count, e.NewStartingIndex < 0 ? 0 : e.NewItems!.Count);
        var among = _index - e.OldStartingIndex;
        if (_index >= 0 && among >= 0 && among < removed)
        {
            _index = e.Action == NotifyCollectionChangedAction.Move ? e.NewStartingIndex + among : -1;
        }
        else if (_index >= 0)
        {
            _index -= among >= 0 ? removed : 0;
            _index += e.NewStartingIndex <= _index ? added : 0;
        }

        _changed();
    }
}
