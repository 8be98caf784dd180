using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>The parts of a <see cref="TreeView"/>, whose containers each hold a row and, below it, all of its children.</summary>
internal static class Trees
{
    /// <summary>Every container that exists below a control, parents first.</summary>
    public static IEnumerable<TreeViewItem> Branches(this ItemsControl list) =>
        list.GetRealizedContainers().OfType<TreeViewItem>().SelectMany(branch => branch.Branches().Prepend(branch));

    public static object? ItemOf(this TreeViewItem branch) => ItemsControl.ItemsControlFromItemContainer(branch)?.ItemFromContainer(branch);

    /// <summary>The item's own row, from its indent on.</summary>
    public static Box RowIn(this TreeViewItem branch, Visual space)
    {
        var header = branch.HeaderPresenter?.GetVisualParent() is { } parent && !parent.Holds(branch.Presenter)
            ? parent
            : branch.HeaderPresenter;
        var indent = header?.BoundsIn(branch).X ?? 0;
        var height = branch.Presenter is { IsEffectivelyVisible: true } children ? children.BoundsIn(branch).Y : branch.Bounds.Height;
        return branch.Convert(new Box(indent, 0, Math.Max(0, branch.Bounds.Width - indent), height), space);
    }

    public static bool ShowsChildrenAt(this TreeViewItem? branch, Vec2 point) => branch?.Presenter?.Shows(point) == true;

    /// <summary>
    /// For an item that is a zone of its own: whether a point is on its row and means the list that it is in. The middle of the
    /// row is the way into a branch that shows no children.
    /// </summary>
    public static bool MeansSiblingsAt(this TreeViewItem branch, Vec2 point) => !branch.ShowsChildrenAt(point)
        && (branch is { IsExpanded: true, ItemCount: > 0 } || branch.FromRoot(point).Y / branch.Bounds.Height is < 0.25 or > 0.75);
}
