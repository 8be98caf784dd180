using Avalonia.Controls.Documents;
using Avalonia.Data;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace Tactus.Avalonia;

/// <summary>
/// The mark on the picture of a drag that counts its items, and has a plus while they would be copied. Style it like any
/// border, with the selector <c>t|DragBadge</c>.
/// </summary>
public sealed class DragBadge : Border
{
    private readonly TextBlock _text =
        new() { HorizontalAlignment = HorizontalAlignment.Center, FlowDirection = FlowDirection.LeftToRight };

    static DragBadge()
    {
        BackgroundProperty.OverrideDefaultValue<DragBadge>(new ImmutableSolidColorBrush(0xFF2563EB));
        CornerRadiusProperty.OverrideDefaultValue<DragBadge>(new CornerRadius(12));
        PaddingProperty.OverrideDefaultValue<DragBadge>(new Thickness(7, 3));
        MinWidthProperty.OverrideDefaultValue<DragBadge>(22);
    }

    internal DragBadge()
    {
        (IsHitTestVisible, Child) = (false, _text);
        SetValue(TextElement.ForegroundProperty, Brushes.White, BindingPriority.Style);
        SetValue(TextElement.FontSizeProperty, 12, BindingPriority.Style);
    }

    internal void Show(DragGhost ghost)
    {
        _text.Text = (ghost is { Effect: DropEffect.Copy, Index: not null } ? "+" : null) + (ghost.Count > 1 ? $"{ghost.Count}" : null);
        IsVisible = _text.Text.Length > 0;
    }
}
