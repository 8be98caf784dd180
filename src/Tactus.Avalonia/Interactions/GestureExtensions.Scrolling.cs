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
            ScrollWatcher.Watch(control, bag, (scrolling, view) =>
            {
                if (watcher.Arrives(view.Scrolled, view.Height, view.ContentHeight))
                {
                    emit(scrolling as ScrollViewer ?? new ScrollViewer());
                }
            });
            return bag.Dispose;
        });
    }
}
