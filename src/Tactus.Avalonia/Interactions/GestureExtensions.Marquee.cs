using System.Collections.Specialized;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

public static partial class GestureExtensions
{
    /// <summary>Selects a list's items with a dragged rectangle, and so lets it select several. Escape cancels.</summary>
    /// <remarks>If the items change meanwhile, the marquee stops and the selection stays as the list has kept it.</remarks>
    public static MarqueeInteraction<int> Marquee(this ListBox list)
    {
        var items = new ListBoxItems(list);
        var marquee = Marquee(list, () => list.ItemsPanelRoot, items);

        // From the press, as the wheel may turn before the drag starts.
        list.On(InputElement.PointerPressedEvent, RoutingStrategies.Tunnel).Where(_ => marquee.Area.Value is null)
            .Subscribe(_ => items.Restart())
            .AddTo(marquee.Bag);
        list.SetCurrentValue(ListBox.SelectionModeProperty, list.SelectionMode | SelectionMode.Multiple);
        While(marquee, marquee.Area.Select(area => area is not null), bag =>
        {
            bag.OnClear(items.Restart);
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

            // The content scrolls or zooms, and its items may move. Reading them all is too slow to do after every layout.
            var (seen, haveItemsMoved) = (Lie(), false);
            surface.OnLayout(Recheck).AddTo(bag);
            (content() ?? surface).GetSelfAndVisualAncestors().OnTransforms(Recheck).AddTo(bag);
            Visual.BoundsProperty.Changed.AddClassHandler<Control>((item, _) => haveItemsMoved |= item.GetVisualParent() == content())
                .AddTo(bag);
            MovementStack.Moved += NoteMove;
            bag.OnClear(() => MovementStack.Moved -= NoteMove);

            void NoteMove(Control moved)
            {
                if (!haveItemsMoved && moved.Dispatcher == surface.Dispatcher && content()?.IsVisualAncestorOf(moved) == true)
                {
                    haveItemsMoved = true;
                    surface.Dispatcher.Post(Recheck);
                }
            }

            void Recheck()
            {
                if (haveItemsMoved | (seen != (seen = Lie())))
                {
                    haveItemsMoved = false;
                    marquee.Refresh();
                    Draw();
                }
            }

            void Draw() => box.Place(
                content().Convert(marquee.Area.Value ?? default, surface),
                (surface.ToRoot((1, 0)) - surface.ToRoot(Vec2.Zero)).Length is > 0 and var scale ? scale : 1);

            Box? Lie() => content()?.BoundsIn(TopLevel.GetTopLevel(surface));
        });
        return marquee;
    }

    private sealed class PanelItems(Panel panel) : IMarqueeItems<Control>
    {
        public IEnumerable<(Control Item, Box Bounds)> Placed =>
            panel.Children.Where(child => child is { IsVisible: true, IsHitTestVisible: true })
                .Select(child => (child, child.ShownIn(panel)));

        public IEnumerable<Control> Selected => panel.Children.Where(Touch.GetIsSelected);

        public void SetSelected(Control item, bool isSelected) => item.SetCurrentValue(Touch.IsSelectedProperty, isSelected);
    }
}
