namespace Tactus;

/// <summary>A pan-zoom as something that a drag within it can scroll at the viewport's edges.</summary>
internal sealed class ViewScroller(PanZoomInteraction zoom) : IScroller
{
    public Box Viewport => zoom.Viewport().Map(Affine.Of(zoom.FromRoot).PointBack);

    public bool ScrollBy(Vec2 distance)
    {
        var now = zoom.View.Value;
        var to = zoom.Limits.Confine(now with { Offset = now.Offset - Affine.Of(zoom.FromRoot).Step(distance) });
        if (!zoom.IsEnabled || zoom.KeepsCenter || zoom.Transform.Status == RecognizerStatus.Active || to.IsAt(now))
        {
            return false;
        }

        zoom.Requests.Forget();
        zoom.Motion.PullTo(to, to);
        return true;
    }
}
