using System.Collections.Specialized;
using Avalonia.Controls.Primitives;
using Tactus.Signals;

namespace Tactus.Avalonia;

public static partial class GestureExtensions
{
    /// <summary>Selects a list's items with a dragged rectangle, and so lets it select several. Escape cancels.</summary>
    /// <remarks>If the items change meanwhile, the marquee stops and the selection stays as the list has kept it.</remarks>
    public static MarqueeInteraction<int> Marquee(this ListBox list)
    {
        var marquee = Marquee(list, () => list.ItemsPanelRoot, new ListBoxItems(list));
        list.SetCurrentValue(ListBox.SelectionModeProperty, list.SelectionMode | SelectionMode.Multiple);
        While(marquee, marquee.Area.Select(area => area is not null), bag =>
        {
            NotifyCollectionChangedEventHandler abandon = (_, _) => marquee.Abandon();
            list.Items.CollectionChanged += abandon;
            bag.OnClear(() => list.Items.CollectionChanged -= abandon);
        });
        return marquee;
    }

    /// <summary>Selects a panel's children with a dragged rectangle, by <see cref="Touch.IsSelectedProperty"/>. Escape cancels.</summary>
    public static MarqueeInteraction<Control> Marquee(this Panel panel) =>
        Marquee(panel, () => panel, new PanelItems(panel));

    private static MarqueeInteraction<T> Marquee<T>(Control surface, Func<Visual?> content, IMarqueeItems<T> items)
        where T : notnull
    {
        var marquee = new MarqueeInteraction<T>(surface.Gestures(), surface.Frames(), items)
        {
            FromRoot = point => content().FromRoot(point),
            Scrollers = () => Scroller.Around(surface),
        };
        var isShowing = marquee.Area.Select(area => area is not null);
        CancelOnEscape(surface, marquee, isShowing);
        While(marquee, isShowing, bag =>
        {
            var box = new MarqueeBox();
            var earlier = AdornerLayer.GetAdorner(surface);
            AdornerLayer.SetAdorner(surface, new Canvas { IsHitTestVisible = false, Children = { box } });
            bag.OnClear(() => AdornerLayer.SetAdorner(surface, earlier));
            marquee.Area.Subscribe(_ => Draw()).AddTo(bag);

            // The content scrolls, by the wheel too, and a virtualized list then lays out other items.
            var seen = Lie();
            Signal.FromEvent(handler => surface.LayoutUpdated += handler, handler => surface.LayoutUpdated -= handler)
                .Where(_ => seen != (seen = Lie()))
                .Subscribe(_ =>
                {
                    marquee.Refresh();
                    Draw();
                })
                .AddTo(bag);

            void Draw() => box.Place(content().Convert(marquee.Area.Value ?? default, surface));

            Box? Lie() => content()?.BoundsIn(TopLevel.GetTopLevel(surface));
        });
        return marquee;
    }

    private sealed class ListBoxItems(ListBox list) : IMarqueeItems<int>
    {
        public IEnumerable<(int Item, Box Bounds)> Placed => list.GetRealizedContainers()
            .Select(container => (Item: list.IndexFromContainer(container), container.Bounds.ToBox()))
            .Where(placed => placed.Item >= 0);

        public IEnumerable<int> Selected => list.Selection.SelectedIndexes;

        public void SetSelected(int item, bool isSelected)
        {
            // As a range, since that leaves the anchor alone, which the list would scroll to.
            if (isSelected)
            {
                list.Selection.SelectRange(item, item);
            }
            else
            {
                list.Selection.Deselect(item);
            }
        }
    }

    private sealed class PanelItems(Panel panel) : IMarqueeItems<Control>
    {
        public IEnumerable<(Control Item, Box Bounds)> Placed =>
            panel.Children.Where(child => child is { IsVisible: true, IsHitTestVisible: true })
                .Select(child => (child, child.BoundsIn(panel)));

        public IEnumerable<Control> Selected => panel.Children.Where(Touch.GetIsSelected);

        public void SetSelected(Control item, bool isSelected) => item.SetCurrentValue(Touch.IsSelectedProperty, isSelected);
    }
}
