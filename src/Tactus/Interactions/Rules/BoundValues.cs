using System.ComponentModel;
using Tactus.Signals;

namespace Tactus;

/// <summary>For a host: the values of each interaction that bind both ways, and what setting each of them means.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BoundValues
{
    /// <summary>A draggable's offset. Setting it moves the draggable at once.</summary>
    public static BoundValue<Vec2> OffsetOf(DraggableInteraction drag, IFrameClock clock) =>
        new(Vec2.Zero, (to, _) => drag.MoveTo(to, animate: false), UntilSettled(drag.Offset, drag.IsDragging, drag.Settled), clock);

    /// <summary>A draggable's position, which it has only once the app gives one. Setting it moves the draggable at once.</summary>
    public static BoundValue<Vec2> PositionOf(DraggableInteraction drag, IFrameClock clock) =>
        new(null, (to, _) => drag.PlaceAt(to, animate: false), UntilSettled(drag.Position, drag.IsDragging, drag.Settled), clock);

    /// <summary>A pan-zoom's view. A view model's unset value, <c>default</c>, fits the content.</summary>
    public static BoundValue<ViewTransform> ViewOf(PanZoomInteraction zoom, IFrameClock clock) =>
        OfZoom(zoom, clock, ViewTransform.Identity, to => zoom.MoveTo(to, animate: false));

    /// <summary>A pan-zoom's scale. A view model's unset value, zero, fits the content.</summary>
    public static BoundValue<double> ScaleOf(PanZoomInteraction zoom, IFrameClock clock) =>
        OfZoom(zoom, clock, ViewTransform.Identity.Scale, to => zoom.ScaleTo(to, animate: false));

    /// <summary>A pager's page. A negative page is ignored, and a page whose item has yet to come is not overwritten.</summary>
    public static BoundValue<int> PageOf(PagerInteraction pager, IFrameClock clock)
    {
        return new(0, GoTo, pager.IsDragging, clock) { IsStandIn = () => pager.IsAwaitingPage };

        void GoTo(int page, bool animate)
        {
            if (page >= 0)
            {
                pager.GoTo(page, animate);
            }
        }
    }

    /// <summary>Whether a sheet is open.</summary>
    public static BoundValue<bool> IsOpenOf(SheetInteraction sheet, IFrameClock clock) =>
        new(false, (isOpen, animate) => (isOpen ? sheet.Open : (Action<bool>)sheet.Close)(animate), sheet.IsDragging, clock);

    /// <summary>The index of a sheet's detent. A negative index means the first.</summary>
    public static BoundValue<int> DetentOf(SheetInteraction sheet, IFrameClock clock) =>
        new(0, (detent, animate) => sheet.GoTo(Math.Max(0, detent), animate), sheet.IsDragging, clock);

    /// <summary>A swipe row's open side. Restart it when the row is given another item.</summary>
    public static BoundValue<SwipeSide> OpenSideOf(SwipeRowInteraction row, IFrameClock clock) =>
        new(SwipeSide.None, row.Open, row.IsDragging, clock) { Reset = row.Reset };

    /// <summary>Whether a pull to refresh shows its spinner. Setting it runs nothing.</summary>
    public static BoundValue<bool> IsRefreshingOf(PullToRefreshInteraction pull, IFrameClock clock) =>
        new(false, (isRefreshing, _) => pull.SetRefreshing(isRefreshing), pull.IsDragging, clock);

    /// <summary>Whether a slide to action has completed. Setting it runs nothing.</summary>
    public static BoundValue<bool> IsCompletedOf(SlideToActionInteraction slide, IFrameClock clock) =>
        new(false, (isCompleted, _) => slide.SetCompleted(isCompleted), slide.IsDragging, clock);

    private static BoundValue<T> OfZoom<T>(PanZoomInteraction zoom, IFrameClock clock, T initial, Action<T> moveTo)
        where T : struct
    {
        return new(initial, Command, UntilSettled(zoom.View, zoom.IsDragging, zoom.Settled), clock);

        void Command(T to, bool _)
        {
            if (to.Equals(default(T)))
            {
                zoom.Fit(animate: false);
            }
            else
            {
                moveTo(to);
            }
        }
    }

    // A value that is reported with every frame is in use through its throw too, and while another draggable takes it along.
    private static Signal<bool> UntilSettled<T>(Signal<T> value, Signal<bool> isDragging, Signal<T> settled) =>
        Signal.Merge(value.Select(_ => true), isDragging.Where(isHeld => isHeld), settled.Select(_ => false));
}
