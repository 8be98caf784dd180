using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// Tells once each time that a view arrives at its bottom: this element if it scrolls, or else the nearest that it is in, be that the
/// page or a <see cref="VirtualGrid"/>. Content that does not fill the view arrives again each time that its height changes.
/// </summary>
public sealed class ReachedBottom : GestureArea
{
    private (double Offset, BottomWatcher Watcher)? _watch;

    /// <summary>How many pixels short of the bottom count as there. None by default.</summary>
    [Parameter]
    public double Offset { get; set; }

    /// <summary>Raised at each arrival.</summary>
    [Parameter]
    public EventCallback OnReached { get; set; }

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        if (Browser.Owner?.Area is VirtualGrid { Interaction: var grid })
        {
            grid.Changed.Subscribe(_ =>
                Check(grid.Offset.Value.Y, grid.Element.Size.Y, grid.Source?.Rows * grid.CellSize.Y ?? double.MaxValue)).AddTo(Bag);
        }
        else
        {
            Browser.Options.Hears = ScrollNews.Nearest;
            Browser.Scrolled.Subscribe(view => Check(view.Top, view.Height, view.ContentHeight)).AddTo(Bag);
        }
    }

    /// <inheritdoc/>
    protected override void OnParametersSet() => _watch = _watch?.Offset == Offset ? _watch : (Offset, new BottomWatcher(Offset));

    private void Check(double scrolled, double height, double contentHeight)
    {
        if (_watch?.Watcher.Arrives(scrolled, height, contentHeight) == true)
        {
            Dispatch(() => Watch(OnReached.InvokeAsync), later: true);
        }
    }
}
