namespace Tactus.Blazor;

/// <summary>Which items of a <see cref="Sortable{T}"/> are selected, and so are dragged together.</summary>
internal sealed class SortableSelection<T>(Sortable<T> list, ItemRows<T> rows, BrowserList<T> view)
{
    private readonly ClickSelection<T> _clicks = new(rows.KeyOf);
    private HashSet<object?> _keys = [];
    private TapRecognizer? _tap;

    /// <summary>Whether clicks and Enter select, which they do only if the app listens.</summary>
    public bool IsChosenByUser => list.SelectedChanged.HasDelegate && list.IsEnabled;

    public bool Contains(int index) => _keys.Count > 0 && index < list.Items.Count && _keys.Contains(rows.KeyOf(list.Items[index]));

    /// <summary>Takes the component's parameters.</summary>
    public void Apply()
    {
        _keys = [.. list.Selected?.Select(rows.KeyOf) ?? []];
        if (IsChosenByUser && _tap is null)
        {
            _tap = list.Browser.Tap(name: "select");
            _tap.Recognized.Subscribe(e => Click(view.IndexAt(e.StartPosition), e.Modifiers, e.Kind));
        }

        _tap?.IsEnabled = IsChosenByUser;
    }

    public void Click(int? index, ModifierKeys keys, PointerKind kind = PointerKind.Mouse)
    {
        var chosen = _clicks.Click(list.Items.AsReadOnly(), list.Selected?.AsEnumerable() ?? [], index, keys, kind);
        list.Watch(() => list.SelectedChanged.InvokeAsync(chosen));
    }
}
