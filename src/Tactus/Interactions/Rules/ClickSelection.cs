using System.ComponentModel;

namespace Tactus;

/// <summary>
/// For a host whose lists do not select by themselves: what a click does to a selection. A plain click selects one item. Control,
/// Command or a finger toggles one. Shift selects the range from the last item that was clicked without it.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
/// <param name="keyOf">Gives what tells an item from the others.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ClickSelection<T>(Func<T, object?> keyOf)
{
    private object? _anchorKey;

    /// <summary>The selection after a click or a tap.</summary>
    /// <param name="items">The items, in the order in which they show.</param>
    /// <param name="selected">The selection so far.</param>
    /// <param name="index">The item that was clicked, or null for the room between items.</param>
    /// <param name="keys">The keys that were held. For a key press that toggles the focused item, give Control.</param>
    /// <param name="kind">The device.</param>
    public IReadOnlySet<T> Click(
        IReadOnlyList<T> items, IEnumerable<T> selected, int? index, ModifierKeys keys, PointerKind kind = PointerKind.Mouse)
    {
        ArgumentNullException.ThrowIfNull(items);
        var (toggles, extends) = (kind == PointerKind.Touch || SelectionKeys.Toggle(keys), SelectionKeys.Extend(keys));
        if (index is not { } at || at < 0 || at >= items.Count)
        {
            return toggles || extends ? selected.ToHashSet() : [];
        }

        var (chosen, key) = (toggles ? selected.ToHashSet() : [], keyOf(items[at]));
        if (extends && FindAnchor(items, selected, at) is { } anchor)
        {
            chosen.UnionWith(Enumerable.Range(Math.Min(anchor, at), Math.Abs(anchor - at) + 1).Select(i => items[i]));
            key = keyOf(items[anchor]);
        }
        else if (chosen.RemoveWhere(item => Equals(keyOf(item), key)) == 0)
        {
            chosen.Add(items[at]);
        }

        _anchorKey = key;
        return chosen;
    }

    /// <summary>Makes the next range start at the first selected item. Call this after a selection by other means.</summary>
    public void ForgetAnchor() => _anchorKey = null;

    private int? FindAnchor(IReadOnlyList<T> items, IEnumerable<T> selected, int near)
    {
        var selectedKeys = selected.Select(keyOf).ToHashSet();
        return (_anchorKey is null ? null : ListSearch.Nearest(items.Count, near, i => Equals(keyOf(items[i]), _anchorKey)))
            ?? ListSearch.Nearest(items.Count, 0, i => selectedKeys.Contains(keyOf(items[i])));
    }
}

/// <summary>The modifier keys of a click and of a marquee.</summary>
internal static class SelectionKeys
{
    public static bool Toggle(ModifierKeys keys) => (keys & (ModifierKeys.Control | ModifierKeys.Meta)) != 0;

    public static bool Extend(ModifierKeys keys) => (keys & ModifierKeys.Shift) != 0;
}
