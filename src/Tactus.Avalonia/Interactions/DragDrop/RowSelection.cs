using System.Collections;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.LogicalTree;
using Tactus.Signals;
using Rows = System.Collections.Generic.List<(object? Item, int? Index)>;

namespace Tactus.Avalonia;

/// <summary>
/// A control's selection, whichever way that control keeps it. A press on a selected row would cut the selection down to that
/// row before any drag begins, so this also knows what it was before.
/// </summary>
/// <param name="read">Gives the selected items, with their indexes where the control goes by those.</param>
/// <param name="write">Selects just these.</param>
internal sealed class RowSelection(Func<Rows> read, Action<Rows> write)
{
    private Rows? _beforePress;
    private Rows? _putOff;

    public Rows Current => read();

    public static RowSelection Of(ItemsControl list) => list switch
    {
        SelectingItemsControl => new(() => Read(list), rows => Write(list, rows)),
        TreeView or TreeViewItem => new(
            () => TreeOf(list) is { } tree ? Read(tree.SelectedItems) : [],
            rows => Write(TreeOf(list)!, TreeOf(list)!.SelectedItems, TreeView.SelectedItemProperty, rows)),
        _ => new(() => [], _ => { }),
    };

    public static RowSelection OfItems(Control control, Func<IList> selected, AvaloniaProperty first) =>
        new(() => Read(selected()), rows => Write(control, selected(), first, rows));

    public static TreeView? TreeOf(Control list) =>
        list is TreeView or TreeViewItem ? list.FindLogicalAncestorOfType<TreeView>(includeSelf: true) : null;

    public IEnumerable<int> IndexesIn(IList items)
    {
        var rows = _beforePress ?? Current;
        var unplaced = rows.Where(row => row.Index is null).Select(row => row.Item).ToHashSet();
        return unplaced.Count == 0
            ? rows.Select(row => row.Index!.Value)
            : Enumerable.Range(0, items.Count).Where(index => unplaced.Contains(items[index]));
    }

    public void Select(Rows rows)
    {
        var now = Current;
        if (now.Count != rows.Count || now.Except(rows).Any())
        {
            write(rows);
        }
    }

    /// <summary>Keeps a selection whole through a drag that starts in it.</summary>
    public void Guard(SortableView view, DragDropInteraction zone)
    {
        On(InputElement.PointerPressedEvent, RoutingStrategies.Tunnel, _ => (_beforePress, _putOff) = (Current, null));

        // Where the whole selection can be dragged it stays lit under the press, and a click counts at the release.
        On(InputElement.PointerPressedEvent, RoutingStrategies.Bubble, e =>
        {
            if (zone.DragsSelection && e.Properties.IsLeftButtonPressed && _beforePress is { Count: > 1 } before
                && Current is var after && after.Count < before.Count && !after.Except(before).Any())
            {
                _putOff = after;
                Select(before);
            }
        });
        On(InputElement.PointerReleasedEvent, RoutingStrategies.Tunnel, _ => EndPress());
        On(InputElement.KeyDownEvent, RoutingStrategies.Tunnel, _ => _beforePress = _putOff is null ? null : _beforePress);
        zone.Steps.Where(step => step.Kind == DragStepKind.PickedUp).Subscribe(step =>
        {
            _putOff = _beforePress?.Exists(row => Equals(row.Item, step.Item)) == true ? _beforePress : null;
            EndPress();
        }).AddTo(zone.Bag);

        void On<T>(RoutedEvent<T> routedEvent, RoutingStrategies route, Action<T> act)
            where T : RoutedEventArgs => view.Zone.On(routedEvent, route, handledEventsToo: true).Subscribe(act).AddTo(zone.Bag);
    }

    private static Rows Read(IList selected) => [.. selected.Cast<object?>().Select(item => (item, (int?)null))];

    private static Rows Read(ItemsControl list) => [.. list.GetValue(ListBox.SelectionProperty).SelectedIndexes
        .Where(index => index < list.ItemCount).Select(index => (list.Items[index], (int?)index))];

    private static void Write(Control control, IList selected, AvaloniaProperty first, Rows rows)
    {
        if (rows.Count < 2)
        {
            control.SetCurrentValue(first, rows.FirstOrDefault().Item);
        }

        var items = rows.ConvertAll(row => row.Item);
        selected.Cast<object?>().Except(items).ToList().ForEach(selected.Remove);
        items.Except(selected.Cast<object?>()).ToList().ForEach(item => selected.Add(item));
    }

    private static void Write(ItemsControl list, Rows rows)
    {
        var model = list.GetValue(ListBox.SelectionProperty);
        var indexes =
            rows.Select(row => row.Index is { } index && index >= 0 && index < list.ItemCount && Equals(list.Items[index], row.Item)
            ? index
            : list.Items.IndexOf(row.Item)).Where(index => index >= 0).ToList();
        model.BeginBatchUpdate();
        try
        {
            model.SelectedIndexes.Except(indexes).ToList().ForEach(model.Deselect);

            // As ranges, since that leaves the anchor alone, which the list would scroll to.
            indexes.ForEach(index => model.SelectRange(index, index));
        }
        finally
        {
            model.EndBatchUpdate();
        }
    }

    private void EndPress()
    {
        var rows = _putOff;
        (_beforePress, _putOff) = (null, null);
        if (rows is not null)
        {
            Select(rows);
        }
    }
}
