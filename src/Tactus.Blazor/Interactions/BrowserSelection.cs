namespace Tactus.Blazor;

/// <summary>The selection of a <see cref="Marquee{T}"/>, by index. Each change is drawn at once, with no render.</summary>
internal sealed class BrowserSelection<T>(BrowserElement element) : IMarqueeItems<int>
{
    private readonly HashSet<int> _selected = [];

    public IReadOnlyList<T> Items { get; private set; } = [];

    public IEnumerable<(int Item, Box Bounds)> Placed => element.Items.Below(Items.Count);

    public IEnumerable<int> Selected => _selected;

    public bool Contains(int index) => _selected.Contains(index);

    public int? IndexAt(Vec2 point) => element.Items.At(point, element.ToContent(point), Items.Count);

    public IReadOnlySet<T> ToSet() => _selected.Select(index => Items[index]).ToHashSet();

    /// <summary>Takes the component's parameters, which its render is about to show.</summary>
    public void Reset(IReadOnlyList<T> items, IReadOnlySet<T> selected)
    {
        var isSame = Items.SequenceEqual(items);
        Items = [.. items];
        _selected.RemoveWhere(_ => !isSame);
        foreach (var (index, item) in Items.Index())
        {
            SetSelected(index, selected.Contains(item));
        }
    }

    public void SetSelected(int item, bool isSelected)
    {
        if (isSelected ? _selected.Add(item) : _selected.Remove(item))
        {
            element.Do("select", item, isSelected);
        }
    }
}
