using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Pans, zooms and turns content, all at once and always under the fingers. All geometry is in the space that the content has
/// when it is not transformed; the host shows <see cref="View"/>, and calls <see cref="Refresh"/> when geometry may have changed.
/// </summary>
public sealed partial class PanZoomInteraction : Interaction
{
    private const double ZoomPrecision = 0.0005;
    private const double TurnPrecisionDegrees = 0.03;

    private readonly IFrameClock _clock;
    private readonly Flight _flight;
    private readonly Variable<ViewTransform> _view = State(ViewTransform.Identity);
    private readonly Variable<bool> _isDragging = State(false);
    private readonly Relay<ViewTransform> _settled = Notices<ViewTransform>();
    private ViewTransform _destination;
    private bool _isShowing;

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
        Link = new ViewMover(this);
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
    public Func<Box>? Content
    {
        get;
        set
        {
            field = value;

            // Until it has been moved, what this reads may not have been set up.
            if (_view.Value != ViewTransform.Identity)
            {
                Refresh();
            }
        }
    }

    /// <summary>What <see cref="Fit"/> shows all of. Null, the default, means <see cref="Content"/>, or else the viewport.</summary>
    public Func<Box>? Extent { get; set; }

    /// <summary>Whether it comes to rest in the middle, on an axis where it is smaller than the viewport. False by default.</summary>
    public bool CentersContent
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                Refresh();
            }
        }
    }

    /// <summary>The room that <see cref="Fit"/> and <see cref="ZoomTo"/> leave at the viewport's edges. None by default.</summary>
    public double FitPadding { get; set => field = Check.NotNegative(value); }

    /// <summary>The least scale that it rests at. 0.25 by default.</summary>
    public double MinScale { get; set => SetScaleLimit(ref field, Check.Positive(value)); } = 0.25;

    /// <summary>The greatest scale that it rests at, unless that is below <see cref="MinScale"/>. 8 by default.</summary>
    public double MaxScale { get; set => SetScaleLimit(ref field, Check.Positive(value)); } = 8;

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

    /// <summary>
    /// Whether it follows every wobble of the fingers' angle. By default it stays straight until a turn is meant, and then catches
    /// up with the fingers as they go on turning.
    /// </summary>
    public bool TurnsAtOnce { get; set; }

    /// <summary>Whether a plain wheel zooms, as it does by default, or pans. With Control it always zooms.</summary>
    public bool WheelZooms { get; set; } = true;

    /// <summary>Whether the middle of the viewport stays put, so that the content only zooms and turns about it.</summary>
    public bool KeepsCenter { get; set; }

    /// <summary>How it slows when thrown, or null for no inertia.</summary>
    public Decay? Inertia { get; set; } = new();

    /// <summary>How a pinch that is let go on the move slows, or null, the default, for no inertia. A rate of 0.99 suits it.</summary>
    public Decay? ZoomInertia { get; set; }

    /// <summary>How a turn that is let go on the move slows, or null, the default, for no inertia.</summary>
    public Decay? TurnInertia { get; set; }

    /// <summary>Whether a turn comes to rest at the right angle nearest to where it would have. False by default.</summary>
    public bool SnapsToRightAngles { get; set; }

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

    /// <summary>The view as something that a drag within it can scroll at the viewport's edges.</summary>
    public IScroller Scroller => field ??= new ViewScroller(this);

    private ViewTransform RestingView => _flight.IsMoving ? _destination : _view.Value;

    private protected override bool Needs(Recognizer recognizer) => recognizer != DoubleTap || DoubleTapScale is not null;

    private protected override void Abort()
    {
        if (_isDragging.Value)
        {
            Go(Confine(_before), animate: false);
        }

        _flight.Finish();
    }

    /// <summary>Cancels any gesture, and goes to a view that is within the limits.</summary>
    private void Go(ViewTransform to, bool animate)
    {
        var wasResting = !_isDragging.Value && !_flight.IsMoving;
        Mover.Leave();
        _isDragging.Value = false;
        Transform.Cancel();
        if (!wasResting || !to.IsAt(_view.Value))
        {
            _anchor = to.ToContent(Viewport().Center);
            PullTo(to, animate ? _view.Value : to);
        }
    }

    private void PullTo(ViewTransform to, ViewTransform from)
    {
        var (start, end) = (from.ToView(_anchor), to.ToView(_anchor));
        _destination = to;
        _flight.Start(
            Trajectory.Pull(start.X, 0, end.X, Spring),
            Trajectory.Pull(start.Y, 0, end.Y, Spring),
            Trajectory.Pull(Math.Log(from.Scale), 0, Math.Log(to.Scale), Spring),
            Trajectory.Pull(from.Degrees, 0, to.Degrees, Spring));
    }

    private void ShowFlight()
    {
        var isMoving = _flight.IsMoving;
        Transform.BeginsOnPress = _flight.IsVisiblyMoving;
        Show(isMoving
            ? new ViewTransform(default, Math.Exp(_flight[2].Value), _flight[3].Value).Pin(_anchor, (_flight[0].Value, _flight[1].Value))
            : Confine(_destination));
        if (!isMoving && !_flight.IsMoving)
        {
            _settled.Emit(_view.Value);
        }
    }

    private void Show(ViewTransform view)
    {
        var wasShowing = _isShowing;
        _isShowing = true;
        try
        {
            _view.Value = view;
        }
        finally
        {
            _isShowing = wasShowing;
        }
    }

    private sealed class ViewScroller(PanZoomInteraction owner) : IScroller
    {
        public Box Viewport => owner.Viewport().Map(Affine.Of(owner.FromRoot).PointBack);

        public bool ScrollBy(Vec2 distance)
        {
            var now = owner._view.Value;
            var to = owner.Confine(now with { Offset = now.Offset - Affine.Of(owner.FromRoot).Step(distance) });
            if (!owner.IsEnabled || owner.KeepsCenter || owner.Transform.Status == RecognizerStatus.Active || to.IsAt(now))
            {
                return false;
            }

            owner.ForgetRequest();
            owner._flight.Stop();
            owner.PullTo(to, to);
            return true;
        }
    }
}
