using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

namespace Gallery.Pages;

/// <summary>A picture of hills under a sun, all from one hue.</summary>
public sealed class Landscape : Control
{
    public static readonly StyledProperty<double> HueProperty = AvaloniaProperty.Register<Landscape, double>(nameof(Hue));

    private const int Ridges = 4;
    private const int Steps = 48;

    static Landscape() => AffectsRender<Landscape>(HueProperty);

    public double Hue { get => GetValue(HueProperty); set => SetValue(HueProperty, value); }

    public override void Render(DrawingContext context)
    {
        var (width, height) = (Bounds.Width, Bounds.Height);
        var sky = new LinearGradientBrush
        {
            EndPoint = new RelativePoint(0, 0.7, RelativeUnit.Relative),
            GradientStops = [new(Shade(0, 0.62), 0), new(Shade(50, 0.86), 1)],
        };
        context.FillRectangle(sky, new Rect(Bounds.Size));
        context.DrawEllipse(
            Brushes.LightYellow, null, new Point(width * (0.5 + (0.3 * Math.Sin(Hue))), height * 0.32), height / 9, height / 9);
        for (var ridge = 0; ridge < Ridges; ridge++)
        {
            var crest = Enumerable.Range(0, Steps + 1).Select(step => new Point(width * step / Steps, height * Crest(ridge, step)));
            var outline = new PolylineGeometry([.. crest, new(width, height), new(0, height)], isFilled: true);
            context.DrawGeometry(new SolidColorBrush(Shade(10, 0.58 - (0.12 * ridge))), null, outline);
        }
    }

    private double Crest(int ridge, int step) =>
        0.5 + (0.12 * ridge) + (0.06 * Math.Sin((step / 6.0) + Hue + (2 * ridge))) + (0.025 * Math.Sin((step / 2.3) + (ridge * Hue)));

    private Color Shade(double turn, double lightness) => new HslColor(1, (Hue + turn) % 360, 0.6, lightness).ToRgb();
}
