using System.Collections;
using Avalonia.Input;

namespace Tactus.Avalonia;

/// <summary>
/// Carries what the user sees of a list across a drop. Avalonia treats even a move as a removal and an insertion, and so forgets
/// that the item was selected, had the focus, or was an open branch.
/// </summary>
internal sealed class ListChange : IDisposable
{
    private readonly SortableView _view;
    private readonly DropProposal _drop;
    private readonly List<(object? Item, int? Index)> _selected;
    private readonly List<(object? Item, int? Index)> _arriving;
    private readonly Dictionary<object, (TreeViewItem Container, bool IsOpen)> _branches = new(ReferenceEqualityComparer.Instance);
    private readonly (object? Item, int? Index)? _focused;

    public ListChange(SortableView view, DropProposal drop)
    {
        var source = drop.Source.View();
        (_view, _drop, _selected) = (view, drop, view.Selection.Current);
        _arriving = view == drop.Target.View() && drop.Effect == DropEffect.Move && source is not null
            ? source.Selection.Current.FindAll(row => drop.Items.Contains(row.Item))
            : [];
        foreach (var branch in new[] { view, source }.Select(each => each is null ? null : RowSelection.TreeOf(each.Zone))
            .OfType<TreeView>().Distinct().SelectMany(tree => tree.Branches()))
        {
            _branches[branch.ItemOf() ?? branch] = (branch, branch.IsExpanded);
        }

        if (FocusIn(view) is { } focused && view.FindFocused(focused) is var (list, index) && index < list.Items.Count)
        {
            _focused = (list.Items[index], index);
        }
    }

    public void Dispose()
    {
        var lists = _drop.Origins.Select(origin => origin.List).Append(_drop.TargetList)
            .ToHashSet<object?>(ReferenceEqualityComparer.Instance);
        _view.Redraw(lists);
        _view.Zone.UpdateLayout();
        var tree = RowSelection.TreeOf(_view.Zone);
        var branches = tree is null ? [] : Reopen(tree).DistinctBy(Trees.ItemOf).ToDictionary(branch => branch.ItemOf() ?? branch);
        var rows = (_selected.Count > 0 ? _selected : _arriving)
            .Select(row => Follow(row, _selected.Count > 0 ? _view.Items : _drop.Origins[0].List))
            .Where(row => tree is null ? _view.Items.Contains(row.Item) : branches.ContainsKey(row.Item!) || IsShutIn(row.Item)).ToList();
        if (rows.Count > 0)
        {
            _view.Selection.Select(rows);
        }

        if (_focused is { Item: { } item } focused && FocusIn(_view) is null)
        {
            var index = Follow(focused, _view.Items).Index is { } at && at < _view.Items.Count && Equals(_view.Items[at], item)
                ? at
                : _view.Items.IndexOf(item);
            (branches.GetValueOrDefault(item) ?? _view.ContainerAt(index))?.Focus(NavigationMethod.Pointer);
        }
    }

    private static Control? FocusIn(SortableView view) =>
        TopLevel.GetTopLevel(view.Zone)?.FocusManager?.GetFocusedElement() is Control focused and not TopLevel ? focused : null;

    // It has gone into a closed branch, and has no container yet.
    private bool IsShutIn(object? item) => _view == _drop.Target.View() && _drop.TargetList?.Contains(item) == true;

    /// <summary>Where a selected row should be by now, which matters among equal items.</summary>
    private (object? Item, int? Index) Follow((object? Item, int? Index) row, IList from)
    {
        if (row.Index is not { } index)
        {
            return row;
        }

        var leaving = _drop.Origins.Where(origin => _drop.Effect == DropEffect.Move && origin.List == from).Select(origin => origin.Index)
            .ToList();
        var amongOthers = index - leaving.Count(other => other < index);
        return row with
        {
            Index = leaving.Contains(index) ? _drop.Index + leaving.IndexOf(index)
                : _drop.TargetList == from && amongOthers >= _drop.Index ? amongOthers + _drop.Items.Count
                : amongOthers,
        };
    }

    /// <summary>Opens and closes the new containers as the old ones were, from the top down, and gives all there are.</summary>
    private IEnumerable<TreeViewItem> Reopen(ItemsControl list)
    {
        foreach (var branch in list.GetRealizedContainers().OfType<TreeViewItem>().ToList())
        {
            if (_branches.TryGetValue(branch.ItemOf() ?? branch, out var old) && old.Container != branch && old.IsOpen != branch.IsExpanded)
            {
                branch.SetCurrentValue(TreeViewItem.IsExpandedProperty, old.IsOpen);
                branch.UpdateLayout();
            }

            foreach (var each in Reopen(branch).Prepend(branch))
            {
                yield return each;
            }
        }
    }
}
