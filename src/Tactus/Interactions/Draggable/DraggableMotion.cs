using Tactus.Signals;

namespace Tactus;

/// <summary>Brings a draggable that nothing holds to rest: by a throw, by a spring, or at once.</summary>
internal sealed class DraggableMotion
{
    private readonly DraggableInteraction _thing;
    private readonly IFrameClock _clock;
    private readonly Flight _flight;
    private readonly Relay<Vec2> _settled = Interaction.Notices<Vec2>();

    public DraggableMotion(DraggableInteraction thing, IFrameClock clock) =>
        (_thing, _clock, _flight) = (thing, clock, new Flight(clock, ShowFrame, Flight.PixelPrecision, Flight.PixelPrecision));

    public bool IsMoving => _flight.IsMoving;

    public Signal<Vec2> Settled => _settled;

    /// <summary>The place that the thing is at or is heading for.</summary>
    public Vec2 RestingPlace => IsMoving ? (_flight.EndOf(0), _flight.EndOf(1)) : Place.Value;

    private DraggablePlace Place => _thing.Place;

    /// <summary>Stays where the thing was last seen, without settling.</summary>
    public void Stop()
    {
        _flight.Stop();
        _thing.Pan.BeginsOnPress = false;
    }

    /// <inheritdoc cref="Flight.Finish"/>
    public void Finish() => _flight.Finish();

    public void Go(Vec2 to, bool animate)
    {
        if (animate)
        {
            PullTo(to, (_flight.Now(0).Velocity, _flight.Now(1).Velocity));
        }
        else
        {
            _flight.Start(Trajectory.Rest(to.X), Trajectory.Rest(to.Y));
        }
    }

    /// <summary>Goes to where the thing should rest with its geometry as it is now.</summary>
    public void Refresh()
    {
        var asked = Place.Wanted ?? RestingPlace;
        var allowed = Place.Confine(asked);
        var rest = Place.Wanted is null && !allowed.IsAt(asked) ? Place.Snapped(allowed) : allowed;
        if (rest.IsAt(RestingPlace))
        {
            Place.Show(Place.Value);
        }
        else
        {
            Go(rest, animate: IsMoving);
        }
    }

    /// <summary>Goes on from a stroke that found the thing at a place.</summary>
    public void Release(MoverRelease release, Vec2 placeBefore)
    {
        var (from, limits, inertia) = (Place.Value, Place.Limits, _thing.Inertia);
        var velocity = _clock.ReducedMotion || inertia is null ? Vec2.Zero : Place.AlongAxis(release.Velocity, Vec2.Zero);
        if (release.IsCancelled && _thing.ReturnsOnCancel)
        {
            PullTo(Place.AlongAxis(limits.Clamp(placeBefore), from), Vec2.Zero);
        }
        else if (_thing.Snap is not null)
        {
            PullTo(Place.Snapped(from + (inertia?.Reach(velocity) ?? Vec2.Zero)), velocity);
        }
        else
        {
            var (min, max) = (Place.AlongAxis(limits.TopLeft, from), Place.AlongAxis(limits.BottomRight, from));
            var (decay, spring, bounces) = (inertia ?? new Decay(), _thing.Spring, _thing.RubberBand is not null);
            _flight.Start(
                Trajectory.Throw(from.X, velocity.X, decay, min.X, max.X, spring, bounces && release.BouncesOn(Compass.Sideways)),
                Trajectory.Throw(from.Y, velocity.Y, decay, min.Y, max.Y, spring, bounces && release.BouncesOn(Compass.Upright)));
        }
    }

    public FlightPlan<Vec2>? Plan() => _flight.Plan(at => Shown((at[0], at[1])));

    private void PullTo(Vec2 to, Vec2 velocity) => _flight.Start(
        Trajectory.Pull(Place.Value.X, velocity.X, to.X, _thing.Spring), Trajectory.Pull(Place.Value.Y, velocity.Y, to.Y, _thing.Spring));

    // A spring that starts fast overshoots, which hard bounds do not allow.
    private Vec2 Shown(Vec2 place) => _thing.RubberBand is null ? Place.Confine(place) : place;

    private void ShowFrame()
    {
        var (at, wasMoving) = (new Vec2(_flight[0].Value, _flight[1].Value), IsMoving);
        _thing.Pan.BeginsOnPress = _flight.IsVisiblyMoving;
        Place.Show(wasMoving ? Shown(at) : Place.Confine(at));

        // A subscriber may have sent the thing on its way again.
        if (!wasMoving && !IsMoving)
        {
            _thing.Company.Part();
            _settled.Emit(Place.Offset.Value);
        }
    }
}
