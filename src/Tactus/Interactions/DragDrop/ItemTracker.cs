using System.Collections;
using System.Collections.Specialized;

namespace Tactus;

/// <summary>Keeps finding one item, even among equal ones, in a list that may change or be replaced.</summary>
internal sealed class ItemTracker : IDisposable
{
    private readonly Func<IList?> _current;
    private readonly DragDropInteraction _zone;
    private readonly object? _key;
    private Action? _changed;
    private int _index;

    /// <summary>Starts to follow an item.</summary>
    /// <param name="zone">Says what tells its items apart.</param>
    /// <param name="list">Gives the list, whichever that is by then.</param>
    /// <param name="index">Where the item is now.</param>
    /// <param name="changed">Called as the list notifies.</param>
    public ItemTracker(DragDropInteraction zone, Func<IList?> list, int index, Action changed)
    {
        (_zone, _current, _index, _changed, List) = (zone, list, index, changed, list()!);
        _key = zone.Key(Item = List[index]);
        (List as INotifyCollectionChanged)?.CollectionChanged += OnChanged;
    }

    /// <summary>The list, as of the last look at <see cref="Index"/>.</summary>
    public IList List { get; private set; }

    /// <summary>The item, or what had taken its place under the same key at the last look at <see cref="Index"/>.</summary>
    public object? Item { get; private set; }

    /// <summary>Where the item is now, or null if it has gone.</summary>
    public int? Index
    {
        get
        {
            if (_current() is var list && !ReferenceEquals(list, List))
            {
                Adopt(list ?? Array.Empty<object>());
            }

            // A list that does not notify, or was reset, has to be searched.
            _index = _index < 0 ? -1 : _zone.Find(List, _key, near: _index) ?? -1;
            Item = _index < 0 ? Item : List[_index];
            return _index >= 0 ? _index : null;
        }
    }

    /// <summary>A tracker that only searches, and so need not be disposed.</summary>
    public static ItemTracker Quiet(Site site, int index)
    {
        using var tracker = new ItemTracker(site.Zone, () => site.Items, index, static () => { });
        return tracker;
    }

    /// <summary>Stops listening. The item can still be looked for.</summary>
    public void Dispose()
    {
        _changed = null;
        (List as INotifyCollectionChanged)?.CollectionChanged -= OnChanged;
    }

    private void Adopt(IList list)
    {
        (List as INotifyCollectionChanged)?.CollectionChanged -= OnChanged;
        List = list;
        (_changed is null ? null : List as INotifyCollectionChanged)?.CollectionChanged += OnChanged;
    }

    private void OnChanged(object? sender, NotifyCollectionChangedEventArgs e)
    {
        if (_index >= 0)
        {
            // An item that is replaced under its own key is still the same item.
            var (index, isTouched) = ListSearch.After(e, _index);
            var isKept = !isTouched || (index - e.NewStartingIndex is var among && among < e.NewItems?.Count
                && Equals(_zone.Key(e.NewItems[among]), _key));
            _index = isKept ? index : -1;
        }

        _changed?.Invoke();
    }
}
