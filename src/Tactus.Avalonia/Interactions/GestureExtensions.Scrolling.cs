using Tactus.Signals;

namespace Tactus.Avalonia;

public static partial class GestureExtensions
{
    /// <summary>Emits once each time that a <see cref="ScrollViewer"/>, or a list that has one, arrives at its bottom.</summary>
    /// <remarks>Content that does not fill the view is at the bottom, and arrives again each time that its height changes.</remarks>
    /// <param name="control">The scroll viewer, or a control with one in its template.</param>
    /// <param name="offset">How many pixels short of the bottom count as there.</param>
    public static Signal<ScrollViewer> ReachedBottom(this Control control, double offset = 0)
    {
        ArgumentNullException.ThrowIfNull(control);
        return Signal.Create<ScrollViewer>(emit =>
        {
            var watcher = new BottomWatcher(offset);
            control.LayoutUpdated += Check;
            Check(null, EventArgs.Empty);
            return () => control.LayoutUpdated -= Check;

            void Check(object? sender, EventArgs e)
            {
                // Content that is too short is stretched to the viewport, so only what it asked for shows that it grew.
                if (Scroller.Within(control) is { IsEffectivelyVisible: true, Viewport.Height: var view, Extent.Height: var extent } viewer
                    && watcher.Arrives(viewer.Offset.Y, view, extent > view ? extent : viewer.Presenter?.Child?.DesiredSize.Height ?? 0))
                {
                    emit(viewer);
                }
            }
        });
    }
}
