using Microsoft.AspNetCore.Components.Rendering;

namespace Tactus.Blazor;

/// <summary>An item's place in a list or a marquee, by which the areas inside it know what they are part of.</summary>
internal sealed class ItemRow(BrowserElement list, Func<int, bool> isSelected)
{
    public BrowserElement List => list;

    /// <summary>As of the last render.</summary>
    public int Index { get; set; }

    /// <summary>Equal items are told apart by their turn.</summary>
    public (object? Key, int Turn) Identity { get; set; }

    public bool IsSelected => isSelected(Index);
}

/// <summary>Renders the items of a list or a marquee, each in an element by which the script finds it.</summary>
/// <param name="list">What they are in.</param>
/// <param name="isSelected">Whether the item at an index is selected.</param>
/// <param name="attributes">The attributes of an item's element, by its index.</param>
internal sealed class ItemRows<T>(BrowserElement list, Func<int, bool> isSelected, Func<int, T, (string Name, object? Value)[]> attributes)
{
    private readonly List<ItemRow> _rows = [];
    private readonly Dictionary<(object?, int), ItemRow> _earlier = [];
    private readonly Dictionary<ValueTuple<object?>, int> _turns = [];

    /// <summary>The element's tag, which the template may supply itself; or null for a <c>div</c> around the template.</summary>
    public string? Tag { get; set; }

    public RenderFragment<T>? Template { get; set; }

    /// <summary>What tells an item from the others, if not its equality.</summary>
    public Func<T, object>? Key { get; set; }

    public object? KeyOf(T item) => Key is null ? item : Key(item);

    public RenderFragment All(IEnumerable<T> items) => builder =>
    {
        StartOver();
        foreach (var (index, item) in items.Index())
        {
            Add(builder, index, item, number: string.Empty);
        }
    };

    /// <summary>One of a run of items that are rendered in order, from any index on.</summary>
    public RenderFragment One(int index, T item) => builder =>
    {
        if (_rows is [.., var last] && last.Index != index - 1)
        {
            StartOver();
        }

        Add(builder, index, item, Json.Number(index));
    };

    // Hashed afresh each time, since an item that is its own key may have changed meanwhile.
    private void StartOver()
    {
        _earlier.Clear();
        _rows.ForEach(row => _earlier.TryAdd(row.Identity, row));
        _rows.Clear();
        _turns.Clear();
    }

    private void Add(RenderTreeBuilder builder, int index, T item, string number)
    {
        var key = KeyOf(item);
        var identity = (key, _turns[new(key)] = _turns.GetValueOrDefault(new(key)) + 1);
        var row = _earlier.Remove(identity, out var earlier) ? earlier : new ItemRow(list, isSelected);
        (row.Index, row.Identity) = (index, identity);
        _rows.Add(row);

        // Keyed, so that an element keeps its focus and its state as it moves.
        builder.OpenComponent<CascadingValue<ItemRow>>(0);
        builder.SetKey(row);
        builder.AddComponentParameter(1, nameof(CascadingValue<>.Value), row);
        builder.AddComponentParameter(2, nameof(CascadingValue<>.IsFixed), true);
        builder.AddComponentParameter(3, nameof(CascadingValue<>.ChildContent), Element(index, item, number));
        builder.CloseComponent();
    }

    private RenderFragment Element(int index, T item, string number) => builder =>
    {
        builder.OpenElement(0, Tag ?? "div");
        builder.AddAttribute(1, "data-tactus-item", number);
        builder.AddMultipleAttributes(2, attributes(index, item).Select(each => KeyValuePair.Create(each.Name, each.Value!)));
        if (Tag is null || Template is null)
        {
            builder.AddContent(3, Template, item);
        }
        else
        {
            Fragments.Fill(builder, Tag, Template(item));
        }

        builder.CloseElement();
    };
}
