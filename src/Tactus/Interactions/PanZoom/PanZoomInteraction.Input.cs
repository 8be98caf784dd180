namespace Tactus;

// What fingers, wheels and keys do.
public sealed partial class PanZoomInteraction
{
    // Scale moves by its logarithm, so that doubling and halving feel alike. Past a limit it gives by up to a factor of e.
    private const double ZoomReach = 1;
    private const double KeyStepPx = 40;

    // Zoom and turn are tracked as the path of a finger this far from the focus, since the tracker thinks in pixels.
    private const double ArmPx = 100;

    // A turn that began before it was known to be meant is made up for by turning this much faster than the fingers.
    private const double CatchUpShare = 0.5;

    private readonly VelocityTracker _spin = new();
    private ViewTransform _before;
    private TimeSpan _time;
    private double _pulledZoom;
    private double _withheldDegrees;

    // The point of the content that is under the fingers' focus, and where that is in the root's space. A wheel holds none.
    private (Vec2 Content, Vec2 Focus)? _held;

    // Where a double tap returns to.
    private Func<ViewTransform> _zoomedOut = () => ViewTransform.Identity;

    private protected override bool OnKey(InteractionKey key)
    {
        switch (key)
        {
            case InteractionKey.Plus: ZoomIn(); return true;
            case InteractionKey.Minus: ZoomOut(); return true;
            case InteractionKey.Home: Reset(); return true;
        }

        if (KeepsCenter || Arrows.Heading(key, FromRoot) is not { } heading)
        {
            return false;
        }

        ForgetRequest();
        Go(Confine(RestingView with { Offset = RestingView.Offset - (heading * KeyStepPx) }), animate: true);
        return true;
    }

    private void OnTransform(GestureEvent e)
    {
        _time = e.Time;
        if (e.State == GestureState.Began)
        {
            Mover.Leave();
            _spin.Reset(e.Time, SpinOf(e));
            TakeHold();
        }

        if (IsForChain(e))
        {
            // The finger that is left after a pinch turns no page.
            _held = null;
            Mover.Lead(e, isAlone: e.State != GestureState.Began);
            return;
        }

        Mover.StopLeading();
        if (_isDragging.Value && !Mover.IsHeld && e.State != GestureState.Cancelled)
        {
            Follow(e);
        }

        if (_isDragging.Value && !Mover.IsHeld && e.State is GestureState.Ended or GestureState.Cancelled)
        {
            var velocity = Affine.Of(FromRoot).Step(e.Velocity);
            LetGo(new() { Velocity = velocity, IsCancelled = e.State == GestureState.Cancelled, IsWheel = e.IsWheel }, pinned: null);
        }
    }

    private void TakeHold()
    {
        _flight.Stop();
        ForgetRequest();
        var (zoom, (min, max)) = (Math.Log(_view.Value.Scale), ZoomLimits);
        (_before, _held, _pulledZoom) = (_view.Value, null, RubberBand?.Unstretch(zoom, min, max, ZoomReach) ?? zoom);
        (_withheldDegrees, _anchor) = (0, _before.ToContent(Viewport().Center));
        (Transform.BeginsOnPress, _isDragging.Value) = (false, true);
    }

    /// <summary>Lets go. With an offset to be pinned at, it returns there on each axis on which it fits.</summary>
    private void LetGo(MoverRelease release, Vec2? pinned)
    {
        try
        {
            _isDragging.Value = false;
        }
        finally
        {
            if (release.IsCancelled)
            {
                PullTo(Confine(_before), _view.Value);
            }
            else if (release.IsWheel || _clock.ReducedMotion)
            {
                Release(release with { Velocity = Vec2.Zero }, Vec2.Zero, pinned);
            }
            else
            {
                Release(KeepsCenter || Inertia is null ? release with { Velocity = Vec2.Zero } : release, _spin.At(_time) / ArmPx, pinned);
            }
        }
    }

    private void Follow(GestureEvent e)
    {
        var (view, scrollZooms) = (HeldView(), e.IsWheel && (WheelZooms || KeepsCenter));
        var focus = KeepsCenter ? Viewport().Center : FromRoot(e.Focus);
        var held = view.ToContent(KeepsCenter || scrollZooms ? focus : FromRoot(e.Focus - e.TranslationStep));
        _held = e.IsWheel ? null : (held, e.Focus);

        // Fingers lift one by one, and a scale springs back about where they pinched, not about the last of them.
        _anchor = e is { State: not GestureState.Began, PointerCount: 1, IsWheel: false } ? _anchor : held;
        if (e.State != GestureState.Began && (e.ScaleStep != 1 || e.DegreesStep != 0))
        {
            _spin.Add(e.Time, SpinOf(e));
        }

        _pulledZoom += Math.Log(e.ScaleStep * (scrollZooms ? PointerSample.ScaleForScroll(e.TranslationStep) : 1));
        view = new ViewTransform(default, PulledScale(), view.Degrees + OwnDegrees(MeantDegrees(e))).Pin(held, focus);
        Show(e.IsWheel ? Confine(view) : view);
    }

    /// <summary>Solves the gesture under way again, with no new input.</summary>
    private void Hold()
    {
        var view = _held is null ? Confine(_view.Value) : HeldView(PulledScale());
        Show(view.IsAt(_view.Value) ? _view.Value : view);
    }

    private ViewTransform HeldView(double? scale = null) => _held is var (content, focus)
        ? (_view.Value with { Scale = scale ?? _view.Value.Scale }).Pin(content, KeepsCenter ? Viewport().Center : FromRoot(focus))
        : _view.Value;

    private double PulledScale()
    {
        var (min, max) = ZoomLimits;
        _pulledZoom = _held is null || RubberBand is null ? Math.Clamp(_pulledZoom, min, max) : _pulledZoom;
        return Math.Exp(RubberBand?.Stretch(_pulledZoom, min, max, ZoomReach) ?? _pulledZoom);
    }

    private bool IsTurning => TurnsAtOnce || Transform.HasMeantTurn;

    private double MeantDegrees(GestureEvent e)
    {
        // The first event brings the whole slop at once.
        var (step, slop) =
            (e.DegreesStep, e is { State: GestureState.Began, IsWheel: false } && !TurnsAtOnce ? Transform.TurnSlopDegrees : 0);
        var share = CatchUpShare * Math.Abs(step);
        var shown = IsTurning ? step - Math.Clamp(step, -slop, slop) + Math.Clamp(_withheldDegrees, -share, share) : 0;
        _withheldDegrees += step - shown;
        return shown;
    }

    // In a mirrored space, as for right-to-left text, clockwise is the other way.
    private double OwnDegrees(double onScreen) => Rotates ? onScreen * Math.Sign(Affine.Of(FromRoot).Determinant) : 0;

    private static Vec2 SpinOf(GestureEvent e) => new Vec2(Math.Log(e.Scale), double.DegreesToRadians(e.Degrees)) * ArmPx;

    /// <summary>Lets go, with a velocity in pixels, and one of the scale's logarithm and of radians, all per second.</summary>
    private void Release(MoverRelease release, Vec2 spin, Vec2? pinned)
    {
        var velocity = release.Velocity;
        var (from, (min, max), decay) = (_view.Value, ZoomLimits, Inertia ?? new Decay());
        var zoom = Trajectory.Throw(
            Math.Log(from.Scale), ZoomInertia is null ? 0 : spin.X, ZoomInertia ?? decay, min, max, Spring, RubberBand is not null);
        var turn = ThrowTurn(
            from.Degrees, TurnInertia is null || !IsTurning ? 0 : OwnDegrees(double.RadiansToDegrees(spin.Y)), TurnInertia ?? decay);
        var at = from.ToView(_anchor);
        var rest = new ViewTransform(default, ClampScale(Math.Exp(zoom.End)), turn.End).Pin(_anchor, at);
        var limits = (pinned is { } offset ? PinnedShifts(rest, offset) : ShiftLimits(rest)).Move(at);
        var x = Trajectory.Throw(at.X, velocity.X, decay, limits.X, limits.BottomRight.X, Spring, release.BouncesOn(Compass.Sideways));
        var y = Trajectory.Throw(at.Y, velocity.Y, decay, limits.Y, limits.BottomRight.Y, Spring, release.BouncesOn(Compass.Upright));
        _destination = rest.Pin(_anchor, (x.End, y.End));
        _flight.Start(x, y, zoom, turn);
    }

    private Trajectory ThrowTurn(double from, double velocity, Decay decay) => SnapsToRightAngles
        ? Trajectory.Pull(from, velocity, 90 * Math.Round((from + decay.Reach(velocity)) / 90), Spring)
        : Trajectory.Throw(from, velocity, decay, double.NegativeInfinity, double.PositiveInfinity, Spring, bounces: false);

    private void ToggleZoom(Vec2 at)
    {
        var (now, focus) = (_view.Value, KeepsCenter ? Viewport().Center : at);
        _anchor = now.ToContent(focus);
        ViewTransform to;
        if (IsZoomedOut(now))
        {
            NoteIfZoomedOut(RestingView, _plan);
            to = (now with { Scale = ClampScale(DoubleTapScale ?? 1) }).Pin(_anchor, focus);
        }
        else
        {
            // The short way round, if it has been turned since.
            to = _zoomedOut() is var earlier && IsZoomedOut(earlier) ? earlier : ViewTransform.Identity;
            to = to with { Degrees = to.Degrees + (360 * Math.Round((now.Degrees - to.Degrees) / 360)) };
        }

        ForgetRequest();
        PullTo(Confine(KeepsCenter ? to.Pin(_anchor, focus) : to), now);
    }

    private bool IsZoomedOut(ViewTransform view) => view.Scale < 0.99 * ClampScale(DoubleTapScale ?? 1);

    private void NoteIfZoomedOut(ViewTransform view, Func<ViewTransform?>? plan)
    {
        if (IsZoomedOut(view))
        {
            _zoomedOut = () => plan?.Invoke() ?? view;
        }
    }
}
