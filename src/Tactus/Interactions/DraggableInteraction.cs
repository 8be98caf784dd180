using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Moves a thing with the finger that grabs it, throws it, and snaps it. All geometry is in one space, usually that of the
/// thing's parent; the host shows <see cref="Offset"/>.
/// </summary>
public sealed class DraggableInteraction : Interaction
{
    private const double KeyStepPx = 10;
    private const int MostKeySteps = 400;

    private readonly IFrameClock _clock;
    private readonly Flight _flight;
    private readonly Variable<Vec2> _offset = State(Vec2.Zero);
    private readonly Variable<bool> _isGrabbed = State(false);
    private readonly Variable<bool> _isDragging = State(false);
    private readonly Relay<Vec2> _settled = new();

    // The offset is this plus the finger's position, before any limit.
    private Vec2 _grip;
    private Vec2 _offsetBefore;

    /// <summary>Makes a thing draggable.</summary>
    /// <param name="handle">Where it can be grabbed: the thing itself, or a part of it.</param>
    /// <param name="clock">Supplies time and frames.</param>
    public DraggableInteraction(GestureElement handle, IFrameClock clock)
        : base(handle)
    {
        _clock = clock;
        _flight = new Flight(clock, ShowFlight, Flight.PixelPrecision, Flight.PixelPrecision);
        Own(handle.Press("grab"), e => _isGrabbed.Value = e.State is GestureState.Began or GestureState.Changed);
        Pan = Own(handle.Pan(name: "drag"), OnPan);
        var home = handle.Bounds;
        Home = () => home;
    }

    /// <summary>The recognizer, for its signals and for relations.</summary>
    public PanRecognizer Pan { get; }

    /// <summary>Converts from the root's space. By default the two are the same.</summary>
    public Func<Vec2, Vec2> FromRoot { get; set; } = point => point;

    /// <summary>Where the thing lies with no offset. By default, where the handle was at the start.</summary>
    public Func<Box> Home { get; set; }

    /// <summary>What the thing stays within, or covers if it is the larger. Nothing by default.</summary>
    public Func<Box> Bounds { get; set; } = () => Box.Unbounded;

    /// <summary>The only axis that it moves along, if any.</summary>
    public Axis? Axis { get => Pan.Axis; set => Pan.Axis = value; }

    /// <summary>How it slows when thrown, or null, the default, for no inertia.</summary>
    public Decay? Inertia { get; set; }

    /// <summary>Where its top left corner may come to rest. The place is chosen from where the throw would land.</summary>
    public Snap? Snap { get; set; }

    /// <summary>How it gives and bounces at its bounds, or null, the default, to stop dead.</summary>
    public RubberBand? RubberBand { get; set; }

    /// <summary>What pulls it to a snap, into its bounds, or back after a cancel.</summary>
    public Spring Spring { get; set; } = new();

    /// <summary>How far it is from home.</summary>
    public ReadOnlyVariable<Vec2> Offset => _offset;

    /// <summary>Whether a pointer is down on the handle.</summary>
    public ReadOnlyVariable<bool> IsGrabbed => _isGrabbed;

    /// <summary>Whether it is following a pointer.</summary>
    public ReadOnlyVariable<bool> IsDragging => _isDragging;

    /// <summary>The offset, each time that it has come to rest.</summary>
    public Signal<Vec2> Settled => _settled;

    /// <summary>The offset at which it will come to rest, which is known from the release on.</summary>
    public Vec2 RestingOffset => _flight.IsMoving ? (_flight.EndOf(0), _flight.EndOf(1)) : _offset.Value;

    /// <summary>Whether a cancelled drag is undone, or only stops.</summary>
    internal bool ReturnsOnCancel { get; init; } = true;

    private Box Limits => Home().OffsetsWithin(Bounds());

    // How far a rubber band can give.
    private Vec2 Reach => Element.Size;

    /// <summary>Moves it to an offset within its bounds, and cancels any drag.</summary>
    public void MoveTo(Vec2 offset, bool animate = true)
    {
        var to = Limits.Clamp(Check.Finite(offset));
        _isDragging.Value = false;
        Pan.Cancel();
        if (animate)
        {
            PullTo(to, (_flight.Now(0).Velocity, _flight.Now(1).Velocity));
        }
        else
        {
            _flight.Start(Trajectory.Rest(to.X), Trajectory.Rest(to.Y));
        }
    }

    private protected override void Abort()
    {
        if (_isDragging.Value)
        {
            MoveTo(_offsetBefore, animate: false);
        }

        _flight.Finish();
        _isGrabbed.Value = false;
    }

    private protected override bool OnKey(InteractionKey key)
    {
        if (Arrows.Heading(key, FromRoot) is not { } heading || AlongAxis(heading, Vec2.Zero) is not { Length: > 0.5 } way)
        {
            return false;
        }

        // With a snap, to the first place that way.
        var (from, corner, limits) = (RestingOffset, Home().TopLeft, Limits);
        MoveTo(Enumerable.Range(1, MostKeySteps)
            .Select(steps => from + (way * (steps * KeyStepPx)))
            .Select(to => Snap is null ? to : AlongAxis(Snap.Apply(corner + to, limits.Move(corner)) - corner, from))
            .FirstOrDefault(to => (to - from).Dot(way) > 0.5, from));
        return true;
    }

    private void OnPan(GestureEvent e)
    {
        if (e.State == GestureState.Began)
        {
            Grab(FromRoot(e.StartPosition));
        }

        if (!_isDragging.Value)
        {
            return;
        }

        if (e.State != GestureState.Cancelled)
        {
            Follow(FromRoot(e.Position), e.IsWheel);
        }

        if (e.State is GestureState.Ended or GestureState.Cancelled && _isDragging.Value)
        {
            _isDragging.Value = false;
            var isThrown = e is { State: GestureState.Ended, IsWheel: false } && !_clock.ReducedMotion;
            Release(e.State, isThrown ? AlongAxis(FromRoot(e.Position + e.Velocity) - FromRoot(e.Position), Vec2.Zero) : Vec2.Zero);
        }
    }

    private void Grab(Vec2 at)
    {
        _offsetBefore = Snap is null ? _offset.Value : RestingOffset;
        _flight.Stop();
        Pan.BeginsOnPress = false;
        _grip = (RubberBand is { } band ? PerAxis(_offset.Value, band.Unstretch) : _offset.Value) - at;
        _isDragging.Value = true;
    }

    private void Follow(Vec2 at, bool isWheel)
    {
        var pulled = _grip + at;
        var shown = RubberBand is { } band && !isWheel ? PerAxis(pulled, band.Stretch) : Limits.Clamp(pulled);

        // A finger has to come back to where it holds the thing, but a wheel turns back at once.
        _grip += isWheel ? shown - pulled : Vec2.Zero;
        _offset.Value = AlongAxis(shown, _offset.Value);
    }

    private void Release(GestureState state, Vec2 velocity)
    {
        var (from, limits, corner) = (_offset.Value, Limits, Home().TopLeft);
        velocity = Inertia is null ? Vec2.Zero : velocity;
        if (state == GestureState.Cancelled && ReturnsOnCancel)
        {
            PullTo(AlongAxis(limits.Clamp(_offsetBefore), from), Vec2.Zero);
        }
        else if (Snap is { } snap)
        {
            var landing = from + (Inertia?.Reach(velocity) ?? Vec2.Zero);
            PullTo(AlongAxis(snap.Apply(corner + landing, limits.Move(corner)) - corner, from), velocity);
        }
        else
        {
            var (min, max) = (AlongAxis(limits.TopLeft, from), AlongAxis(limits.BottomRight, from));
            var (decay, bounces) = (Inertia ?? new Decay(), RubberBand is not null);
            _flight.Start(
                Trajectory.Throw(from.X, velocity.X, decay, min.X, max.X, Spring, bounces),
                Trajectory.Throw(from.Y, velocity.Y, decay, min.Y, max.Y, Spring, bounces));
        }
    }

    private void PullTo(Vec2 to, Vec2 velocity) => _flight.Start(
        Trajectory.Pull(_offset.Value.X, velocity.X, to.X, Spring), Trajectory.Pull(_offset.Value.Y, velocity.Y, to.Y, Spring));

    private void ShowFlight()
    {
        var (at, isMoving) = (new Vec2(_flight[0].Value, _flight[1].Value), _flight.IsMoving);
        Pan.BeginsOnPress = _flight.IsVisiblyMoving;

        // A spring that starts fast overshoots, which hard bounds do not allow.
        _offset.Value = RubberBand is null && isMoving ? AlongAxis(Limits.Clamp(at), at) : at;
        if (!isMoving)
        {
            _settled.Emit(at);
        }
    }

    private Vec2 PerAxis(Vec2 value, Func<double, double, double, double, double> band)
    {
        var limits = Limits;
        return (band(value.X, limits.X, limits.BottomRight.X, Reach.X), band(value.Y, limits.Y, limits.BottomRight.Y, Reach.Y));
    }

    private Vec2 AlongAxis(Vec2 value, Vec2 across) => Axis switch
    {
        Tactus.Axis.X => (value.X, across.Y),
        Tactus.Axis.Y => (across.X, value.Y),
        _ => value,
    };
}
