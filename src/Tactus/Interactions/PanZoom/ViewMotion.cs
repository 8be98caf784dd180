using Tactus.Signals;

namespace Tactus;

/// <summary>Shows a pan-zoom's view, and brings a view that nothing holds to rest: by a throw, by a spring, or at once.</summary>
internal sealed class ViewMotion
{
    /// <summary>The change of the scale's logarithm that is too small to see.</summary>
    public const double ZoomPrecision = 0.0005;

    private const double TurnPrecisionDegrees = 0.03;

    private readonly PanZoomInteraction _zoom;
    private readonly Flight _flight;
    private readonly Variable<ViewTransform> _view = Interaction.State(ViewTransform.Identity);
    private readonly Relay<ViewTransform> _settled = Interaction.Notices<ViewTransform>();
    private ViewTransform _destination;

    public ViewMotion(PanZoomInteraction zoom, IFrameClock clock)
    {
        _zoom = zoom;
        _flight = new Flight(clock, ShowFrame, Flight.PixelPrecision, Flight.PixelPrecision, ZoomPrecision, TurnPrecisionDegrees);
    }

    public ReadOnlyVariable<ViewTransform> View => _view;

    public Signal<ViewTransform> Settled => _settled;

    /// <summary>The point of the content that a flight moves, and scales and turns about.</summary>
    public Vec2 Anchor { get; set; }

    public bool IsMoving => _flight.IsMoving;

    /// <summary>Whether subscribers are being told of a view, so that what they ask for may be only an echo.</summary>
    public bool IsShowing { get; private set; }

    /// <summary>The view that is shown or is being headed for.</summary>
    public ViewTransform RestingView => IsMoving ? _destination : _view.Value;

    /// <summary>Stays at the view that was last seen, without settling.</summary>
    public void Stop()
    {
        _flight.Stop();
        _zoom.Transform.BeginsOnPress = false;
    }

    /// <inheritdoc cref="Flight.Finish"/>
    public void Finish() => _flight.Finish();

    public void Show(ViewTransform view)
    {
        var wasShowing = IsShowing;
        IsShowing = true;
        Shelter.Run(static shown => shown.Variable.Value = shown.view, (Variable: _view, view));
        IsShowing = wasShowing;
    }

    public void PullTo(ViewTransform to, ViewTransform from)
    {
        var (start, end, spring) = (from.ToView(Anchor), to.ToView(Anchor), _zoom.Spring);
        _destination = to;
        _flight.Start(
            Trajectory.Pull(start.X, 0, end.X, spring),
            Trajectory.Pull(start.Y, 0, end.Y, spring),
            Trajectory.Pull(Math.Log(from.Scale), 0, Math.Log(to.Scale), spring),
            Trajectory.Pull(from.Degrees, 0, to.Degrees, spring));
    }

    /// <summary>Goes on from a stroke.</summary>
    /// <param name="release">The release, with the velocity to pan by.</param>
    /// <param name="spin">The velocities of the scale's logarithm and of the degrees, per second.</param>
    /// <param name="pin">The offset to return to on each axis where the content fits, if any.</param>
    public void Throw(MoverRelease release, (double Zoom, double Degrees) spin, Vec2? pin)
    {
        var (from, (min, max), decay, spring) = (_view.Value, _zoom.Limits.Zoom, _zoom.Inertia ?? new Decay(), _zoom.Spring);
        var (zoomSpeed, bounces) = (_zoom.ZoomInertia is null ? 0 : spin.Zoom, _zoom.RubberBand is not null);
        var zoom = Trajectory.Throw(Math.Log(from.Scale), zoomSpeed, _zoom.ZoomInertia ?? decay, min, max, spring, bounces);
        var turn = ThrowTurn(from.Degrees, _zoom.TurnInertia is null ? 0 : spin.Degrees, _zoom.TurnInertia ?? decay);
        var (at, velocity) = (from.ToView(Anchor), _zoom.KeepsCenter || _zoom.Inertia is null ? Vec2.Zero : release.Velocity);
        var rest = new ViewTransform(default, _zoom.Limits.ClampScale(Math.Exp(zoom.End)), turn.End).Pin(Anchor, at);
        var limits = _zoom.Limits.Shifts(rest, pin).Move(at);
        var x = Trajectory.Throw(at.X, velocity.X, decay, limits.X, limits.BottomRight.X, spring, release.BouncesOn(Compass.Sideways));
        var y = Trajectory.Throw(at.Y, velocity.Y, decay, limits.Y, limits.BottomRight.Y, spring, release.BouncesOn(Compass.Upright));
        _destination = rest.Pin(Anchor, (x.End, y.End));
        _flight.Start(x, y, zoom, turn);
    }

    public FlightPlan<ViewTransform>? Plan() => _flight.Plan(at => ViewAt((at[0], at[1]), at[2], at[3]));

    private Trajectory ThrowTurn(double from, double velocity, Decay decay) => _zoom.SnapsToRightAngles
        ? Trajectory.Pull(from, velocity, 90 * Math.Round((from + decay.Reach(velocity)) / 90), _zoom.Spring)
        : Trajectory.Throw(from, velocity, decay, double.NegativeInfinity, double.PositiveInfinity, _zoom.Spring, bounces: false);

    private ViewTransform ViewAt(Vec2 at, double zoom, double degrees) =>
        new ViewTransform(default, Math.Exp(zoom), degrees).Pin(Anchor, at);

    private void ShowFrame()
    {
        var wasMoving = IsMoving;
        _zoom.Transform.BeginsOnPress = _flight.IsVisiblyMoving;
        Show(wasMoving
            ? ViewAt((_flight[0].Value, _flight[1].Value), _flight[2].Value, _flight[3].Value)
            : _zoom.Limits.Confine(_destination));

        // A subscriber may have sent the view on its way again.
        if (!wasMoving && !IsMoving)
        {
            _settled.Emit(_view.Value);
        }
    }
}
