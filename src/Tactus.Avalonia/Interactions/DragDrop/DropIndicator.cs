using Avalonia.Controls.Metadata;
using Avalonia.Media.Immutable;

namespace Tactus.Avalonia;

/// <summary>
/// Shows where an item would land in a tree: as a line between two rows, or with the pseudo-class <c>:into</c>, around a row.
/// Style it like any border, with the selector <c>t|DropIndicator</c>.
/// </summary>
[PseudoClasses(":into")]
public sealed class DropIndicator : Border
{
    private const double LinePx = 2;

    static DropIndicator()
    {
        BackgroundProperty.OverrideDefaultValue<DropIndicator>(new ImmutableSolidColorBrush(0x223B82F6));
        BorderBrushProperty.OverrideDefaultValue<DropIndicator>(new ImmutableSolidColorBrush(0xFF3B82F6));
        BorderThicknessProperty.OverrideDefaultValue<DropIndicator>(new Thickness(LinePx));
        CornerRadiusProperty.OverrideDefaultValue<DropIndicator>(new CornerRadius(4));
    }

    internal DropIndicator() => (IsHitTestVisible, ZIndex) = (false, -1);

    internal void Show(Control zone, Box box)
    {
        if (Layers.Above(zone) is not { } layer)
        {
            return;
        }

        if (Parent != layer)
        {
            Hide();
            layer.Children.Add(this);
        }

        // Cut to the zone, past whose edge a row may have scrolled.
        var own = zone.OwnBox();
        var shown = Box.Spanning(own.Clamp(box.TopLeft), own.Clamp(box.BottomRight)).Map(zone.ToRoot).Map(layer.FromRoot);
        (Width, Height) = (Math.Max(LinePx, shown.Width), Math.Max(LinePx, shown.Height));
        Canvas.SetLeft(this, shown.Center.X - (Width / 2));
        Canvas.SetTop(this, shown.Center.Y - (Height / 2));
        PseudoClasses.Set(":into", box is { Width: > 0, Height: > 0 });
    }

    internal void Hide() => (Parent as Panel)?.Children.Remove(this);
}
