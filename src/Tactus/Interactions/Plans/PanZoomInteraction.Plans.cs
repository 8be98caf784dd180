namespace Tactus;

// What it tells a far display.
public sealed partial class PanZoomInteraction
{
    internal FlightPlan<ViewTransform>? PlanFlight() =>
        _flight.Plan(at => new ViewTransform(default, Math.Exp(at[2]), at[3]).Pin(_anchor, (at[0], at[1])));

    private FollowPlan? PlanStroke() => _isDragging.Value && !Mover.IsHeld && _held is (_, var focus)
        ? FollowPlan.Of(Transform, () => FreeLeg(new(
            KeepsCenter ? Viewport().Center : FromRoot(focus),
            _pulledZoom,
            ZoomLimits.Min,
            ZoomLimits.Max,
            RubberBand,
            IsTurning ? OwnDegrees(1) : 0)))
        : null;

    private (Follower, Box) FreeLeg(FollowZoom? zoom) => (
        new(Mover, FromRoot, _view.Value.Offset) { Zoom = zoom },
        KeepsCenter ? default(Box).Move(_view.Value.Offset) : Box.Unbounded);
}
