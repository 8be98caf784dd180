namespace Tactus.Avalonia;

/// <summary>
/// The panel in the template of a <see cref="Sheet"/>, a <see cref="SwipeRow"/> or a <see cref="PullToRefresh"/>. The control places
/// the children that are its named parts, and any other child fills the panel.
/// </summary>
public sealed class TrackPanel : Panel
{
    /// <inheritdoc/>
    protected override Size MeasureOverride(Size availableSize) =>
        (TemplatedParent as TrackControl)?.MeasureParts(this, availableSize) ?? base.MeasureOverride(availableSize);

    /// <inheritdoc/>
    protected override Size ArrangeOverride(Size finalSize)
    {
        var owner = TemplatedParent as TrackControl;
        foreach (var child in Children)
        {
            child.Arrange(owner?.PlaceOf(child, finalSize) ?? new Rect(finalSize));
        }

        return finalSize;
    }
}
