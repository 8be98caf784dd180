using Avalonia.Controls.Primitives;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>Whether one visual lies under another, by the order of drawing and by where the two are.</summary>
internal static class Covering
{
    /// <summary>Whether a sheet's area lies over a visual. What is beside the sheet's parent, such as a side bar, is not covered.</summary>
    public static bool Covers(this Control area, Visual visual) => IsDrawnBefore(visual, area, out var common)
        && (common == area.GetVisualParent() || area.OwnBox().Contains(visual.BoundsIn(area).Center)
            || visual.GetVisualAncestors().TakeWhile(around => around != common)
                .Any(around => new Rect(area.Bounds.Size).Inflate(1).Contains(around.BoundsIn(area).ToRect())));

    /// <summary>Whether a visual is part of something that lies over a sheet's area, such as a dialog or a popup.</summary>
    public static bool LiesOver(this Visual visual, Control area) => IsDrawnBefore(area, visual, out _)
        && (area.OwnBox().Contains(visual.BoundsIn(area).Center)
            || visual.GetVisualAncestors().Any(around => around is OverlayLayer or OverlayPopupHost));

    private static bool IsDrawnBefore(Visual earlier, Visual later, out Visual? common)
    {
        common = earlier.FindCommonVisualAncestor(later);
        return common is not null && common != earlier && common != later && common.GetVisualChildren()
            .OrderBy(child => child.ZIndex).First(child => child.Holds(earlier) || child.Holds(later)).Holds(earlier);
    }
}
