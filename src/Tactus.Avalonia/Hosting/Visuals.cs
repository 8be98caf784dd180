using Avalonia.Controls.Presenters;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>Where visuals are. The root's space is the top level's; for a visual that is in none, nothing is converted.</summary>
internal static class Visuals
{
    public static Vec2 FromRoot(this Visual? visual, Vec2 point) =>
        ToRoot(visual) is { } matrix && matrix.TryInvert(out var inverse) ? inverse.Transform(point.ToPoint()).ToVec2() : point;

    public static Vec2 ToRoot(this Visual? visual, Vec2 point) => ToRoot(visual)?.Transform(point.ToPoint()).ToVec2() ?? point;

    public static Box OwnBox(this Visual visual) => new(0, 0, visual.Bounds.Width, visual.Bounds.Height);

    public static Box BoundsIn(this Visual visual, Visual? other) => visual.Convert(visual.OwnBox(), other);

    /// <summary>Where an item shows, which for a container whose content has been dragged away is where that is.</summary>
    public static Box ShownIn(this Visual item, Visual? other)
    {
        var inner = item;
        while (inner is not null && !MovementStack.IsMoved(inner))
        {
            inner = inner is ContentControl or ContentPresenter ? inner.GetVisualChildren().FirstOrDefault() : null;
        }

        return (inner ?? item).BoundsIn(other);
    }

    /// <summary>Takes a box from a visual's space to another's. It is empty if the two are not in one tree.</summary>
    /// <remarks>By way of their common ancestor, since between cousins Avalonia multiplies the two halves in the wrong order.</remarks>
    public static Box Convert(this Visual? visual, Box box, Visual? other) =>
        other is not null && visual?.FindCommonVisualAncestor(other) is { } common
        && visual.TransformToVisual(common) is { } up && other.TransformToVisual(common) is { } down && down.TryInvert(out var back)
            ? box.ToRect().TransformToAABB(up * back).ToBox()
            : default;

    /// <summary>Whether a point of the root is within a visual, and not hidden or clipped away by an ancestor.</summary>
    public static bool Shows(this Visual visual, Vec2 point) => visual.IsEffectivelyVisible
        && visual.GetSelfAndVisualAncestors().TakeWhile(ancestor => ancestor is not TopLevel || ancestor == visual)
            .All(ancestor => (ancestor != visual && !ancestor.ClipToBounds) || ancestor.OwnBox().Contains(ancestor.FromRoot(point)));

    public static void SetPseudoClass(this Control control, string name, bool isSet) => ((IPseudoClasses)control.Classes).Set(name, isSet);

    private static Matrix? ToRoot(Visual? visual) => TopLevel.GetTopLevel(visual) is { } root ? visual!.TransformToVisual(root) : null;
}
