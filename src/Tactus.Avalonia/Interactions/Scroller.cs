using Avalonia.Controls.Presenters;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Input;
using Avalonia.Input.GestureRecognizers;
using Avalonia.Interactivity;
using Avalonia.Layout;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>A control that scrolls: a <see cref="ScrollViewer"/>, or one with scroll bars of its own, such as a data grid.</summary>
internal abstract class Scroller(Control control) : IScroller
{
    public Control Control => control;

    public Box Viewport => InSight(View.BoundsIn(TopLevel.GetTopLevel(control)), View);

    /// <summary>How far it has scrolled, along its own axes.</summary>
    public abstract Vec2 Offset { get; }

    /// <summary>The greatest offset.</summary>
    public abstract Vec2 End { get; }

    /// <summary>The part that the content is seen through.</summary>
    public abstract Visual View { get; }

    /// <summary>The control itself, or the scroll viewer in its template.</summary>
    public static ScrollViewer? Within(Control control) =>
        control as ScrollViewer
            ?? (control.FindDescendantOfType<ScrollViewer>() is { } first && first.TemplatedParent == control ? first : null);

    /// <summary>The scroller that a visual is, if any.</summary>
    public static Scroller? Of(Visual? visual) => visual switch
    {
        ScrollViewer viewer => new Viewer(viewer),
        TemplatedControl whole when whole.GetTemplateDescendants().OfType<ScrollBar>().Any() => new WithBars(whole),
        _ => null,
    };

    /// <summary>The control's own scroller and those around it, the innermost first.</summary>
    public static IReadOnlyList<IScroller> Around(Control control) => From(Within(control) ?? control, pansViews: false);

    /// <summary>The scrollers from a visual outward, and if asked, the pan-zooms among them.</summary>
    public static IReadOnlyList<IScroller> From(Visual visual, bool pansViews) =>
    [
        .. visual.GetSelfAndVisualAncestors()
            .SelectMany(each => new IScroller?[] { Of(each), pansViews ? Panner.At(each) : null })
            .OfType<IScroller>(),
    ];

    public bool ScrollBy(Vec2 distance)
    {
        // It may be zoomed, turned or mirrored.
        var hasMoved = Scroll(control.FromRoot(distance) - control.FromRoot(Vec2.Zero));
        control.UpdateLayout();
        return hasMoved;
    }

    public virtual void ScrollTo(Vec2 offset)
    {
        // Its bars tell of a scroll only once it has been laid out.
        Scroll(offset - Offset);
        control.UpdateLayout();
    }

    protected abstract bool Scroll(Vec2 step);

    // Its own edge may be out of a pointer's reach, as in a half-open sheet. What a view around it hides, that view scrolls to.
    private static Box InSight(Box box, Visual visual)
    {
        var root = TopLevel.GetTopLevel(visual);
        var seen = visual.GetVisualAncestors()
            .TakeWhile(around => around is not ScrollContentPresenter view
                || (view.Extent.Width <= view.Viewport.Width && view.Extent.Height <= view.Viewport.Height))
            .Where(around => around.ClipToBounds || around == root)
            .Aggregate(box.ToRect(), (left, around) => left.Intersect(around.BoundsIn(root).ToRect()));
        return seen is { Width: > 0, Height: > 0 } ? seen.ToBox() : box;
    }

    private Vec2 Reach(Vec2 step) => Box.Spanning(Vec2.Zero, End).Clamp(Offset + step);

    private sealed class Panner(IScroller view, Visual content) : IScroller
    {
        public Box Viewport => InSight(view.Viewport, content);

        public static Panner? At(Visual content) => PanZoomView.ZoomOf(content) is { } zoom ? new(zoom.Scroller, content) : null;

        public bool ScrollBy(Vec2 distance) => view.ScrollBy(distance);
    }

    private sealed class Viewer(ScrollViewer viewer) : Scroller(viewer)
    {
        public override Vec2 Offset => (viewer.Offset.X, viewer.Offset.Y);

        public override Vec2 End => (viewer.ScrollBarMaximum.X, viewer.ScrollBarMaximum.Y);

        public override Visual View => viewer.Presenter ?? (Visual)viewer;

        public override void ScrollTo(Vec2 offset) => viewer.SetCurrentValue(ScrollViewer.OffsetProperty, new Vector(offset.X, offset.Y));

        protected override bool Scroll(Vec2 step)
        {
            var (before, to) = (Offset, Reach(step));
            viewer.SetCurrentValue(ScrollViewer.OffsetProperty, new Vector(to.X, to.Y));
            return to != before;
        }
    }

    private sealed class WithBars(TemplatedControl whole) : Scroller(whole)
    {
        private readonly ScrollBar? _across = BarOf(whole, Orientation.Horizontal);
        private readonly ScrollBar? _down = BarOf(whole, Orientation.Vertical);
        private readonly Control? _touched = whole.GetTemplateDescendants().OfType<Control>()
            .FirstOrDefault(part => part.GestureRecognizers.OfType<ScrollGestureRecognizer>().Any());

        public override Vec2 Offset => (_across?.Value ?? 0, _down?.Value ?? 0);

        public override Vec2 End => (_across?.Maximum ?? 0, _down?.Maximum ?? 0);

        public override Visual View => _touched ?? whole;

        protected override bool Scroll(Vec2 step)
        {
            if (_touched is null)
            {
                var (before, to) = (Offset, Reach(step));
                _across?.SetCurrentValue(RangeBase.ValueProperty, to.X);
                _down?.SetCurrentValue(RangeBase.ValueProperty, to.Y);
                return to != before;
            }

            // Such a control may not heed its bars' values, but it does heed a finger. What it leaves must not scroll its ancestors.
            var hasMoved = false;
            using (whole.AddDisposableHandler(
                InputElement.ScrollGestureEvent, (_, e) => (hasMoved, e.Handled) = (e.Handled, true), handledEventsToo: true))
            {
                _touched.RaiseEvent(new ScrollGestureEventArgs(ScrollGestureEventArgs.GetNextFreeId(), step.ToPoint()));
            }

            return hasMoved;
        }

        private static ScrollBar? BarOf(TemplatedControl whole, Orientation orientation) =>
            whole.GetTemplateDescendants().OfType<ScrollBar>().FirstOrDefault(bar => bar.Orientation == orientation);
    }
}
