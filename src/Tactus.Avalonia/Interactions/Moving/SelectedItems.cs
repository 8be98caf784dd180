using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>The selection that a draggable control is part of: a list's, or a panel's by <see cref="Touch.IsSelectedProperty"/>.</summary>
internal static class SelectedItems
{
    /// <summary>The selected items beside the one that a control is or is in, if that one is selected.</summary>
    public static IEnumerable<Control> Beside(Control control)
    {
        var container = control.Container();
        var item = control.GetSelfAndVisualAncestors().OfType<Control>().FirstOrDefault(each => each == container || IsSelected(each));
        return item is not null && IsSelected(item) && item.GetVisualParent() is { } panel
            ? panel.GetVisualChildren().OfType<Control>().Where(other => other != item && other.IsVisible && IsSelected(other))
            : [];
    }

    /// <summary>
    /// A list drops the rest of its selection as an item is pressed. For a selection that may be dragged, that waits for a click.
    /// </summary>
    public static void KeepThroughPress(Control control, DraggableInteraction drag) =>
        control.On(InputElement.PointerPressedEvent, RoutingStrategies.Tunnel).Subscribe(e =>
        {
            if (drag is not { MovesSelection: true, IsGrabbed.Value: true }
                || e is not { KeyModifiers: KeyModifiers.None, Source: Control source }
                || e.Pointer.Type == PointerType.Touch || !e.Properties.IsLeftButtonPressed
                || control.Container() is not { } container || !IsSelected(container)
                || ItemsControl.ItemsControlFromItemContainer(container) is not ListBox { Selection.Count: > 1 } list
                || list.SelectionMode.HasFlag(SelectionMode.Toggle))
            {
                return;
            }

            e.Handled = source == container;
            if (e.Handled)
            {
                SelectOnClick(e.Pointer);
                return;
            }

            // The controls within the item see the press first.
            Bubbling.Follow(e, passed =>
            {
                if (passed.GetVisualParent() == container && !e.Handled)
                {
                    e.Handled = true;
                    SelectOnClick(e.Pointer);
                }
            });

            void SelectOnClick(IPointer pointer)
            {
                var bag = new DisposeBag();
                drag.Pan.Began.Subscribe(_ => bag.Dispose()).AddTo(bag);
                container.On(InputElement.PointerCaptureLostEvent, RoutingStrategies.Direct).Subscribe(_ => bag.Dispose()).AddTo(bag);
                container.On(InputElement.PointerReleasedEvent).Where(lift => lift.Pointer == pointer).Subscribe(_ =>
                {
                    bag.Dispose();
                    list.Selection.SelectedIndex = list.IndexFromContainer(container);
                }).AddTo(bag);
            }
        }).AddTo(drag.Bag);

    private static bool IsSelected(Control control) => Touch.GetIsSelected(control) || SelectingItemsControl.GetIsSelected(control);
}
