using Tactus.Signals;

namespace Tactus;

/// <summary>A draggable while a stroke has hold of it. Its position in a chain is its <see cref="DraggablePlace"/>.</summary>
internal sealed class DraggableMover : Mover
{
    private static readonly (RubberBand, Vec2) NoResistance = (new() { Coefficient = 1 }, (1e15, 1e15));

    private readonly DraggableInteraction _thing;
    private readonly IFrameClock _clock;
    private readonly AutoScroller _autoScroller;
    private Grasp? _grasp;
    private bool _hasStepped;

    // What was pressed, since the page may scroll before the pointer has gone far enough to drag.
    private (Vec2 At, Vec2 Place)? _press;

    public DraggableMover(DraggableInteraction thing, IFrameClock clock)
        : base(thing.Element, thing.Pan)
    {
        (_thing, _clock, HandsOver, FromRoot) = (thing, clock, false, point => thing.FromRoot(point));
        _autoScroller = new AutoScroller(clock, thing.Refresh) { Restrict = AlongAxisInRoot };
    }

    public Variable<bool> IsGrabbed { get; } = Interaction.State(false);

    public Variable<bool> IsDragging { get; } = Interaction.State(false);

    /// <summary>The place that a cancel of the latest stroke returns to.</summary>
    public Vec2 PlaceBefore { get; private set; }

    public override Vec2 Position => Place.Value;

    public override Box Limits
    {
        get
        {
            var (limits, span) = (Place.Limits, SnapSpan);
            return OnAxis(span == Box.Unbounded ? limits : Box.Spanning(limits.Clamp(span.TopLeft), limits.Clamp(span.BottomRight)));
        }
    }

    public override Vec2? RestingPlace => _thing.ReturnsOnCancel ? PlaceBefore : null;

    public override Directions Stretches => _thing.RubberBand is null && SnapSpan == Box.Unbounded ? Directions.None : AxisWays;

    public override (RubberBand Band, Vec2 Reach) Stretch => _thing.RubberBand is { } band ? (band, Element.Size) : NoResistance;

    public override bool TakesThrows => Glide is not null;

    internal override (Decay Decay, IFrameClock Clock)? Glide => _thing is { Inertia: { } decay, Snap: null } ? (decay, _clock) : null;

    internal override bool IsGliding => _thing.Motion.IsMoving;

    internal override Directions Overruns => _grasp is null ? Directions.None : AxisWays;

    private DraggablePlace Place => _thing.Place;

    private Directions AxisWays => _thing.Axis switch
    {
        Axis.X => Compass.Sideways,
        Axis.Y => Compass.Upright,
        _ => Directions.All,
    };

    // On a rail the thing hands over at its last snap, and goes past that only if nothing else can move.
    private Box SnapSpan => _thing is { Axis: not null, Snap.Span: var span } && span != Box.Unbounded && Chain?.IsOfOne != true
        ? span.Move(-Place.Corner)
        : Box.Unbounded;

    public void OnPress(GestureEvent e)
    {
        IsGrabbed.Value = e.State is GestureState.Began or GestureState.Changed;
        _press = e.State == GestureState.Began ? (e.Position, PlaceUnder(e.Position)) : IsGrabbed.Value ? _press : null;
    }

    public void OnPan(GestureEvent e)
    {
        if (e.State == GestureState.Began)
        {
            Leave();
        }

        Lead(e);
    }

    /// <summary>Heeds new geometry in mid-stroke, and puts the point that is held back under the pointer.</summary>
    public void Hold()
    {
        if (_grasp is { } grasp && Chain?.IsInStep != true)
        {
            MoveTo(Regain(grasp));
        }
        else
        {
            Advance(Vec2.Zero, Vec2.Zero);
        }
    }

    /// <summary>Ends any drag without a release, since the thing is being sent elsewhere.</summary>
    public void Interrupt()
    {
        Leave();
        StopFollowing();
        Recognizer.Cancel();
    }

    // A finger has to come back to the point that it holds, but a wheel holds no point and turns back at once.
    internal override Vec2 BeginStep(in GestureEvent e)
    {
        if (e is { State: GestureState.Began, IsWheel: false, StartPosition: var start })
        {
            _grasp = new(start, Pulled - (_press is { } press && press.At == start ? press.Place : PlaceUnder(start)));
        }

        return e.TranslationStep;
    }

    internal override void EndStep(in GestureEvent e, Vec2 step, bool isShared)
    {
        if (!_hasStepped)
        {
            _autoScroller.Start(e.Position - step);
            _hasStepped = true;
        }

        _autoScroller.Follow(e.Position, _thing.ScrollsAtEdges && !e.IsWheel ? _thing.Scrollers() : []);
        _grasp = _grasp?.After(step, isShared);
        if (_grasp is { } grasp)
        {
            // A step leaves rounding behind, which is no reason to tell subscribers twice.
            if (Regain(grasp) is var position && !position.IsAt(Position))
            {
                MoveTo(position);
            }
        }
        else if (_autoScroller.IsRunning && !isShared)
        {
            // Whoever had the stroke before, the thing has to stay with the pointer as the page scrolls.
            _grasp = new(e.Position, Pulled - PlaceUnder(e.Position));
        }
    }

    internal override FlightPlan<Vec2>? PlanFlight() => _thing.Motion.Plan();

    // Who comes along is only known once the drag has begun, and so is whether there is anyone to hand over to.
    internal override (Follower, Box)? PlanStart() =>
        _thing.MovesSelection ? null
        : HandsOver ? base.PlanStart()
        : (AsFollower() with { Limits = Place.Limits }, OnAxis(Box.Unbounded));

    internal override Follower AsFollower()
    {
        var follower = base.AsFollower();
        follower = follower with { Subjects = [.. follower.Subjects, .. _thing.Company.Convoy?.Subjects ?? []] };
        return _thing.RubberBand is null ? follower with { Limits = Place.Limits, Stretch = null } : follower;
    }

    protected override void MoveTo(Vec2 position) => Place.Show(_thing.RubberBand is null ? Place.Confine(position) : position);

    protected override void OnGrab()
    {
        (PlaceBefore, _grasp, _hasStepped) = (_thing.Snap is null ? Position : _thing.Motion.RestingPlace, null, false);
        _thing.Motion.Stop();
        _thing.Company.TakeCharge();
        IsDragging.Value = true;
    }

    protected override void OnRelease(MoverRelease release)
    {
        StopFollowing();
        _thing.Motion.Release(release, PlaceBefore);
    }

    private void StopFollowing()
    {
        _autoScroller.Stop();
        (_grasp, IsDragging.Value) = (null, false);
    }

    private Vec2 Regain(Grasp grasp) => PullTo(Place.AlongAxis(PlaceUnder(grasp.At) + grasp.Arm, Position), AxisWays);

    private Vec2 PlaceUnder(Vec2 point) => FromRoot(point) - Place.Corner;

    private Box OnAxis(Box box) => _thing.Axis switch
    {
        Axis.X => box with { Y = Position.Y, Height = 0 },
        Axis.Y => box with { X = Position.X, Width = 0 },
        _ => box,
    };

    private Vec2 AlongAxisInRoot(Vec2 step) =>
        _thing.Axis is not null && Space is var space ? space.StepBack(Place.AlongAxis(space.Step(step), Vec2.Zero)) : step;
}
