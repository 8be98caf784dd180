using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Shapes;
using Avalonia.Media;
using Tactus;
using Tactus.Avalonia;

namespace Gallery.Pages;

/// <summary>Draws the path of each finger that is down, over a grid of dots.</summary>
public sealed class Trails : Control
{
    public static readonly StyledProperty<IBrush?> StrokeProperty = Shape.StrokeProperty.AddOwner<Trails>();

    private const int LongestTrail = 200;
    private const double DotGap = 28;

    private readonly Dictionary<long, List<Point>> _paths = [];

    static Trails() => AffectsRender<Trails>(StrokeProperty);

    public IBrush? Stroke { get => GetValue(StrokeProperty); set => SetValue(StrokeProperty, value); }

    public void Follow(IReadOnlyList<PointerSample> pointers)
    {
        foreach (var lifted in _paths.Keys.Except(pointers.Select(pointer => pointer.Id)).ToList())
        {
            _paths.Remove(lifted);
        }

        foreach (var pointer in pointers)
        {
            var at = this.Gestures().FromRoot(pointer.Position).ToPoint();
            var path = _paths.GetValueOrDefault(pointer.Id) ?? (_paths[pointer.Id] = [at]);
            if (path[^1] != at)
            {
                path.Add(at);
                path.RemoveRange(0, Math.Max(0, path.Count - LongestTrail));
            }
        }

        InvalidateVisual();
    }

    public override void Render(DrawingContext context)
    {
        using (context.PushOpacity(0.22))
        {
            var dots = new Pen(Stroke, 2, new DashStyle([0, DotGap / 2], 0), PenLineCap.Round);
            for (var y = DotGap; y < Bounds.Height - (DotGap * 1.5); y += DotGap)
            {
                context.DrawLine(dots, new Point(DotGap, y), new Point(Bounds.Width - (DotGap / 2), y));
            }
        }

        var pen = new Pen(Stroke, 3, lineCap: PenLineCap.Round, lineJoin: PenLineJoin.Round);
        foreach (var path in _paths.Values)
        {
            context.DrawGeometry(null, pen, new PolylineGeometry([.. path], isFilled: false));
            context.DrawEllipse(Brushes.White, pen, path[^1], 12, 12);
        }
    }
}
