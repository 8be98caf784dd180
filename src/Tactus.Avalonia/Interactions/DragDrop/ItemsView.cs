using System.Collections;
using System.Collections.Specialized;
using System.Runtime.CompilerServices;
using Avalonia.Layout;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>An <see cref="ItemsControl"/>: a zone's own, or a branch of a tree that is one zone.</summary>
internal sealed class ItemsView : SortableView
{
    private readonly ItemsControl _list;
    private readonly ConditionalWeakTable<TreeViewItem, ItemsView> _branches = [];
    private ViewedList? _viewed;

    public ItemsView(ItemsControl list)
        : this(list, list, RowSelection.Of(list))
    {
    }

    private ItemsView(ItemsControl list, Control zone, RowSelection selection)
        : base(zone)
    {
        (_list, Selection) = (list, selection);
        list.ContainerPrepared += OnPrepared;
        list.ContainerIndexChanged += OnIndexChanged;
        list.ContainerClearing += OnClearing;
    }

    public override IList Items => ViewedList.Over(_list.ItemsSource, ref _viewed) ?? ListOf(_list);

    public override Axis Axis =>
        (Panel as WrapPanel)?.Orientation == Orientation.Horizontal
            || Panel?.GetValue(StackPanel.OrientationProperty) == Orientation.Horizontal
            ? Axis.X
            : Axis.Y;

    public override RowSelection Selection { get; }

    public override IEnumerable<(int Index, Control Container)> Containers =>
        from container in _list is TreeViewItem { IsExpanded: false } ? [] : _list.GetRealizedContainers()
        let index = _list.IndexFromContainer(container)
        where index >= 0 && container.IsVisible
        select (index, container);

    protected override Panel? Panel => _list.ItemsPanelRoot;

    public static IList ListOf(ItemsControl list) => list.ItemsSource as IList ?? list.Items;

    // The container of a branch also holds its children, which are no part of it to grab it by.
    public override int? IndexAt(Vec2 point) =>
        base.IndexAt(point) is { } index && _list.ContainerFromIndex(index) is var row && !(row as TreeViewItem).ShowsChildrenAt(point)
            ? index
            : null;

    public override Box? RowOf(int index) => (_list.ContainerFromIndex(index) as TreeViewItem)?.RowIn(Zone);

    public override IListView? BranchAt(int index) => _list.ContainerFromIndex(index) is TreeViewItem { IsExpanded: true } branch
        ? _branches.GetValue(branch, _ => new ItemsView(branch, Zone, Selection))
        : null;

    public override void Open(int index) =>
        (_list.ContainerFromIndex(index) as TreeViewItem)?.SetCurrentValue(TreeViewItem.IsExpandedProperty, true);

    public override (SortableView List, int Index)? FindFocused(Control focused) =>
        Containers.FirstOrDefault(row => row.Container.Holds(focused)) is not (var index, { } container) ? null
        : container == focused || (container is TreeViewItem && focused.TemplatedParent == container) ? (this, index)
        : (BranchAt(index) as SortableView)?.FindFocused(focused);

    public override void Redraw(IReadOnlySet<object?> lists)
    {
        _viewed?.CatchUp();
        foreach (var list in _list.Branches().Prepend<ItemsControl>(_list).Where(list => lists.Contains(list.ItemsSource)).ToList())
        {
            if (list.ItemsSource is { } items and not INotifyCollectionChanged)
            {
                var (viewer, offset) = list.FindDescendantOfType<ScrollViewer>() is { } found ? (found, found.Offset) : default;

                // A new source removes as many containers as the old one has items by now, so they must match first.
                RefreshContainers(list);
                list.SetCurrentValue(ItemsControl.ItemsSourceProperty, null);
                list.SetCurrentValue(ItemsControl.ItemsSourceProperty, items);
                list.UpdateLayout();
                viewer?.SetCurrentValue(ScrollViewer.OffsetProperty, offset);
            }
        }
    }

    public override void Dispose()
    {
        _list.ContainerPrepared -= OnPrepared;
        _list.ContainerIndexChanged -= OnIndexChanged;
        _list.ContainerClearing -= OnClearing;
        _branches.ToList().ForEach(branch => branch.Value.Dispose());
        base.Dispose();
    }

    protected override void ScrollIntoView(int index)
    {
        if (_list.ContainerFromIndex(index) is TreeViewItem branch)
        {
            branch.BringIntoView(branch.RowIn(branch).ToRect());
        }
        else
        {
            _list.ScrollIntoView(index);
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void RefreshContainers(ItemsControl list);

    private void OnPrepared(object? sender, ContainerPreparedEventArgs e) => Displace(e.Container, e.Index, animate: false);

    private void OnIndexChanged(object? sender, ContainerIndexChangedEventArgs e) => Displace(e.Container, e.NewIndex, animate: false);

    private void OnClearing(object? sender, ContainerClearingEventArgs e) => Restore(e.Container);
}
