using Avalonia.Media;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>A <see cref="ScrollViewer"/>, for a drag to scroll.</summary>
internal sealed class Scroller(ScrollViewer viewer) : IScroller
{
    public Box Viewport => (viewer.Presenter ?? (Visual)viewer).BoundsIn(TopLevel.GetTopLevel(viewer));

    /// <summary>The control itself, or the scroll viewer in its template.</summary>
    public static ScrollViewer? Within(Control control) =>
        control as ScrollViewer
            ?? (control.FindDescendantOfType<ScrollViewer>() is { } first && first.TemplatedParent == control ? first : null);

    /// <summary>The control's own scroll viewer and those around it, the innermost first.</summary>
    public static IReadOnlyList<IScroller> Around(Control control) =>
        [.. (Within(control) ?? control).GetSelfAndVisualAncestors().OfType<ScrollViewer>().Select(viewer => new Scroller(viewer))];

    public bool ScrollBy(Vec2 distance)
    {
        var (before, end) = (viewer.Offset, viewer.ScrollBarMaximum);
        var step = new Vector(viewer.FlowDirection == FlowDirection.RightToLeft ? -distance.X : distance.X, distance.Y);
        var to = new Vector(Math.Clamp(before.X + step.X, 0, end.X), Math.Clamp(before.Y + step.Y, 0, end.Y));
        viewer.SetCurrentValue(ScrollViewer.OffsetProperty, to);
        viewer.UpdateLayout();
        return to != before;
    }
}
