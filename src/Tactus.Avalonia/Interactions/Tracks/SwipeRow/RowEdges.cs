using Avalonia.Controls.Presenters;
using Avalonia.Layout;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>
/// Lets a row that is all of a list item's content spread over the item's padding, so that its actions reach the item's edges. The
/// row's own content stays where the list has laid it out.
/// </summary>
internal sealed class RowEdges(SwipeRow row)
{
    /// <summary>How far the row reaches beyond the place that it was given.</summary>
    public Thickness Spread { get; private set; }

    // A row with a margin or a size of its own has been placed by the app.
    private ContentPresenter? Item =>
        row is { HorizontalAlignment: HorizontalAlignment.Stretch, VerticalAlignment: VerticalAlignment.Stretch }
        && row is { Width: double.NaN, Height: double.NaN } && row.Margin == default
        && row.GetVisualParent() is ContentPresenter { TemplatedParent: ListBoxItem } presenter
            ? presenter
            : null;

    /// <summary>The item's size is known only after the row has been arranged within it.</summary>
    public void Watch(DisposeBag bag) =>
        Item?.Changes(Visual.BoundsProperty).Select(bounds => bounds.Size).DistinctUntilChanged()
            .Subscribe(_ => row.InvalidateArrange()).AddTo(bag);

    public Rect Widen(Rect given)
    {
        var whole = Item is { } item ? new Rect(item.Bounds.Size).Deflate(item.BorderThickness).Union(given) : given;
        Spread = new(given.X - whole.X, given.Y - whole.Y, whole.Right - given.Right, whole.Bottom - given.Bottom);
        return whole;
    }
}
