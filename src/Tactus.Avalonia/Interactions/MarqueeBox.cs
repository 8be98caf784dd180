using Avalonia.Media.Immutable;

namespace Tactus.Avalonia;

/// <summary>The rectangle of a marquee. Style it like any border, with the selector <c>t|MarqueeBox</c>.</summary>
public sealed class MarqueeBox : Border
{
    static MarqueeBox()
    {
        BackgroundProperty.OverrideDefaultValue<MarqueeBox>(new ImmutableSolidColorBrush(0x333B82F6));
        BorderBrushProperty.OverrideDefaultValue<MarqueeBox>(new ImmutableSolidColorBrush(0xFF3B82F6));
        BorderThicknessProperty.OverrideDefaultValue<MarqueeBox>(new Thickness(1));
    }

    internal MarqueeBox()
    {
    }

    internal void Place(Box box)
    {
        Canvas.SetLeft(this, box.X);
        Canvas.SetTop(this, box.Y);
        (Width, Height) = (box.Width, box.Height);
    }
}
