namespace Tactus;

// What it tells a far display.
public sealed partial class DraggableInteraction
{
    private FlightPlan<Vec2>? PlanFlight() => _flight.Plan(at => RubberBand is null ? Confine((at[0], at[1])) : new Vec2(at[0], at[1]));

    private FollowPlan? PlanStroke() =>
        _isDragging.Value && !Mover.IsHeld ? FollowPlan.Of(Pan, () => LegFrom(_grip + (FromRoot(_pointer.At) - Corner))) : null;

    private (Follower, Box) LegFrom(Vec2 pulled) => (
        Dress(new(Mover, FromRoot, _place)
        {
            Pulled = AlongAxis(pulled, _place),
            Limits = Limits,
            Stretch = RubberBand is { } band ? (band, Element.Size) : null,
        }),
        Box.Spanning(AlongAxis(Box.Unbounded.TopLeft, _place), AlongAxis(Box.Unbounded.BottomRight, _place)));

    /// <summary>Adds what moves along with it, and its hard bounds.</summary>
    private Follower Dress(Follower follower) => follower with
    {
        Subjects = [.. follower.Subjects, .. _convoy?.Subjects ?? []],
        Limits = RubberBand is null ? Limits : follower.Limits,
        Stretch = RubberBand is null ? null : follower.Stretch,
    };
}
