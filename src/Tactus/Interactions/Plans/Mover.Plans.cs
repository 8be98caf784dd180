namespace Tactus;

// What it tells a far display.
public abstract partial class Mover
{
    internal virtual FlightPlan<Vec2>? PlanFlight() => null;

    internal virtual FollowPlan? PlanStroke() => IsLeading ? _led!.Plan() : null;

    /// <summary>The one leg of a drag that it would have to itself.</summary>
    internal virtual (Follower, Box)? PlanStart() => (AsFollower(), Limits);

    /// <summary>It as a link of a chain.</summary>
    internal virtual Follower AsFollower() =>
        new(this, FromRoot, Position) { Pulled = IsHeld ? Limits.Clamp(Position) + _pull : Position, Limits = Limits, Stretch = Stretch };
}
