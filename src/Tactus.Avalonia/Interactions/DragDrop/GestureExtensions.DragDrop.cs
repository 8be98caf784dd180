using System.Collections;
using System.Runtime.CompilerServices;
using Avalonia.Automation;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

public static partial class GestureExtensions
{
    private static readonly ConditionalWeakTable<DragDropInteraction, SortableView> Views = [];

    /// <summary>
    /// Lets a list's items be reordered, and moved to and from other zones of its window, in whatever panel. Its items must be a
    /// list that can change, unless a <see cref="DragDropInteraction.DropHandler"/> makes the changes. Space picks up the item
    /// that has the focus.
    /// </summary>
    /// <param name="list">The list. It has the pseudo-class <c>:dragover</c> while an item would land in it.</param>
    /// <param name="group">Items only move between zones of the same group.</param>
    /// <param name="accepts">Whether it takes an item from elsewhere. By default it takes all that it can hold.</param>
    public static DragDropInteraction Sortable(this ItemsControl list, string? group = null, Func<object?, bool>? accepts = null)
    {
        var zone = Sortable(new ItemsView(list), group, accepts);
        zone.IsCoveredAt = point => list.IsCoveredAt(point) || (list as TreeViewItem)?.MeansSiblingsAt(point) == true;
        zone.FromRoot = point => (zone.PlacesFreely ? list.ItemsPanelRoot : (Visual)list).FromRoot(point);
        RowNames.Give(list, zone);
        return zone;
    }

    /// <summary>Lets the rows of a <c>DataGrid</c> be dragged as a list's items are. Space picks up the selected one.</summary>
    /// <exception cref="ArgumentException">The control is neither a DataGrid nor an <see cref="ItemsControl"/>.</exception>
    public static DragDropInteraction Sortable(this TemplatedControl table) => table switch
    {
        ItemsControl list => list.Sortable(group: null),
        _ when TableView.IsTable(table) => Sortable(new TableView(table), null, null),
        _ => throw new ArgumentException(NotSortable(table), nameof(table)),
    };

    /// <summary>
    /// Lets a tree's items be dragged at every level: before, after and into one another. An item that has a list of children, if
    /// only an empty one, takes others in; set <see cref="DragDropInteraction.ChildrenOf"/> to decide otherwise.
    /// </summary>
    /// <inheritdoc cref="Sortable(ItemsControl, string?, Func{object?, bool}?)" path="/param[@name!='list']"/>
    public static DragDropInteraction SortableTree(this TreeView tree, string? group = null, Func<object?, bool>? accepts = null)
    {
        var zone = tree.Sortable(group, accepts);
        zone.ChildrenOf = item => tree.ChildrenShownFor(item);
        return zone;
    }

    /// <summary>Lets a zone's items be dragged only by their handles, and then by a finger too with no hold. Returns the zone.</summary>
    /// <param name="zone">A list or a source.</param>
    /// <param name="handle">The name, or a class, of the handle in an item's template; or null for none.</param>
    public static DragDropInteraction WithHandle(this DragDropInteraction zone, string? handle)
    {
        ArgumentNullException.ThrowIfNull(zone);
        zone.IsHandleAt = handle is null ? null : point => ((ControlElement)zone.Element).Control.GetVisualDescendants()
            .Any(part => (part.Name == handle || part.Classes.Contains(handle)) && part.Shows(point));
        return zone;
    }

    /// <summary>Lets an item be dragged from a control, as from a palette: a list gains it, and nothing loses it.</summary>
    /// <param name="control">The control. It becomes focusable, and Space picks the item up.</param>
    /// <param name="item">Gives the item for each drag.</param>
    /// <param name="group">Items only move between zones of the same group.</param>
    public static DragDropInteraction DragSource(this Control control, Func<object?> item, string? group = null)
    {
        var zone = Join(control, DragDropInteraction.ForSource(control.Gestures(), item), group, null);
        control.SetCurrentValue(InputElement.FocusableProperty, true);
        PickUpOnSpace(control, zone, focused => focused == control && zone.PickUp());
        return zone;
    }

    /// <summary>Lets items be dropped on a control. That changes no list: act on <see cref="DragDropInteraction.Dropped"/>.</summary>
    /// <param name="control">The control. It has the pseudo-class <c>:dragover</c> while an item would land on it.</param>
    /// <param name="group">Items only move between zones of the same group.</param>
    /// <param name="accepts">Whether it takes an item. By default it takes all.</param>
    public static DragDropInteraction DropTarget(this Control control, string? group = null, Func<object?, bool>? accepts = null) =>
        Join(control, DragDropInteraction.ForTarget(control.Gestures()), group, accepts);

    internal static SortableView? View(this DragDropInteraction zone) => Views.TryGetValue(zone, out var view) ? view : null;

    internal static string NotSortable(Control control) =>
        $"A Sortable goes on an ItemsControl or a DataGrid, and this is a {control.GetType().Name}.";

    internal static IList? ChildrenShownFor(this TreeView tree, object? item) =>
        item is not null && tree.TreeContainerFromItem(item) is TreeViewItem branch && (branch.ItemsSource is not null || branch == item)
            ? ItemsView.ListOf(branch)
            : null;

    private static DragDropInteraction Sortable(SortableView view, string? group, Func<object?, bool>? accepts)
    {
        var zone = Join(view.Zone, DragDropInteraction.ForList(view.Zone.Gestures(), view), group, accepts);
        Views.Add(zone, view.AddTo(zone.Bag));
        view.Selection.Guard(view, zone);
        PickUpOnSpace(view.Zone, zone, focused => view.FindFocused(focused) is var (list, index) && zone.TryPickUp(list, index));
        return zone;
    }

    private static DragDropInteraction Join(Control control, DragDropInteraction zone, string? group, Func<object?, bool>? accepts)
    {
        (zone.Group, zone.Accepts, zone.Scrollers) = (group, accepts ?? zone.Accepts, () => Scroller.Around(control));
        (zone.IsCoveredAt, zone.Describe) = (control.IsCoveredAt, item => RowNames.Describe(item, control));
        control.Changes(AutomationProperties.NameProperty).StartWith(AutomationProperties.GetName(control))
            .Where(name => name is not null).Subscribe(name => zone.Label = name!).AddTo(zone.Bag);
        control.Gestures().Presence.Subscribe(_ => zone.Scope = control.Gestures().Host?.Drags).AddTo(zone.Bag);
        zone.IsOver.Subscribe(isOver => control.SetPseudoClass(":dragover", isOver)).AddTo(zone.Bag);
        return zone;
    }

    private static void PickUpOnSpace(Control control, DragDropInteraction zone, Func<Control, bool> pickUp) =>
        control.On(InputElement.KeyDownEvent, RoutingStrategies.Tunnel)
            .Subscribe(
                e => e.Handled = e is { Key: Key.Space, KeyModifiers: KeyModifiers.None, Source: Control focused } && pickUp(focused))
            .AddTo(zone.Bag);
}
