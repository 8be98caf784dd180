namespace Tactus;

/// <summary>The view that the app, a key or a double tap asks of a pan-zoom, which is kept to as the geometry changes.</summary>
internal sealed class ViewRequests(PanZoomInteraction zoom)
{
    // What the app asked for, which the limits may not allow yet. Null once the user has moved the view.
    private ViewTransform? _wanted = ViewTransform.Identity;

    // Works the wanted view out again for another viewport, or gives null while there is nothing laid out to go by.
    private Func<ViewTransform?>? _plan;
    private bool _isPlanPending;
    private Box _lastViewport;

    // Where a double tap returns to.
    private Func<ViewTransform> _zoomedOut = () => ViewTransform.Identity;

    /// <summary>The view that would be rested at if the limits allowed it.</summary>
    public ViewTransform Wanted => _wanted ?? RestingView;

    private ViewTransform RestingView => zoom.Motion.RestingView;

    private double DoubleTapScale => zoom.Limits.ClampScale(zoom.DoubleTapScale ?? 1);

    /// <summary>Goes to what a plan gives, or while the plan gives nothing, to a view.</summary>
    public void Ask(ViewTransform view, bool animate, Func<ViewTransform?>? plan = null)
    {
        var planned = plan?.Invoke();
        (_wanted, _plan, _isPlanPending, _lastViewport) = (planned ?? view, plan, planned is null, zoom.Viewport());
        NoteIfZoomedOut(_wanted.Value, plan);
        zoom.Go(zoom.Limits.Confine(_wanted.Value), animate && !_lastViewport.IsEmpty);
    }

    /// <summary>Shows the whole content as large as fits the viewport, or as small as covers the viewport.</summary>
    public void Frame(bool covers, bool animate)
    {
        var degrees = RestingView.Degrees;
        Ask(RestingView, animate, () => zoom.Limits.WholeContent is { IsEmpty: false } box ? Framing(box, covers, degrees) : null);
    }

    /// <summary>Shows a box of the content as large as fits the viewport.</summary>
    public void Frame(Box box, bool animate)
    {
        var degrees = RestingView.Degrees;
        Ask(RestingView, animate, () => Framing(box, covers: false, degrees));
    }

    /// <summary>Pans as the user would.</summary>
    public void Shift(Vec2 by, bool animate)
    {
        Forget();
        zoom.Go(zoom.Limits.Confine(RestingView with { Offset = RestingView.Offset + by }), animate);
    }

    /// <summary>Zooms in about a point, or returns to the view from before that.</summary>
    public void ToggleZoom(Vec2 at)
    {
        var (now, focus) = (zoom.View.Value, zoom.KeepsCenter ? zoom.Viewport().Center : at);
        var anchor = zoom.Motion.Anchor = now.ToContent(focus);
        ViewTransform to;
        if (IsZoomedOut(now))
        {
            NoteIfZoomedOut(RestingView, _plan);
            to = (now with { Scale = DoubleTapScale }).Pin(anchor, focus);
        }
        else
        {
            // The short way round, if the content has been turned since.
            to = _zoomedOut() is var earlier && IsZoomedOut(earlier) ? earlier : ViewTransform.Identity;
            to = to with { Degrees = to.Degrees + (360 * Math.Round((now.Degrees - to.Degrees) / 360)) };
        }

        Forget();
        zoom.Motion.PullTo(zoom.Limits.Confine(zoom.KeepsCenter ? to.Pin(anchor, focus) : to), now);
    }

    /// <summary>The user has moved the view.</summary>
    public void Forget() => (_wanted, _plan, _lastViewport) = (null, null, zoom.Viewport());

    /// <summary>Takes note of the viewport, unless that is empty, and returns the viewport that was noted before.</summary>
    public Box NoteViewport()
    {
        var (before, viewport) = (_lastViewport, zoom.Viewport());
        _lastViewport = viewport.IsEmpty ? before : viewport;
        return before;
    }

    /// <summary>Goes to where the view should rest, now that the viewport may differ from the one before.</summary>
    public void Refresh(Box before)
    {
        var (asked, viewport) = (Wanted, zoom.Viewport());
        if (_plan is not null && (_isPlanPending || !before.Size.IsAt(viewport.Size)) && _plan() is { } planned)
        {
            (asked, _isPlanPending) = (planned, false);
        }
        else if (zoom.KeepsCenter && !before.IsEmpty && !viewport.IsEmpty && before.Center != viewport.Center)
        {
            asked = asked.Pin(asked.ToContent(before.Center) + viewport.Center - before.Center, viewport.Center);
        }

        _wanted = _wanted is null ? null : asked;
        if (zoom.Limits.Confine(asked) is var rest && !rest.IsAt(RestingView))
        {
            // Not by way of a cancel: a finger that has only just landed may still mean to drag.
            zoom.Motion.PullTo(rest, zoom.Motion.IsMoving ? zoom.View.Value : rest);
        }
    }

    private ViewTransform? Framing(Box box, bool covers, double degrees)
    {
        var (viewport, size) = (zoom.Viewport(), box.Map(corner => corner.Turn(degrees)).Size);
        var room = viewport.Size - (covers ? Vec2.Zero : new Vec2(2, 2) * zoom.FitPadding);
        var (across, down) = (Math.Max(room.X, 1) / size.X, Math.Max(room.Y, 1) / size.Y);
        var scale = size == Vec2.Zero ? RestingView.Scale : covers ? Math.Max(across, down) : Math.Min(across, down);
        return viewport.IsEmpty
            ? null
            : new ViewTransform(default, zoom.Limits.ClampScale(scale), degrees).Pin(box.Center, viewport.Center);
    }

    private bool IsZoomedOut(ViewTransform view) => view.Scale < 0.99 * DoubleTapScale;

    private void NoteIfZoomedOut(ViewTransform view, Func<ViewTransform?>? plan)
    {
        if (IsZoomedOut(view))
        {
            _zoomedOut = () => plan?.Invoke() ?? view;
        }
    }
}
