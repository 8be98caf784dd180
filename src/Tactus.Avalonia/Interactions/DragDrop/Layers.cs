using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>What lies over what.</summary>
internal static class Layers
{
    /// <summary>A canvas over all that is around a control. A popup has no overlay layer, or lies over its window's.</summary>
    public static Canvas? Above(Control control)
    {
        var layer = (control.FindAncestorOfType<OverlayPopupHost>() is null ? (Canvas?)OverlayLayer.GetOverlayLayer(control) : null)
            ?? AdornerLayer.GetAdornerLayer(control);

        // A layer is made as it is first asked for, and from right to left nothing can be placed in it until it has a width.
        if (layer is { Bounds.Width: 0 })
        {
            control.UpdateLayout();
        }

        return layer;
    }

    public static bool Holds(this Visual outer, Visual? inner) => inner is not null && (outer == inner || outer.IsVisualAncestorOf(inner));

    /// <summary>
    /// Whether the hit test finds something that is drawn over a control. Where it draws nothing, it finds what is behind.
    /// </summary>
    public static bool IsCoveredAt(this Control control, Vec2 point)
    {
        if (TopLevel.GetTopLevel(control)?.InputHitTest(point.ToPoint(), enabledElementsOnly: false) is not Visual hit
            || control.Holds(hit) || hit.Holds(control) || hit.FindCommonVisualAncestor(control) is not { } common)
        {
            return false;
        }

        return common.GetVisualChildren().OrderBy(child => child.ZIndex).Last(child => child.Holds(hit) || child.Holds(control)).Holds(hit);
    }
}
