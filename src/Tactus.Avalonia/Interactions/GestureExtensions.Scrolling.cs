using Avalonia.Controls.Primitives;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

public static partial class GestureExtensions
{
    /// <summary>Emits once each time that a control which scrolls arrives at its bottom.</summary>
    /// <remarks>
    /// Content that does not fill the view is at the bottom, and arrives again each time that its height changes. It emits the
    /// scroll viewer; a control that scrolls without one, such as a data grid, gives an empty one in its place.
    /// </remarks>
    /// <param name="control">A scroll viewer, a control with one or with scroll bars in its template, or a wrapper of either.</param>
    /// <param name="offset">How many pixels short of the bottom count as there.</param>
    /// <exception cref="InvalidOperationException">Thrown once the control is laid out, if it cannot scroll.</exception>
    public static Signal<ScrollViewer> ReachedBottom(this Control control, double offset = 0)
    {
        ArgumentNullException.ThrowIfNull(control);
        return Signal.Create<ScrollViewer>(emit =>
        {
            var (watcher, bag) = (new BottomWatcher(offset), new DisposeBag());
            Check();
            control.OnLayout(Check).AddTo(bag);
            return bag.Dispose;

            // It says so once, and not again at every layout.
            Control? Find()
            {
                try
                {
                    return FindScrolling(control, control);
                }
                catch (InvalidOperationException)
                {
                    bag.Dispose();
                    throw;
                }
            }

            void Check()
            {
                if (control is { IsEffectivelyVisible: true, IsArrangeValid: true } && control.IsAttachedToVisualTree()
                    && Find() is { IsEffectivelyVisible: true } scrolling
                    && Measure(scrolling) is var (scrolled, view, content) && watcher.Arrives(scrolled, view, content))
                {
                    emit(scrolling as ScrollViewer ?? new ScrollViewer());
                }
            }
        });
    }

    // Null while a wrapper is empty, or a control has no template.
    private static Control? FindScrolling(Control? control, Control asked) => control switch
    {
        null or VirtualGrid => control,
        _ when (Scroller.Within(control) ?? Scroller.Of(control)?.Control) is { } own => own,
        ContentControl wrapper => FindScrolling(wrapper.Presenter?.Child, asked),
        Decorator wrapper => FindScrolling(wrapper.Child, asked),
        TemplatedControl when control.FindDescendantOfType<ScrollViewer>() is { } inner && IsPartOf(inner, control) => inner,
        TemplatedControl when !control.GetVisualChildren().Any() => null,
        _ when control != asked && asked.GetVisualDescendants().OfType<ScrollViewer>().Take(2).ToList() is [var only] => only,
        _ => throw new InvalidOperationException(
            $"ReachedBottom needs a control that scrolls, and this {asked.GetType().Name} does not. Put it on the ScrollViewer or list."),
    };

    private static bool IsPartOf(StyledElement part, Control whole) =>
        part.TemplatedParent is StyledElement parent && (parent == whole || IsPartOf(parent, whole));

    private static (double Scrolled, double View, double Content) Measure(Control scrolling)
    {
        switch (scrolling)
        {
            // Content that is too short is stretched to the viewport, so only what it asked for shows that it grew.
            case ScrollViewer { Viewport.Height: var view, Extent.Height: var extent } viewer:
                return (viewer.Offset.Y, view, extent > view ? extent : viewer.Presenter?.Child?.DesiredSize.Height ?? 0);
            case VirtualGrid grid:
                return (grid.Interaction.Offset.Value.Y, grid.Bounds.Height, grid.Source?.Rows * grid.CellSize.Height ?? double.MaxValue);
            default:
                var bars = Scroller.Of(scrolling)!;
                var height = bars.View.Bounds.Height;
                return (bars.Offset.Y, height, bars.End.Y > 0 ? height + bars.End.Y : Math.Min(height, FilledHeight(bars.View)));
        }

        static double FilledHeight(Visual view) =>
            view.GetVisualChildren().Where(row => row.IsVisible).Select(row => row.Bounds.Bottom).DefaultIfEmpty().Max();
    }
}
