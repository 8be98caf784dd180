using System.ComponentModel;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// What a pager, a sheet, a swipe row and pull to refresh share: one value that fingers, a mouse and a wheel move along an axis,
/// and that springs to a resting place, from which it can be caught. The host calls <see cref="Refresh"/> after each layout.
/// </summary>
public abstract class TrackInteraction : Interaction
{
    // A wheel moves by notches, far short of half way, so this much of it means the next resting place.
    private protected const double WheelNudgePx = 20;
    private protected const double FlingPxPerSecond = 300;

    private readonly Flight _flight;
    private readonly Variable<bool> _isDragging = State(false);
    private readonly Relay<TrackInteraction> _moved = Notices<TrackInteraction>();

    private protected TrackInteraction(GestureElement element, IFrameClock clock, string name, double precision = Flight.PixelPrecision)
        : base(element)
    {
        _flight = new Flight(clock, ShowFlight, precision);
        Pan = Own(element.Pan(Axis.X, acceptsScroll: true, name: name), e => Mover.Lead(e));
        Link = new TrackMover(this) { HandsOver = OptionDefaults.TrackHandsOver };
        Pan.AxisSpace = point => FromRoot(point);
    }

    /// <summary>The recognizer, for its signals and for relations.</summary>
    public PanRecognizer Pan { get; }

    /// <summary>What stands for it in a chain: its position, limits and stretch, in pixels of its space.</summary>
    public Mover Mover => Link!;

    /// <summary>Whether it shares a drag with the movers and scroll views within it and around it. True by default.</summary>
    public bool HandsOver { get => Mover.HandsOver; set => Mover.HandsOver = value; }

    /// <summary>Converts from the root's space to one that stays still as it moves, and is mirrored for right-to-left text.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<Vec2, Vec2> FromRoot { get => Mover.FromRoot; set => Mover.FromRoot = value; }

    /// <summary>What pulls it to rest.</summary>
    public Spring Spring { get; set; } = new() { Response = TimeSpan.FromMilliseconds(320) };

    /// <summary>Whether a stroke has hold of it.</summary>
    public ReadOnlyVariable<bool> IsDragging => _isDragging;

    /// <summary>Whether it is on its way to rest.</summary>
    public bool IsSettling => _flight.IsMoving;

    /// <summary>Emits when the host is to show it anew.</summary>
    public Signal<TrackInteraction> Moved => _moved;

    private protected double Value { get; private set; }

    /// <summary>Where it rests or is going to, or while it is dragged, where that was.</summary>
    private protected double Target { get; private set; }

    /// <summary>The value at which the stroke found it.</summary>
    private protected double GrabbedAt { get; private set; }

    /// <summary>The drag that adds one to the value.</summary>
    private protected abstract Vec2 Unit { get; }

    /// <summary>Whether it gives below its range, and above it.</summary>
    private protected abstract (bool Below, bool Above) Gives { get; }

    /// <summary>Whether a press stops it in mid-flight.</summary>
    private protected virtual bool IsCaughtByPress => true;

    private protected virtual bool IsModalNow => false;

    private protected virtual bool FollowsScrolling => false;

    /// <summary>Where its state and its geometry say that it should rest.</summary>
    private protected abstract double Rest { get; }

    /// <summary>Reads its geometry again, and goes to where it should rest.</summary>
    public void Refresh()
    {
        if (Mover.IsHeld)
        {
            Target = Rest;
            Mover.Advance(Vec2.Zero, Vec2.Zero);
        }
        else if (Rest != Target)
        {
            Go(animate: _flight.IsMoving);
        }
        else
        {
            Show(Value);
        }
    }

    private protected abstract (double Min, double Max) RangeFor(bool isWheel);

    /// <summary>Changes the state by how a stroke ended. The velocity is in units a second.</summary>
    private protected abstract void Decide(double velocity, bool isWheel);

    /// <summary>Brings what derives from the value up to date.</summary>
    private protected abstract void OnShow();

    private protected virtual void OnGrab()
    {
    }

    private protected override void Abort()
    {
        Cancel();
        _flight.Finish();
    }

    /// <summary>Ends any drag, and goes to where it should rest.</summary>
    private protected void Go(bool animate, double? from = null)
    {
        var velocity = _flight.Now(0).Velocity;
        Mover.Leave();
        Value = from ?? Value;
        try
        {
            _isDragging.Value = false;
        }
        finally
        {
            Fly(velocity, animate);
        }
    }

    /// <summary>Springs to where it should rest, and leaves a stroke to the other movers.</summary>
    private protected void Settle()
    {
        Mover.Release(new() { IsCancelled = true });
        Fly(_flight.Now(0).Velocity, animate: true);
    }

    /// <summary>Renumbers the value, with nothing to be seen of it.</summary>
    private protected void Shift(double by)
    {
        var (wasMoving, velocity) = (_flight.IsMoving, _flight.Now(0).Velocity);
        (Value, Target, GrabbedAt) = (Value + by, Target + by, GrabbedAt + by);
        if (wasMoving)
        {
            Fly(velocity, animate: true);
        }
    }

    private void Fly(double velocity, bool animate)
    {
        // Any faster towards its target and a spring would overshoot, and show what lies beyond.
        Target = Rest;
        var fastest = (Target - Value) * Spring.Frequency;
        velocity = velocity * fastest < 0 && Value > RangeFor(false).Min && Value < RangeFor(false).Max
            ? Math.Clamp(velocity, -Math.Abs(fastest), Math.Abs(fastest))
            : Math.Clamp(velocity, Math.Min(0, fastest), Math.Max(0, fastest));
        _flight.Start(animate ? Trajectory.Pull(Value, velocity, Target, Spring) : Trajectory.Rest(Target));
    }

    private void ShowFlight()
    {
        Pan.BeginsOnPress = _flight.IsVisiblyMoving && IsCaughtByPress;
        Show(_flight[0].Value);
    }

    private void Show(double value)
    {
        Value = value;
        try
        {
            OnShow();
        }
        finally
        {
            _moved.Emit(this);
        }
    }

    private sealed class TrackMover(TrackInteraction track) : Mover(track.Element, track.Pan)
    {
        public override Vec2 Position => track.Unit * track.Value;

        public override Box Limits => LimitsFor(Chain?.IsWheel == true);

        public override Vec2? RestingPlace => track.Unit * track.Target;

        public override Directions Stretches =>
            (track.Gives.Below ? Compass.Nearest(-track.Unit) : 0) | (track.Gives.Above ? Compass.Nearest(track.Unit) : 0);

        internal override bool EndsChain => base.EndsChain || track.IsModalNow;

        internal override bool WaitsForScrolling => track.FollowsScrolling;

        internal override FlightPlan<Vec2>? PlanFlight() => track._flight.Plan(at => track.Unit * at[0]);

        protected override void MoveTo(Vec2 position) => track.Show(track.Unit == Vec2.Zero ? track.Value : InUnits(position));

        protected override void OnGrab()
        {
            track._flight.Stop();
            (track.GrabbedAt, track.Pan.BeginsOnPress) = (track.Value, false);
            track.OnGrab();
            track._isDragging.Value = true;
        }

        protected override void OnRelease(MoverRelease release)
        {
            var velocity = track.Unit == Vec2.Zero ? 0 : InUnits(release.Velocity);
            try
            {
                if (!release.IsCancelled)
                {
                    track.Decide(velocity, release.IsWheel);
                }
            }
            finally
            {
                // Unless a handler has sent it on its way already.
                if (track._isDragging.Value)
                {
                    try
                    {
                        track.Fly(velocity, animate: true);
                    }
                    finally
                    {
                        track._isDragging.Value = false;
                    }
                }
            }
        }

        // What lies behind a modal sheet gets no drag, even one that the sheet has no use for.
        private protected override Directions FindWays(bool isWheel) => track.IsModalNow ? Directions.All : WaysWithin(LimitsFor(isWheel));

        private Box LimitsFor(bool isWheel) =>
            track.RangeFor(isWheel) is var (min, max) ? Box.Spanning(track.Unit * min, track.Unit * max) : default;

        private double InUnits(Vec2 pixels) => pixels.Dot(track.Unit) / track.Unit.Dot(track.Unit);
    }
}
