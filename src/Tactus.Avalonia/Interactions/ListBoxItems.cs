namespace Tactus.Avalonia;

/// <summary>A list's items, for a marquee.</summary>
internal sealed class ListBoxItems(ListBox list) : IMarqueeItems<int>
{
    // Where each item has been since the press, and the least and greatest of their indexes.
    private readonly Dictionary<int, Box> _places = [];
    private (int First, int Last) _run;
    private int _count;

    public IEnumerable<(int Item, Box Bounds)> Placed
    {
        get
        {
            Look();
            return _places.Select(place => (place.Key, place.Value));
        }
    }

    public IEnumerable<int> Selected => list.Selection.SelectedIndexes;

    /// <summary>Forgets all but the items that are laid out now.</summary>
    public void Restart()
    {
        _places.Clear();
        Look();
    }

    public void SetSelected(int item, bool isSelected)
    {
        // As a range, since that leaves the anchor alone, which the list would scroll to.
        if (isSelected)
        {
            list.Selection.SelectRange(item, item);
        }
        else
        {
            list.Selection.Deselect(item);
        }
    }

    private void Look()
    {
        var seen = list.GetRealizedContainers()
            .Where(container => container.IsVisible)
            .Select(container => (Index: list.IndexFromContainer(container), Box: container.ShownIn(list.ItemsPanelRoot)))
            .Where(item => item.Index >= 0)
            .OrderBy(item => item.Index)
            .ToList();
        if (_count != (_count = list.ItemCount))
        {
            _places.Clear();
        }

        if (seen is not [var first, ..])
        {
            return;
        }

        _run = _places.Count == 0 ? (first.Index, first.Index) : _run;
        seen.ForEach(item => _places[item.Index] = item.Box);
        if (list.ItemsPanelRoot is VirtualizingPanel)
        {
            FillBetween(_run.Last, first.Index);
            FillBetween(seen[^1].Index, _run.First);
        }

        _run = (Math.Min(_run.First, first.Index), Math.Max(_run.Last, seen[^1].Index));
    }

    // Rows that a scroll leaps over are never laid out, so they share the room between those on either side.
    private void FillBetween(int before, int after)
    {
        for (var index = before + 1; index < after; index++)
        {
            var (from, to) = (_places[before], _places[after]);
            _places[index] = from.Move((to.TopLeft - from.TopLeft) * (index - before) / (after - before));
        }
    }
}
