using Tactus.Signals;

namespace Tactus;

/// <summary>
/// A pan-zoom while a stroke has hold of it. Each step scales and turns the view about the fingers, and then the chain spends the
/// fingers' movement on the view's offset, which is the mover's position.
/// </summary>
internal sealed class ViewMover : Mover
{
    private readonly PanZoomInteraction _zoom;
    private readonly IFrameClock _clock;
    private readonly ViewPinch _pinch;
    private Grasp? _grasp;

    // While the view shares a drag: the offset that the content keeps on an axis where it fits. Null while the view is its own master,
    // which follows fingers past its edges and springs back afterwards.
    private Vec2? _pin;

    // The view of a step that has been scaled and turned and not yet moved, so that subscribers hear of each step once.
    private ViewTransform? _unshown;

    public ViewMover(PanZoomInteraction zoom, IFrameClock clock)
        : base(zoom.Element, zoom.Transform) =>
        (_zoom, _clock, _pinch, HandsOver, FromRoot) = (zoom, clock, new(zoom), false, point => zoom.FromRoot(point));

    public Variable<bool> IsDragging { get; } = Interaction.State(false);

    /// <summary>The view that a cancel of the latest stroke returns to.</summary>
    public ViewTransform ViewBefore { get; private set; }

    public override Vec2 Position => View.Offset;

    public override Box Limits =>
        _zoom.KeepsCenter ? default(Box).Move(Position)
        : IsHeld && _pin is null && !IsWheel ? Box.Unbounded
        : _zoom.Limits.Shifts(View, IsHeld ? _pin : Position).Move(Position);

    public override Directions Stretches => _zoom is { RubberBand: not null, KeepsCenter: false } ? Directions.All : Directions.None;

    public override (RubberBand Band, Vec2 Reach) Stretch => (_zoom.RubberBand ?? UsualBand, _zoom.Viewport().Size);

    public override bool TakesThrows => Glide is not null;

    internal override (Decay Decay, IFrameClock Clock)? Glide => _zoom.Inertia is { } decay ? (decay, _clock) : null;

    internal override bool IsGliding => _zoom.Motion.IsMoving;

    private ViewTransform View => _unshown ?? _zoom.View.Value;

    private bool IsWheel => Chain?.IsWheel == true;

    private bool WheelZooms => _zoom.WheelZooms || _zoom.KeepsCenter;

    public void OnTransform(GestureEvent e)
    {
        if (e.State == GestureState.Began)
        {
            Leave();
        }

        // The finger that is left after a pinch turns no page.
        Lead(e, isAlone: e.State != GestureState.Cancelled && !IsPlainDrag(e));
    }

    /// <summary>Heeds new geometry and limits in mid-stroke, and puts the point that is held back under the fingers.</summary>
    public void Hold()
    {
        if (Chain?.IsInStep == true)
        {
            return;
        }

        Regain();
        Reshape(_grasp is { } grasp ? FocusAt(grasp.At) : _zoom.Viewport().Center, 0);
        _grasp = _grasp is { At: var at } ? GraspAt(at) : null;
        Advance(Vec2.Zero, Vec2.Zero);
    }

    /// <summary>Ends any gesture without a release, since the view is being sent elsewhere.</summary>
    public void Interrupt()
    {
        Leave();
        StopFollowing();
        Recognizer.Cancel();
    }

    internal override Vec2 BeginStep(in GestureEvent e)
    {
        if (!IsHeld)
        {
            return Vec2.Zero;
        }

        var scrollZooms = e.IsWheel && WheelZooms;
        var (step, factor) = scrollZooms ? (Vec2.Zero, PointerSample.ScaleForScroll(e.TranslationStep)) : (e.TranslationStep, 1);
        var (at, isGrasped) = (e.Focus - step, !e.IsWheel && (_grasp is not null || e.State == GestureState.Began || !IsPlainDrag(e)));
        Regain();
        Pin(HandsOver && IsPlainDrag(e) ? _pin ?? Position : null);

        // Fingers lift one by one, and a scale springs back about where they pinched, not about the last of them.
        if (e is not { State: not GestureState.Began, PointerCount: 1, IsWheel: false })
        {
            _zoom.Motion.Anchor = View.ToContent(FocusAt(at));
        }

        Reshape(FocusAt(at), _pinch.Follow(e, factor));
        _grasp = isGrasped ? GraspAt(at) : null;
        return step;
    }

    internal override void EndStep(in GestureEvent e, Vec2 step, bool isShared)
    {
        // What the limits kept the view from following is lost: the fingers take hold anew.
        _grasp = _grasp?.After(step, isShared) is { At: var at } ? GraspAt(at) : null;
        Show(View);
    }

    internal override bool Joins(Pointer pointer, Arena arena, in GestureEvent e, Mover leader) =>
        !(e.IsWheel && _zoom.WheelZooms) && base.Joins(pointer, arena, e, leader);

    internal override (Follower, Box)? PlanStart() =>
        HandsOver || _zoom.KeepsCenter ? base.PlanStart() : (new(this, FromRoot, Position), Box.Unbounded);

    internal override Follower AsFollower() =>
        base.AsFollower() with { Zoom = _pin is null && _grasp is { At: var at } ? _pinch.Plan(FocusAt(at)) : null };

    protected override void MoveTo(Vec2 position) => Show(View with { Offset = position });

    protected override void OnGrab()
    {
        _zoom.Motion.Stop();
        _zoom.Requests.Forget();
        (ViewBefore, _grasp, _pin) = (View, null, IsLeading && !HandsOver ? null : Position);
        _zoom.Motion.Anchor = View.ToContent(_zoom.Viewport().Center);
        _pinch.Start(View.Scale);
        IsDragging.Value = true;
    }

    protected override void OnRelease(MoverRelease release)
    {
        StopFollowing();
        if (release.IsCancelled)
        {
            _zoom.Motion.PullTo(_zoom.Limits.Confine(ViewBefore), View);
        }
        else if (release.IsWheel || _clock.ReducedMotion)
        {
            _zoom.Motion.Throw(release with { Velocity = Vec2.Zero }, default, _pin);
        }
        else
        {
            _zoom.Motion.Throw(release, _pinch.Spin, _pin);
        }
    }

    // A wheel that zooms has a use for as long as the scale can change.
    private protected override Directions FindWays(bool isWheel) => isWheel && WheelZooms
        ? (ZoomRoom(ViewLimits.ZoomStep) > ViewMotion.ZoomPrecision ? Directions.Down : 0)
            | (ZoomRoom(1 / ViewLimits.ZoomStep) > ViewMotion.ZoomPrecision ? Directions.Up : 0)
        : Ways;

    private double ZoomRoom(double factor) => Math.Sign(factor - 1) * ((_zoom.Limits.ClampScale(View.Scale * factor) / View.Scale) - 1);

    /// <summary>Whether an event is of one finger or of a wheel that pans, which is all that can be shared with other movers.</summary>
    private bool IsPlainDrag(in GestureEvent e) =>
        e is { PointerCount: 1, ScaleStep: 1, DegreesStep: 0 } && !_zoom.KeepsCenter && !(e.IsWheel && WheelZooms);

    private Vec2 FocusAt(Vec2 point) => _zoom.KeepsCenter ? _zoom.Viewport().Center : FromRoot(point);

    private Grasp GraspAt(Vec2 point) => new(point, Pulled - FocusAt(point));

    /// <summary>Makes up for any shift of the ground since the grasp was taken.</summary>
    private void Regain()
    {
        if (_grasp is var (at, arm) && FocusAt(at) + arm is var pulled && !pulled.IsAt(Pulled))
        {
            _unshown = View with { Offset = _zoom.KeepsCenter ? pulled : PullTo(pulled, Stretches) };
        }
    }

    private void Pin(Vec2? pin)
    {
        if (pin != _pin)
        {
            _pin = pin;
            MeasurePull();
        }
    }

    private void Reshape(Vec2 focus, double degrees)
    {
        var (view, scale) = (View, _pinch.ScaleFor(View.Scale, IsWheel));
        if (scale != view.Scale || degrees != 0)
        {
            view = new ViewTransform(default, scale, view.Degrees + degrees).Pin(view.ToContent(focus), focus);
        }

        view = IsWheel ? _zoom.Limits.Confine(view) : view;
        if (view != View)
        {
            _unshown = view;
            MeasurePull();
        }
    }

    private void Show(ViewTransform view)
    {
        _unshown = null;
        _zoom.Motion.Show(view);
    }

    private void StopFollowing() => (_grasp, _unshown, IsDragging.Value) = (null, null, false);
}
