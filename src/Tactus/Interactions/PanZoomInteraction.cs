using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Pans, zooms and turns content, all at once and always under the fingers. All geometry is in the space that the content has
/// when it is not transformed; the host shows <see cref="View"/>.
/// </summary>
public sealed class PanZoomInteraction : Interaction
{
    // Scale moves by its logarithm, so that doubling and halving feel alike. Past a limit it gives by up to a factor of e.
    private const double ZoomReach = 1;
    private const double ZoomPrecision = 0.0005;
    private const double TurnPrecisionDegrees = 0.03;
    private const double KeyZoom = 1.25;
    private const double KeyStepPx = 40;

    private readonly IFrameClock _clock;
    private readonly Flight _flight;
    private readonly Variable<ViewTransform> _view = State(ViewTransform.Identity);
    private readonly Variable<bool> _isDragging = State(false);
    private readonly Relay<ViewTransform> _settled = new();
    private ViewTransform _before;
    private double _pulledZoom;

    // The point of the content that was last between the fingers. A flight moves it, and scales and turns about it.
    private Vec2 _anchor;

    /// <summary>Lets content be panned, zoomed and turned.</summary>
    /// <param name="surface">What takes the touches: the content itself, or what it is seen through.</param>
    /// <param name="clock">Supplies time and frames.</param>
    public PanZoomInteraction(GestureElement surface, IFrameClock clock)
        : base(surface)
    {
        _clock = clock;
        _flight = new Flight(clock, ShowFlight, Flight.PixelPrecision, Flight.PixelPrecision, ZoomPrecision, TurnPrecisionDegrees);
        var home = surface.Bounds;
        (FromRoot, Viewport) = (point => point - home.TopLeft, () => home.Move(-home.TopLeft));
        Transform = Own(surface.Transform(acceptsScroll: true, "panZoom"), OnTransform);
        DoubleTap = Own(surface.Tap(taps: 2, name: "zoomTap"), e => ToggleZoom(FromRoot(e.Position)));
    }

    /// <summary>The recognizer, for its signals and for relations.</summary>
    public TransformRecognizer Transform { get; }

    /// <summary>The double tap, for a single tap to wait for.</summary>
    public TapRecognizer DoubleTap { get; }

    /// <summary>Converts from the root's space. By default the origin is where the surface's was at the start.</summary>
    public Func<Vec2, Vec2> FromRoot { get; set; }

    /// <summary>What the content is seen through. By default, the surface as it was at the start.</summary>
    public Func<Box> Viewport { get; set; }

    /// <summary>The content's extent, if it is to come to rest inside the viewport, or covering it. By default it is free.</summary>
    public Func<Box>? Content { get; set; }

    /// <summary>The least scale that it rests at. 0.25 by default.</summary>
    public double MinScale { get; set => field = Check.Positive(value); } = 0.25;

    /// <summary>The greatest scale that it rests at, unless that is below <see cref="MinScale"/>. 8 by default.</summary>
    public double MaxScale { get; set => field = Check.Positive(value); } = 8;

    /// <summary>The scale that a double tap zooms to, and the next returns from; or null for no double tap. 2 by default.</summary>
    public double? DoubleTapScale
    {
        get;
        set
        {
            field = value is { } scale ? Check.Positive(scale) : null;
            Enable();
        }
    } = 2;

    /// <summary>Whether fingers turn it. True by default.</summary>
    public bool Rotates { get; set; } = true;

    /// <summary>Whether a plain wheel zooms, as it does by default, or pans. With Control it always zooms.</summary>
    public bool WheelZooms { get; set; } = true;

    /// <summary>Whether the middle of the viewport stays put, so that the content only zooms and turns about it.</summary>
    public bool KeepsCenter { get; set; }

    /// <summary>How it slows when thrown, or null for no inertia.</summary>
    public Decay? Inertia { get; set; } = new();

    /// <summary>How it gives past a limit of scale, or null to stop dead.</summary>
    public RubberBand? RubberBand { get; set; } = new();

    /// <summary>What pulls it back within its limits, and through a double tap's zoom.</summary>
    public Spring Spring { get; set; } = new();

    /// <summary>How the content is shown.</summary>
    public ReadOnlyVariable<ViewTransform> View => _view;

    /// <summary>Whether it is following fingers or a wheel.</summary>
    public ReadOnlyVariable<bool> IsDragging => _isDragging;

    /// <summary>The view, each time that it has come to rest.</summary>
    public Signal<ViewTransform> Settled => _settled;

    private (double Min, double Max) ZoomLimits => (Math.Log(MinScale), Math.Log(Math.Max(MinScale, MaxScale)));

    /// <summary>Shows a view, as near as the limits allow, and cancels any gesture.</summary>
    public void MoveTo(ViewTransform view, bool animate = true)
    {
        Check.Finite(view.Offset + (view.Degrees, 0), nameof(view));
        Check.Positive(view.Scale, nameof(view));
        _isDragging.Value = false;
        Transform.Cancel();
        _anchor = view.ToContent(Viewport().Center);
        PullTo(view);
        if (!animate)
        {
            _flight.Finish();
        }
    }

    private protected override bool Needs(Recognizer recognizer) => recognizer != DoubleTap || DoubleTapScale is not null;

    private protected override void Abort()
    {
        if (_isDragging.Value)
        {
            MoveTo(_before, animate: false);
        }

        _flight.Finish();
    }

    private protected override bool OnKey(InteractionKey key)
    {
        var (view, centre) = (_flight.IsMoving ? ViewOf(_flight.EndOf) : _view.Value, Viewport().Center);
        var held = view.ToContent(centre);
        ViewTransform? to = key switch
        {
            InteractionKey.Plus => (view with { Scale = view.Scale * KeyZoom }).Pin(held, centre),
            InteractionKey.Minus => (view with { Scale = view.Scale / KeyZoom }).Pin(held, centre),
            InteractionKey.Home => KeepsCenter ? ViewTransform.Identity.Pin(held, centre) : ViewTransform.Identity,
            _ => !KeepsCenter && Arrows.Heading(key, FromRoot) is { } heading ? view.Pin(held, centre - (heading * KeyStepPx)) : null,
        };
        if (to is not null)
        {
            MoveTo(to.Value);
        }

        return to is not null;
    }

    private void OnTransform(GestureEvent e)
    {
        if (e.State == GestureState.Began)
        {
            _flight.Stop();
            var (zoom, (min, max)) = (Math.Log(_view.Value.Scale), ZoomLimits);
            (_before, _pulledZoom) = (_view.Value, RubberBand?.Unstretch(zoom, min, max, ZoomReach) ?? zoom);
            (Transform.BeginsOnPress, _isDragging.Value) = (false, true);
        }

        if (_isDragging.Value && e.State != GestureState.Cancelled)
        {
            Follow(e);
        }

        if (_isDragging.Value && e.State is GestureState.Ended or GestureState.Cancelled)
        {
            _isDragging.Value = false;
            if (e.State == GestureState.Cancelled)
            {
                PullTo(_before);
            }
            else
            {
                Release(e.IsWheel || KeepsCenter || _clock.ReducedMotion ? Vec2.Zero : FromRoot(e.Focus + e.Velocity) - FromRoot(e.Focus));
            }
        }
    }

    private void Follow(GestureEvent e)
    {
        var scrollZooms = e.IsWheel && (WheelZooms || KeepsCenter);
        var focus = KeepsCenter ? Viewport().Center : FromRoot(e.Focus);
        var held = _view.Value.ToContent(KeepsCenter || scrollZooms ? focus : FromRoot(e.Focus - e.TranslationStep));

        // Fingers lift one by one, and a scale springs back about where they pinched, not about the last of them.
        _anchor = e is { State: not GestureState.Began, PointerCount: 1, IsWheel: false } ? _anchor : held;

        var (min, max) = ZoomLimits;
        _pulledZoom += Math.Log(e.ScaleStep * (scrollZooms ? PointerSample.ScaleForScroll(e.TranslationStep) : 1));
        _pulledZoom = e.IsWheel || RubberBand is null ? Math.Clamp(_pulledZoom, min, max) : _pulledZoom;
        var scale = Math.Exp(RubberBand?.Stretch(_pulledZoom, min, max, ZoomReach) ?? _pulledZoom);

        // In a mirrored space, as for right-to-left text, clockwise is the other way.
        var handedness = Math.Sign((FromRoot((1, 0)) - FromRoot(Vec2.Zero)).Cross(FromRoot((0, 1)) - FromRoot(Vec2.Zero)));
        var view = new ViewTransform(default, scale, _view.Value.Degrees + (Rotates ? e.DegreesStep * handedness : 0)).Pin(held, focus);
        _view.Value = e.IsWheel ? Confine(view) : view;
    }

    private void Release(Vec2 velocity)
    {
        var (from, rest) = (_view.Value, Confine(_view.Value));
        var (at, limits) = (from.ToView(_anchor), ShiftLimits(rest).Move(rest.ToView(_anchor)));
        var (decay, thrown) = (Inertia ?? new Decay(), Inertia is null ? Vec2.Zero : velocity);
        _flight.Start(
            Trajectory.Throw(at.X, thrown.X, decay, limits.X, limits.BottomRight.X, Spring, bounces: true),
            Trajectory.Throw(at.Y, thrown.Y, decay, limits.Y, limits.BottomRight.Y, Spring, bounces: true),
            Trajectory.Pull(Math.Log(from.Scale), 0, Math.Log(rest.Scale), Spring),
            Trajectory.Rest(from.Degrees));
    }

    private void ToggleZoom(Vec2 at)
    {
        var (now, focus) = (_view.Value, KeepsCenter ? Viewport().Center : at);
        var zoomedIn = Math.Clamp(Math.Log(DoubleTapScale ?? 1), ZoomLimits.Min, ZoomLimits.Max);
        _anchor = now.ToContent(focus);
        var to = Math.Log(now.Scale) < zoomedIn - 0.01
            ? (now with { Scale = Math.Exp(zoomedIn) }).Pin(_anchor, focus)
            : ViewTransform.Identity with { Degrees = 360 * Math.Round(now.Degrees / 360) };
        PullTo(KeepsCenter ? to.Pin(_anchor, focus) : to);
    }

    private void PullTo(ViewTransform view)
    {
        var (from, to) = (_view.Value, Confine(view));
        var (start, end) = (from.ToView(_anchor), to.ToView(_anchor));
        _flight.Start(
            Trajectory.Pull(start.X, 0, end.X, Spring),
            Trajectory.Pull(start.Y, 0, end.Y, Spring),
            Trajectory.Pull(Math.Log(from.Scale), 0, Math.Log(to.Scale), Spring),
            Trajectory.Pull(from.Degrees, 0, to.Degrees, Spring));
    }

    /// <summary>The nearest view that it may rest at, scaled about the anchor.</summary>
    private ViewTransform Confine(ViewTransform view)
    {
        view = (view with { Scale = Math.Clamp(view.Scale, MinScale, Math.Max(MinScale, MaxScale)) }).Pin(_anchor, view.ToView(_anchor));
        return view with { Offset = view.Offset + ShiftLimits(view).Clamp(Vec2.Zero) };
    }

    private Box ShiftLimits(ViewTransform view) =>
        Content is null || KeepsCenter ? Box.Unbounded : Content().Map(view.ToView).OffsetsWithin(Viewport());

    private ViewTransform ViewOf(Func<int, double> channel) =>
        new ViewTransform(default, Math.Exp(channel(2)), channel(3)).Pin(_anchor, (channel(0), channel(1)));

    private void ShowFlight()
    {
        var view = ViewOf(channel => _flight[channel].Value);
        var isMoving = _flight.IsMoving;
        (Transform.BeginsOnPress, _view.Value) = (_flight.IsVisiblyMoving, view);
        if (!isMoving)
        {
            _settled.Emit(view);
        }
    }
}
