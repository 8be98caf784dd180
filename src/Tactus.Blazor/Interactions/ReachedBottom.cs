using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>
/// Loads an endless feed when a view is at its bottom. The view is this element if it scrolls, or else the nearest that it is in, be
/// that the page or a <see cref="VirtualGrid"/>. One load runs at a time, and the feed goes on loading until it fills the view.
/// </summary>
public sealed class ReachedBottom : GestureArea
{
    private FeedLoader _feed = null!;

    // The latest request for the view's geometry, and what waits for the browser's answer to it.
    private (int Number, Action? Then) _measuring;

    /// <summary>How many pixels short of the bottom count as there. None by default.</summary>
    [Parameter]
    public double Offset { get; set; }

    /// <summary>The load. It is not raised again until its task has ended.</summary>
    [Parameter]
    public EventCallback OnReached { get; set; }

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        if (Browser.Owner?.Area is VirtualGrid { Interaction: var grid })
        {
            _feed = new FeedLoader(Host.Frames, then => Dispatch(then, later: true));
            grid.Changed.Subscribe(_ =>
                _feed.Update(grid.Offset.Value.Y, grid.Element.Size.Y, grid.Source?.Rows * grid.CellSize.Y ?? double.MaxValue)).AddTo(Bag);
        }
        else
        {
            _feed = new FeedLoader(Host.Frames, Measure);
            Browser.Options.Hears = ScrollNews.Nearest;
            Browser.Scrolled.Subscribe(OnScrolled).AddTo(Bag);
        }

        _feed.Handler = Load;
        _feed.Failed.Subscribe(failure => Watch(() => Task.FromException(failure)));
        Bag.OnClear(() => _feed.Handler = null);
    }

    /// <inheritdoc/>
    protected override void OnParametersSet() => _feed.Offset = Offset;

    // A handler renders at once, which must not happen in the middle of another render.
    private async Task Load()
    {
        await Task.Yield();
        await OnReached.InvokeAsync();
    }

    // Geometry that is already on its way may be from before the load's last render.
    private void Measure(Action then)
    {
        _measuring = (_measuring.Number + 1, then);
        Browser.Show("measureView", string.Empty, _measuring.Number);
    }

    private void OnScrolled(ScrolledMessage view)
    {
        _feed.Update(view.Top, view.Height, view.ContentHeight);
        if (view.Request == _measuring.Number && _measuring.Then is { } then)
        {
            _measuring.Then = null;
            then();
        }
    }
}
