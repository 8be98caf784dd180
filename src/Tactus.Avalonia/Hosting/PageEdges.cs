using Avalonia.Input;
using Avalonia.Media;

namespace Tactus.Avalonia;

/// <summary>
/// Gives the back swipe of a <see cref="NavigationPage"/> and the edge of a <see cref="DrawerPage"/> their right of way. A row or a
/// pager lies deeper in the tree, and would otherwise win.
/// </summary>
internal static class PageEdges
{
    // As both of Avalonia's pages have it.
    private const double EdgeWidthPx = 20;

    private static readonly AttachedProperty<EdgeSwipe?> SwipeProperty =
        AvaloniaProperty.RegisterAttached<Control, EdgeSwipe?>("Swipe", typeof(PageEdges));

    /// <summary>Call this for a press once the controls under it have their native recognizers.</summary>
    public static void Enlist(PointerPressedEventArgs press)
    {
        foreach (var page in NativeControls.Path(press.Source as Visual).Where(control => control is NavigationPage or DrawerPage))
        {
            if (ControlElement.Find(page)?.Recognizers.OfType<NativeRecognizer>().FirstOrDefault() is not { } native)
            {
                continue;
            }

            var axis = EdgeOf(page) is { } edge ? AxisAt(edge, page.Bounds.Size, press.GetPosition(page)) : null;
            var swipe = page.GetValue(SwipeProperty);
            if (swipe is null && axis is not null)
            {
                page.SetValue(SwipeProperty, swipe = new EdgeSwipe());
                native.HoldsBack(swipe.Beats);
            }

            swipe?.Axis = axis;
        }
    }

    // The edge in the page's own space, as the page reckons it, or null while a swipe from there would do nothing.
    private static Edge? EdgeOf(Control page) => (page, page.FlowDirection == FlowDirection.RightToLeft) switch
    {
        (NavigationPage { IsGestureEnabled: true, StackDepth: > 1, ModalStack.Count: 0 }, var isMirrored) =>
            isMirrored ? Edge.Right : Edge.Left,
        (DrawerPage
        {
            IsGestureEnabled: true,
            IsOpen: false,
            DisplayMode: SplitViewDisplayMode.Overlay,
            DrawerBehavior: not (DrawerBehavior.Disabled or DrawerBehavior.Locked),
        } drawer, var isMirrored) => drawer.DrawerPlacement switch
        {
            DrawerPlacement.Top => Edge.Top,
            DrawerPlacement.Bottom => Edge.Bottom,
            var side => (side == DrawerPlacement.Right) != isMirrored ? Edge.Right : Edge.Left,
        },
        _ => null,
    };

    private static Axis? AxisAt(Edge edge, Size page, Point press) => edge switch
    {
        Edge.Left when press.X <= EdgeWidthPx => Axis.X,
        Edge.Right when press.X >= page.Width - EdgeWidthPx => Axis.X,
        Edge.Top when press.Y <= EdgeWidthPx => Axis.Y,
        Edge.Bottom when press.Y >= page.Height - EdgeWidthPx => Axis.Y,
        _ => null,
    };

    /// <summary>The page's swipe for the latest press. It beats only the drags along its own axis, so a list still scrolls there.</summary>
    private sealed class EdgeSwipe
    {
        public Axis? Axis { get; set; }

        public bool Beats(Recognizer other) => Axis is not null && other is PanRecognizer pan && pan.Axis == Axis;
    }
}
