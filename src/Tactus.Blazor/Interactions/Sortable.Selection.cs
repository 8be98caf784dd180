namespace Tactus.Blazor;

// Which items are selected, and so are dragged together.
public sealed partial class Sortable<T>
{
    private HashSet<object?> _selectedKeys = [];
    private TapRecognizer? _tap;
    private object? _anchorKey;

    /// <summary>
    /// The items that are dragged together, which have the attribute <c>data-selected</c>. With <c>@bind-Selected</c> a click
    /// selects one and Shift a range, and Control, a finger's tap or Enter toggles one. The levels of a tree share one set.
    /// </summary>
    [Parameter]
    public IReadOnlySet<T>? Selected { get; set; }

    /// <summary>The selection that the user has made.</summary>
    [Parameter]
    public EventCallback<IReadOnlySet<T>> SelectedChanged { get; set; }

    internal bool IsSelected(int index) =>
        _selectedKeys.Count > 0 && index < Items.Count && _selectedKeys.Contains(_rows.KeyOf(Items[index]));

    private void ApplySelection()
    {
        var selects = SelectedChanged.HasDelegate && IsEnabled;
        (_selectedKeys, Interaction.DragsSelection) = ([.. Selected?.Select(_rows.KeyOf) ?? []], Selected is not null);
        Browser.Options.Keys = selects ? [InteractionKey.Space, InteractionKey.Enter] : [InteractionKey.Space];
        if (selects && _tap is null)
        {
            (_tap = Browser.Tap(name: "select")).Recognized.Subscribe(e =>
                Choose(_list.IndexAt(e.StartPosition), e.Kind == PointerKind.Touch ? ModifierKeys.Control : e.Modifiers));
        }

        _tap?.IsEnabled = selects;
    }

    private void Choose(int? index, ModifierKeys keys)
    {
        var toggles = (keys & (ModifierKeys.Control | ModifierKeys.Meta)) != 0;
        var chosen = toggles ? Selected?.ToHashSet() ?? [] : [];
        if (index is { } at and >= 0 && at < Items.Count)
        {
            var key = _rows.KeyOf(Items[at]);
            var anchor = keys.HasFlag(ModifierKeys.Shift) ? Items.Select(_rows.KeyOf).ToList().IndexOf(_anchorKey) : -1;
            if (anchor >= 0)
            {
                chosen.UnionWith(Items.Skip(Math.Min(anchor, at)).Take(Math.Abs(anchor - at) + 1));
            }
            else if (chosen.RemoveWhere(item => Equals(_rows.KeyOf(item), key)) == 0)
            {
                chosen.Add(Items[at]);
            }

            _anchorKey = anchor >= 0 ? _anchorKey : key;
        }

        Watch(() => SelectedChanged.InvokeAsync(chosen));
    }
}
