namespace Tactus;

// The views that the app asks for, and what the limits allow of them.
public sealed partial class PanZoomInteraction
{
    private const double ZoomStep = 1.25;

    // What the app asked for, which the limits may not allow yet. Null once the user has moved the view.
    private ViewTransform? _wanted = ViewTransform.Identity;

    // Works that out again for another viewport. It gives null while there is nothing laid out to go by.
    private Func<ViewTransform?>? _plan;
    private bool _isPlanPending;
    private Box _lastViewport;

    private (double Min, double Max) ZoomLimits => (Math.Log(MinScale), Math.Log(Math.Max(MinScale, MaxScale)));

    private Box WholeContent => (Extent ?? Content ?? Viewport)();

    /// <summary>Shows a view, as near as the limits allow now and later, and cancels any gesture.</summary>
    /// <remarks>The view that it is reporting, or at which it rests already, is no command and emits nothing.</remarks>
    public void MoveTo(ViewTransform view, bool animate = true)
    {
        Check.Finite(view.Offset + (view.Degrees, 0), nameof(view));
        Check.Positive(view.Scale, nameof(view));
        if (!_isShowing || !view.IsAt(_view.Value))
        {
            Ask(view, animate);
        }
    }

    /// <summary>Zooms about the middle of the viewport.</summary>
    public void ScaleTo(double scale, bool animate = true)
    {
        Check.Positive(scale, nameof(scale));
        if (_isShowing && scale == _view.Value.Scale)
        {
            return;
        }

        var view = RestingView;
        if (Viewport().IsEmpty)
        {
            Ask(view with { Scale = scale }, animate, () => Viewport().IsEmpty ? null : Rescale(view, scale));
        }
        else
        {
            Ask(Rescale(view, scale), animate);
        }
    }

    /// <summary>Zooms in by a quarter, as the plus key does.</summary>
    public void ZoomIn(bool animate = true) => ScaleTo(ClampScale(RestingView.Scale * ZoomStep), animate);

    /// <summary>Undoes one <see cref="ZoomIn"/>, as the minus key does.</summary>
    public void ZoomOut(bool animate = true) => ScaleTo(ClampScale(RestingView.Scale / ZoomStep), animate);

    /// <summary>Shows the content as it is laid out, as the Home key does.</summary>
    public void Reset(bool animate = true)
    {
        var centre = Viewport().Center;
        Ask(KeepsCenter ? ViewTransform.Identity.Pin(RestingView.ToContent(centre), centre) : ViewTransform.Identity, animate);
    }

    /// <summary>Shows all of <see cref="Extent"/> as large as it can, and keeps to that through resizes until it is moved.</summary>
    public void Fit(bool animate = true) => Frame(() => WholeContent, covers: false, animate);

    /// <summary>Like <see cref="Fit"/>, but so that the content covers the viewport.</summary>
    public void Fill(bool animate = true) => Frame(() => WholeContent, covers: true, animate);

    /// <summary>Like <see cref="Fit"/>, for a box of the content. One with no size is only brought to the middle.</summary>
    public void ZoomTo(Box box, bool animate = true)
    {
        CheckBox(box);
        var degrees = RestingView.Degrees;
        Ask(RestingView, animate, () => Framing(box, covers: false, degrees));
    }

    /// <summary>Pans just far enough to show a box of the content, or to fill the viewport with it if it is the larger.</summary>
    public void BringIntoView(Box box, bool animate = true)
    {
        CheckBox(box);
        if (Viewport() is { IsEmpty: false } viewport && !KeepsCenter
            && box.Map(RestingView.ToView).OffsetsWithin(viewport).Clamp(Vec2.Zero) is { Length: > 0 } shift)
        {
            ForgetRequest();
            Go(Confine(RestingView with { Offset = RestingView.Offset + shift }), animate);
        }
    }

    /// <summary>Reads its geometry again: what is held goes back under the fingers, and what rests, within its limits.</summary>
    public void Refresh()
    {
        if (_isShowing)
        {
            return;
        }

        var (before, viewport) = (_lastViewport, Viewport());
        _lastViewport = viewport.IsEmpty ? before : viewport;
        if (Mover.IsHeld)
        {
            Mover.Advance(Vec2.Zero, Vec2.Zero);
            return;
        }

        if (_isDragging.Value)
        {
            Hold();
            return;
        }

        var asked = _wanted ?? RestingView;
        if (_plan is not null && (_isPlanPending || !before.Size.IsAt(viewport.Size)) && _plan() is { } planned)
        {
            (asked, _isPlanPending) = (planned, false);
        }
        else if (KeepsCenter && !before.IsEmpty && !viewport.IsEmpty && before.Center != viewport.Center)
        {
            asked = asked.Pin(asked.ToContent(before.Center) + viewport.Center - before.Center, viewport.Center);
        }

        _wanted = _wanted is null ? null : asked;
        if (Confine(asked) is var rest && !rest.IsAt(RestingView))
        {
            // Not by way of a cancel: a finger that has only just landed may still mean to drag.
            PullTo(rest, _flight.IsMoving ? _view.Value : rest);
        }
    }

    private static void CheckBox(Box box)
    {
        Check.Finite(box.TopLeft, nameof(box));
        Check.NotNegative(box.Width, nameof(box));
        Check.NotNegative(box.Height, nameof(box));
    }

    private void Frame(Func<Box> content, bool covers, bool animate)
    {
        var degrees = RestingView.Degrees;
        Ask(RestingView, animate, () => content() is { IsEmpty: false } box ? Framing(box, covers, degrees) : null);
    }

    private ViewTransform? Framing(Box box, bool covers, double degrees)
    {
        var (viewport, size) = (Viewport(), box.Map(corner => corner.Turn(degrees)).Size);
        var room = viewport.Size - (covers ? Vec2.Zero : new Vec2(2, 2) * FitPadding);
        var (across, down) = (Math.Max(room.X, 1) / size.X, Math.Max(room.Y, 1) / size.Y);
        var scale = size == Vec2.Zero ? RestingView.Scale : covers ? Math.Max(across, down) : Math.Min(across, down);
        return viewport.IsEmpty ? null : new ViewTransform(default, ClampScale(scale), degrees).Pin(box.Center, viewport.Center);
    }

    /// <summary>Goes to what a plan gives, or while it gives nothing, to a view.</summary>
    private void Ask(ViewTransform view, bool animate, Func<ViewTransform?>? plan = null)
    {
        var planned = plan?.Invoke();
        (_wanted, _plan, _isPlanPending, _lastViewport) = (planned ?? view, plan, planned is null, Viewport());
        NoteIfZoomedOut(_wanted.Value, plan);
        Go(Confine(_wanted.Value), animate && !_lastViewport.IsEmpty);
    }

    private void ForgetRequest() => (_wanted, _plan, _lastViewport) = (null, null, Viewport());

    private void SetScaleLimit(ref double limit, double value)
    {
        limit = value;
        if (ClampScale((_wanted ?? RestingView).Scale) != RestingView.Scale)
        {
            Refresh();
        }
    }

    private double ClampScale(double scale) => Math.Clamp(scale, MinScale, Math.Max(MinScale, MaxScale));

    private ViewTransform Rescale(ViewTransform view, double scale)
    {
        var centre = Viewport().Center;
        return scale == view.Scale ? view : (view with { Scale = scale }).Pin(view.ToContent(centre), centre);
    }

    /// <summary>The nearest view that it may rest at.</summary>
    private ViewTransform Confine(ViewTransform view)
    {
        view = Rescale(view, ClampScale(view.Scale));
        return view with { Offset = view.Offset + ShiftLimits(view).Clamp(Vec2.Zero) };
    }

    /// <summary>The shifts that bring a view to where it may rest. There are no limits until there is a layout.</summary>
    private Box ShiftLimits(ViewTransform view)
    {
        if (KeepsCenter || (Content is null && !CentersContent))
        {
            return Box.Unbounded;
        }

        var (viewport, shown) = (Viewport(), (Content?.Invoke() ?? WholeContent).ShownIn(view));
        if (viewport.IsEmpty || shown.IsEmpty)
        {
            return Box.Unbounded;
        }

        var (limits, toMiddle) = (Content is null ? Box.Unbounded : shown.OffsetsWithin(viewport), viewport.Center - shown.Center);
        limits = CentersContent && shown.Width <= viewport.Width ? limits with { X = toMiddle.X, Width = 0 } : limits;
        return CentersContent && shown.Height <= viewport.Height ? limits with { Y = toMiddle.Y, Height = 0 } : limits;
    }
}
