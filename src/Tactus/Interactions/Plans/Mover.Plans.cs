namespace Tactus;

// What it tells a far display.
public abstract partial class Mover
{
    /// <summary>The ways, in its space, in which it keeps movement that no mover could use, so that the finger has to come back.</summary>
    internal virtual Directions Overruns => Directions.None;

    internal virtual FlightPlan<Vec2>? PlanFlight() => null;

    internal FollowPlan? PlanStroke() => IsLeading ? _led!.Plan() : null;

    /// <summary>The one leg of a drag that it would have to itself.</summary>
    internal virtual (Follower, Box)? PlanStart() => (AsFollower(), Limits);

    /// <summary>It as a link of a chain.</summary>
    internal virtual Follower AsFollower() => new(this, FromRoot, Position) { Pulled = Pulled, Limits = Limits, Stretch = Stretch };
}
