using Avalonia.Controls.Primitives;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Finds what scrolls at a control, and tells how far down it is.</summary>
internal static class ScrollWatcher
{
    /// <summary>Reports the scrolling control and its geometry now and after each layout, until the bag is cleared.</summary>
    public static void Watch(
        Control control, DisposeBag bag, Action<Control, (double Scrolled, double Height, double ContentHeight)> report)
    {
        var watch = new DisposeBag().AddTo(bag);
        Check();
        control.OnLayout(Check).AddTo(watch);

        void Check()
        {
            if (control is { IsEffectivelyVisible: true, IsArrangeValid: true } && control.IsAttachedToVisualTree()
                && Find() is { IsEffectivelyVisible: true } scrolling)
            {
                report(scrolling, Measure(scrolling));
            }
        }

        // A control that cannot scroll says so once, and not again at every layout.
        Control? Find()
        {
            try
            {
                return FindScrolling(control, control);
            }
            catch (InvalidOperationException)
            {
                watch.Dispose();
                throw;
            }
        }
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
