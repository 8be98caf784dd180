using Avalonia.Media.Immutable;

namespace Tactus.Avalonia;

/// <summary>The rectangle of a marquee. Style it like any border, with the selector <c>t|MarqueeBox</c>.</summary>
public sealed class MarqueeBox : Border
{
    private readonly MovementLayer _unzoom;

    static MarqueeBox()
    {
        BackgroundProperty.OverrideDefaultValue<MarqueeBox>(new ImmutableSolidColorBrush(0x333B82F6));
        BorderBrushProperty.OverrideDefaultValue<MarqueeBox>(new ImmutableSolidColorBrush(0xFF3B82F6));
        BorderThicknessProperty.OverrideDefaultValue<MarqueeBox>(new Thickness(1));
    }

    internal MarqueeBox() => _unzoom = new MovementLayer(this);

    /// <summary>Covers a box of a surface that shows at a scale. Its own border keeps its width.</summary>
    internal void Place(Box box, double scale)
    {
        Canvas.SetLeft(this, box.X);
        Canvas.SetTop(this, box.Y);
        (Width, Height, UseLayoutRounding) = (box.Width * scale, box.Height * scale, scale == 1);
        _unzoom.Matrix = Matrix.CreateScale(1 / scale, 1 / scale);
    }
}
