using Tactus.Signals;

namespace Tactus;

/// <summary>What one marquee does to the selection, from the press until it is over.</summary>
internal sealed class MarqueeSelection<T>
    where T : notnull
{
    private readonly IMarqueeItems<T> _items;
    private readonly HashSet<T> _before;
    private readonly Dictionary<T, Entry> _entries = [];
    private readonly BoxIndex<Entry> _index;
    private readonly Action<Entry> _judge;
    private readonly (bool Keeps, bool Toggles, bool Encloses) _rule;
    private Box _area;

    /// <summary>Starts with an area.</summary>
    /// <param name="items">The items.</param>
    /// <param name="before">The selection at the press, which a list may have changed since on its own.</param>
    /// <param name="keys">Shift adds to that, and Control or Command toggles it.</param>
    /// <param name="encloses">Whether an item must lie wholly inside.</param>
    /// <param name="area">The first area.</param>
    public MarqueeSelection(IMarqueeItems<T> items, HashSet<T> before, ModifierKeys keys, bool encloses, Box area)
    {
        var toggles = SelectionKeys.Toggle(keys);
        (_items, _before, _area, _judge) = (items, before, area, Judge);
        _rule = (toggles || SelectionKeys.Extend(keys), toggles, encloses);
        var typicalSize = items.Placed.Select(placed => Math.Max(placed.Bounds.Width, placed.Bounds.Height)).DefaultIfEmpty().Average();
        _index = new BoxIndex<Entry>(typicalSize);
    }

    /// <summary>Set from a handler of the host's, this stops the pass that called it.</summary>
    public bool IsOver { get; set; }

    /// <summary>Brings the host's selection in line with the first area.</summary>
    public void Start()
    {
        foreach (var item in _items.Selected)
        {
            EntryOf(item).IsSelected = true;
        }

        foreach (var item in _before)
        {
            EntryOf(item);
        }

        Locate();
        foreach (var entry in _entries.Values.ToList())
        {
            Judge(entry);
        }
    }

    /// <summary>Reads where the items are again. Those that are no longer laid out stay where they were last seen.</summary>
    public void Locate()
    {
        foreach (var (item, bounds) in _items.Placed.ToList())
        {
            if (EntryOf(item) is var entry && entry.Bounds != bounds)
            {
                entry.Bounds = bounds;
                _index.Add(entry, bounds);
                Judge(entry);
            }
        }
    }

    public void Cover(Box area)
    {
        var before = _area;
        _area = area;
        _index.VisitChange(before, area, _judge);
    }

    public void Restore()
    {
        IsOver = true;
        foreach (var entry in _entries.Values)
        {
            Set(entry, entry.WasSelected);
        }
    }

    private Entry EntryOf(T item) =>
        _entries.TryGetValue(item, out var entry) ? entry : _entries[item] = new Entry(item, _before.Contains(item));

    private void Judge(Entry entry)
    {
        var isHit = entry.Bounds is { } bounds && (_rule.Encloses ? _area.Encloses(bounds) : _area.Touches(bounds));
        if (!IsOver)
        {
            Set(entry, _rule.Toggles ? isHit != entry.WasSelected : isHit || (_rule.Keeps && entry.WasSelected));
        }
    }

    private void Set(Entry entry, bool isSelected)
    {
        if (entry.IsSelected != isSelected)
        {
            try
            {
                _items.SetSelected(entry.Item, entry.IsSelected = isSelected);
            }
            catch (Exception exception) when (Shelter.IsOpen)
            {
                Shelter.Keep(exception);
            }
        }
    }

    private sealed class Entry(T item, bool wasSelected)
    {
        public T Item => item;

        public bool WasSelected => wasSelected;

        public Box? Bounds { get; set; }

        public bool IsSelected { get; set; }
    }
}
