namespace Tactus;

/// <summary>Which views a pan-zoom may rest at, by its options and its geometry as they are now.</summary>
internal sealed class ViewLimits(PanZoomInteraction zoom)
{
    /// <summary>The factor by which a key zooms.</summary>
    public const double ZoomStep = 1.25;

    // Layout rounds, so content that was fitted may be this much larger than its viewport.
    private const double FitSlackPx = 0.5;

    /// <summary>The logarithms of the least and the greatest scale.</summary>
    public (double Min, double Max) Zoom => (Math.Log(zoom.MinScale), Math.Log(Math.Max(zoom.MinScale, zoom.MaxScale)));

    public Box WholeContent => (zoom.Extent ?? zoom.Content ?? zoom.Viewport)();

    public double ClampScale(double scale) => Math.Clamp(scale, zoom.MinScale, Math.Max(zoom.MinScale, zoom.MaxScale));

    /// <summary>A view zoomed about the middle of the viewport.</summary>
    public ViewTransform Rescale(ViewTransform view, double scale)
    {
        var centre = zoom.Viewport().Center;
        return scale == view.Scale ? view : (view with { Scale = scale }).Pin(view.ToContent(centre), centre);
    }

    /// <summary>The nearest view that may be rested at.</summary>
    public ViewTransform Confine(ViewTransform view)
    {
        view = Rescale(view, ClampScale(view.Scale));
        return view with { Offset = view.Offset + Shifts(view).Clamp(Vec2.Zero) };
    }

    /// <summary>The shifts that bring a view to where it may rest. There are no limits until there is a layout.</summary>
    /// <param name="view">The view.</param>
    /// <param name="pin">If given, bounded content may only have the offset nearest to this one, on an axis where it fits.</param>
    public Box Shifts(ViewTransform view, Vec2? pin = null)
    {
        if (zoom.KeepsCenter || (zoom.Content is null && !zoom.CentersContent))
        {
            return Box.Unbounded;
        }

        var (viewport, shown) = (zoom.Viewport(), (zoom.Content?.Invoke() ?? WholeContent).ShownIn(view));
        if (viewport.IsEmpty || shown.IsEmpty)
        {
            return Box.Unbounded;
        }

        var (limits, spare) = (zoom.Content is null ? Box.Unbounded : shown.OffsetsWithin(viewport), viewport.Size - shown.Size);
        limits = zoom.CentersContent ? Fix(limits, viewport.Center - shown.Center, spare.X >= 0, spare.Y >= 0) : limits;
        return pin is { } offset && zoom.Content is not null
            ? Fix(limits, limits.Clamp(offset - view.Offset), spare.X > -FitSlackPx, spare.Y > -FitSlackPx)
            : limits;
    }

    private static Box Fix(Box limits, Vec2 at, bool onX, bool onY)
    {
        limits = onX ? limits with { X = at.X, Width = 0 } : limits;
        return onY ? limits with { Y = at.Y, Height = 0 } : limits;
    }
}
