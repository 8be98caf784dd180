using Avalonia.Automation;
using Avalonia.Input;
using Avalonia.Interactivity;
using Tactus.Signals;

namespace Tactus.Avalonia;

public static partial class GestureExtensions
{
    /// <summary>
    /// Lets a list's items be reordered, and moved to and from other zones of its window. Its items must be a list that can
    /// change, such as an <c>ObservableCollection</c>, in a row or a column. Space picks up the item that has the focus.
    /// </summary>
    /// <param name="list">The list. It has the pseudo-class <c>:dragover</c> while an item would land in it.</param>
    /// <param name="group">Items only move between zones of the same group.</param>
    /// <param name="accepts">Whether it takes an item from elsewhere. By default it takes all that it can hold.</param>
    public static DragDropInteraction Sortable(this ItemsControl list, string? group = null, Func<object?, bool>? accepts = null)
    {
        var view = new SortableView(list);
        var zone = Join(list, DragDropInteraction.ForList(list.Gestures(), view), group, accepts);
        view.AddTo(zone.Bag);
        PickUpOnSpace(list, zone, focused => list.IndexFromContainer(focused) is >= 0 and var index && zone.PickUp(index));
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

    private static DragDropInteraction Join(Control control, DragDropInteraction zone, string? group, Func<object?, bool>? accepts)
    {
        (zone.Group, zone.Accepts, zone.Scrollers) = (group, accepts ?? zone.Accepts, () => Scroller.Around(control));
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
