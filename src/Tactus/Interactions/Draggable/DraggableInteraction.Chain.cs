namespace Tactus;

// Its part in a chain of movers.
public sealed partial class DraggableInteraction
{
    /// <summary>
    /// Whether it shares a drag with the movers and scroll views within it and around it: it leaves them what it cannot use, and
    /// takes what they cannot. False by default.
    /// </summary>
    public bool HandsOver { get => Mover.HandsOver; set => Mover.HandsOver = value; }

    /// <summary>What stands for it in a chain, for <see cref="Mover.GoesFirst"/>.</summary>
    public Mover Mover => Link!;

    private sealed class DragMover : Mover
    {
        private static readonly (RubberBand, Vec2) NoResistance = (new() { Coefficient = 1 }, (1e15, 1e15));

        private readonly DraggableInteraction _thing;

        public DragMover(DraggableInteraction thing)
            : base(thing.Element, thing.Pan) => (_thing, HandsOver, FromRoot) = (thing, false, point => thing.FromRoot(point));

        public override Vec2 Position => _thing._place;

        public override Box Limits
        {
            get
            {
                var (limits, span) = (_thing.Limits, SnapSpan);
                var (least, most) = (limits.Clamp(span.TopLeft), limits.Clamp(span.BottomRight));
                limits = span == Box.Unbounded ? limits : Box.Spanning(least, most);
                return _thing.Axis switch
                {
                    Tactus.Axis.X => limits with { Y = Position.Y, Height = 0 },
                    Tactus.Axis.Y => limits with { X = Position.X, Width = 0 },
                    _ => limits,
                };
            }
        }

        public override Vec2? RestingPlace => _thing.ReturnsOnCancel ? _thing._placeBefore : null;

        public override Directions Stretches => (_thing.RubberBand, _thing.Axis) switch
        {
            (null, _) when SnapSpan == Box.Unbounded => Directions.None,
            (_, Tactus.Axis.X) => Compass.Sideways,
            (_, Tactus.Axis.Y) => Compass.Upright,
            _ => Directions.All,
        };

        public override (RubberBand Band, Vec2 Reach) Stretch => _thing.RubberBand is { } band ? (band, Element.Size) : NoResistance;

        public override bool TakesThrows => Glide is not null;

        internal override (Decay Decay, IFrameClock Clock)? Glide =>
            _thing is { Inertia: { } decay, Snap: null } ? (decay, _thing._clock) : null;

        internal override bool IsGliding => _thing._flight.IsMoving;

        // On a rail it hands over at its last snap, and goes past that only if nothing else can move.
        private Box SnapSpan => _thing is { Axis: not null, Snap.Span: var span } && span != Box.Unbounded
            ? span.Move(-_thing.Corner)
            : Box.Unbounded;

        internal override FlightPlan<Vec2>? PlanFlight() => _thing.PlanFlight();

        internal override FollowPlan? PlanStroke() => base.PlanStroke() ?? _thing.PlanStroke();

        // Who comes along is only known once the drag has begun.
        internal override (Follower, Box)? PlanStart() =>
            _thing.MovesSelection ? null : HandsOver ? base.PlanStart() : _thing.LegFrom(Position);

        internal override Follower AsFollower() => _thing.Dress(base.AsFollower());

        protected override void MoveTo(Vec2 position) => _thing.Show(_thing.RubberBand is null ? _thing.Confine(position) : position);

        protected override void OnGrab()
        {
            _thing.TakeHold();
            _thing._isDragging.Value = true;
        }

        protected override void OnRelease(MoverRelease release) => _thing.LetGo(release);
    }
}
