using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Shapes;
using Avalonia.Media;
using Tactus;
using Tactus.Avalonia;

namespace Gallery.Pages;

/// <summary>Draws strokes: where they were drawn on screen, or fitted to its own size.</summary>
public sealed class Sketch : Control
{
    public static readonly StyledProperty<IBrush?> StrokeProperty = Shape.StrokeProperty.AddOwner<Sketch>();

    public static readonly StyledProperty<IReadOnlyList<IReadOnlyList<Vec2>>?> StrokesProperty =
        AvaloniaProperty.Register<Sketch, IReadOnlyList<IReadOnlyList<Vec2>>?>(nameof(Strokes));

    static Sketch() => AffectsRender<Sketch>(StrokeProperty, StrokesProperty);

    public IBrush? Stroke { get => GetValue(StrokeProperty); set => SetValue(StrokeProperty, value); }

    public IReadOnlyList<IReadOnlyList<Vec2>>? Strokes { get => GetValue(StrokesProperty); set => SetValue(StrokesProperty, value); }

    public bool Fits { get; set; }

    public override void Render(DrawingContext context)
    {
        if (Strokes is not { Count: > 0 } strokes)
        {
            return;
        }

        var place = Fits ? Fit([.. strokes.SelectMany(stroke => stroke)]) : this.Gestures().FromRoot;
        var pen = new Pen(Stroke, Fits ? 2 : 5, lineCap: PenLineCap.Round, lineJoin: PenLineJoin.Round);
        foreach (var stroke in strokes)
        {
            context.DrawGeometry(null, pen, new PolylineGeometry([.. stroke.Select(point => place(point).ToPoint())], isFilled: false));
        }
    }

    private Func<Vec2, Vec2> Fit(Vec2[] points)
    {
        var box = Box.Spanning((points.Min(p => p.X), points.Min(p => p.Y)), (points.Max(p => p.X), points.Max(p => p.Y)));
        var scale = Math.Min(Bounds.Width, Bounds.Height) / Math.Max(box.Width, box.Height);
        return point => ((point - box.Center) * scale) + (Bounds.Width / 2, Bounds.Height / 2);
    }
}
