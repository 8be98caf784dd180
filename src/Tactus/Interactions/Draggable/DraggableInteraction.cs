using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Moves a thing with the finger that grabs it, throws it, and snaps it. All geometry is in one space, usually that of the
/// thing's parent; the host shows <see cref="Offset"/>, and calls <see cref="Refresh"/> when geometry may have changed.
/// </summary>
public sealed partial class DraggableInteraction : Interaction
{
    private readonly IFrameClock _clock;
    private readonly Flight _flight;
    private readonly AutoScroller _autoScroller;
    private readonly Variable<Vec2> _offset = State(Vec2.Zero);
    private readonly Variable<Vec2> _position;
    private readonly Variable<bool> _isGrabbed = State(false);
    private readonly Variable<bool> _isDragging = State(false);
    private readonly Relay<Vec2> _settled = Notices<Vec2>();

    // Its place is its offset, or once the app has given it a position, that. A change of layout leaves the place alone.
    private Vec2 _place;
    private bool _isPlacedByPosition;

    // The place that the app asked for, which the bounds may not allow yet. Null once the user has moved it.
    private Vec2? _wanted = Vec2.Zero;
    private bool _isShowing;

    /// <summary>Makes a thing draggable.</summary>
    /// <param name="handle">Where it can be grabbed: the thing itself, or a part of it.</param>
    /// <param name="clock">Supplies time and frames.</param>
    public DraggableInteraction(GestureElement handle, IFrameClock clock)
        : base(handle)
    {
        _clock = clock;
        _flight = new Flight(clock, ShowFlight, Flight.PixelPrecision, Flight.PixelPrecision);
        _autoScroller = new AutoScroller(clock, Refresh) { Restrict = AlongAxisInRoot };
        Own(handle.Press("grab"), OnPress);
        Pan = Own(handle.Pan(name: "drag"), OnPan);
        Pan.AxisSpace = point => FromRoot(point);
        Link = new DragMover(this);
        var home = handle.Bounds;
        (Home, _position) = (() => home, State(home.TopLeft));
    }

    /// <summary>The recognizer, for its signals and for relations.</summary>
    public PanRecognizer Pan { get; }

    /// <summary>Converts from the root's space. By default the two are the same.</summary>
    public Func<Vec2, Vec2> FromRoot { get; set; } = point => point;

    /// <summary>Where the thing lies with no offset. By default, where the handle was at the start.</summary>
    public Func<Box> Home { get; set; }

    /// <summary>What the thing stays within, or covers if it is the larger. Nothing by default.</summary>
    public Func<Box> Bounds
    {
        get;
        set
        {
            field = value;

            // Until it has been moved, what this reads may not have been set up.
            if (_wanted != Vec2.Zero || _place != Vec2.Zero)
            {
                Refresh();
            }
        }
    } = () => Box.Unbounded;

    /// <summary>The only axis of its space that it moves along, if any.</summary>
    public Axis? Axis { get => Pan.Axis; set => Pan.Axis = value; }

    /// <summary>How it slows when thrown, or null, the default, for no inertia.</summary>
    public Decay? Inertia { get; set; }

    /// <summary>Where its top left corner may come to rest. The place is chosen from where the throw would land.</summary>
    public Snap? Snap { get; set; }

    /// <summary>How it gives and bounces at its bounds, or null, the default, to stop dead.</summary>
    public RubberBand? RubberBand { get; set; }

    /// <summary>What pulls it to a snap, into its bounds, or back after a cancel.</summary>
    public Spring Spring { get; set; } = new();

    /// <summary>Whether <see cref="Scrollers"/> scroll while it is dragged to their edges. False by default.</summary>
    public bool ScrollsAtEdges { get; set; }

    /// <summary>What can scroll around it, the innermost first.</summary>
    public Func<IReadOnlyList<IScroller>> Scrollers { get; set; } = () => [];

    /// <summary>Whether the user moves all of <see cref="Selection"/> along with it. False by default.</summary>
    /// <remarks>They keep their distances, stop together at the first one's bounds, and settle before this one does.</remarks>
    public bool MovesSelection { get; set; }

    /// <summary>The things that are selected along with it. This is asked as a drag starts, and at an arrow key.</summary>
    public Func<IEnumerable<DraggableInteraction>> Selection { get; set; } = () => [];

    /// <summary>How far it is from home.</summary>
    public ReadOnlyVariable<Vec2> Offset => _offset;

    /// <summary>Where its top left corner is, as of the last move or <see cref="Refresh"/>.</summary>
    public ReadOnlyVariable<Vec2> Position => _position;

    /// <summary>Whether a pointer is down on the handle.</summary>
    public ReadOnlyVariable<bool> IsGrabbed => _isGrabbed;

    /// <summary>Whether it is following a pointer.</summary>
    public ReadOnlyVariable<bool> IsDragging => _isDragging;

    /// <summary>The offset, each time that it has come to rest.</summary>
    public Signal<Vec2> Settled => _settled;

    /// <summary>The offset at which it will come to rest, which is known from the release on.</summary>
    public Vec2 RestingOffset => _flight.IsMoving ? RestingPlace - PlaceAtHome : _offset.Value;

    /// <summary>Whether a cancelled drag is undone, or only stops.</summary>
    internal bool ReturnsOnCancel { get; init; } = true;

    private Vec2 RestingPlace => _flight.IsMoving ? (_flight.EndOf(0), _flight.EndOf(1)) : _place;

    private Vec2 PlaceAtHome => _isPlacedByPosition ? Home().TopLeft : Vec2.Zero;

    // A position is a place plus this.
    private Vec2 Corner => _isPlacedByPosition ? Vec2.Zero : Home().TopLeft;

    private Box OwnLimits => Home().OffsetsWithin(Bounds()).Move(PlaceAtHome);

    private Box Limits => _convoy?.Narrow(OwnLimits) ?? OwnLimits;

    /// <summary>Moves it to an offset, as near as its bounds allow now and later, and cancels any drag.</summary>
    /// <remarks>The offset that it is reporting, or at which it rests already, is no command and emits nothing.</remarks>
    public void MoveTo(Vec2 offset, bool animate = true) => Command(Check.Finite(offset), isPosition: false, animate);

    /// <summary>Like <see cref="MoveTo"/>, for its top left corner. From now on, a change of its home does not move it.</summary>
    public void PlaceAt(Vec2 position, bool animate = true) => Command(Check.Finite(position), isPosition: true, animate);

    /// <summary>Goes home at once without settling, as a recycled row must. Any drag is cancelled.</summary>
    public void Reset()
    {
        _flight.Stop();
        if (_isDragging.Value)
        {
            StopFollowing();
            Show(_placeBefore);
        }

        PartCompany();
        (Pan.BeginsOnPress, _isPlacedByPosition, _wanted) = (false, false, Vec2.Zero);
        Pan.Cancel();
        Show(Vec2.Zero);
    }

    /// <summary>Reads its geometry again: the grabbed point goes back under the pointer, and what rests, within its bounds.</summary>
    public void Refresh()
    {
        if (_isShowing)
        {
            return;
        }

        if (Mover.IsHeld)
        {
            Mover.Advance(Vec2.Zero, Vec2.Zero);
        }
        else if (_isDragging.Value)
        {
            Follow();
        }
        else if (_ledBy is not null)
        {
            Show(_position.Value - Corner);
        }
        else if (FindRest() is var rest && !rest.IsAt(RestingPlace))
        {
            Go(rest, animate: _flight.IsMoving);
        }
        else
        {
            Show(_place);
        }
    }

    private protected override void Abort()
    {
        if (_isDragging.Value)
        {
            StopFollowing();
            Go(_placeBefore, animate: false);
        }

        _flight.Finish();
        PartCompany();
        _isGrabbed.Value = false;
    }

    private void Command(Vec2 to, bool isPosition, bool animate)
    {
        if (_isShowing && to.IsAt((isPosition ? _position : _offset).Value))
        {
            return;
        }

        var wasResting = !_isDragging.Value && !_flight.IsMoving;
        StopFollowing();
        PartCompany();
        if (isPosition != _isPlacedByPosition)
        {
            (_place, _isPlacedByPosition) = (isPosition ? _place + Corner : _place - PlaceAtHome, isPosition);
        }

        var allowed = Limits.Clamp(to);
        _wanted = AlongAxis(to, allowed);
        if (!wasResting || !allowed.IsAt(_place))
        {
            Go(allowed, animate);
        }
    }

    private Vec2 FindRest()
    {
        var asked = _wanted ?? RestingPlace;
        var allowed = Confine(asked);
        return _wanted is null && !allowed.IsAt(asked) ? Snapped(allowed) : allowed;
    }

    private Vec2 Confine(Vec2 place) => AlongAxis(Limits.Clamp(place), place);

    private Vec2 Snapped(Vec2 place) => Snap is { } snap && Corner is var corner
        ? AlongAxis(snap.Apply(corner + place, Limits.Move(corner)) - corner, _place)
        : place;

    private void Go(Vec2 to, bool animate)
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

    private void PullTo(Vec2 to, Vec2 velocity) =>
        _flight.Start(Trajectory.Pull(_place.X, velocity.X, to.X, Spring), Trajectory.Pull(_place.Y, velocity.Y, to.Y, Spring));

    private void ShowFlight()
    {
        var (at, isMoving) = (new Vec2(_flight[0].Value, _flight[1].Value), _flight.IsMoving);
        Pan.BeginsOnPress = _flight.IsVisiblyMoving;

        // A spring that starts fast overshoots, which hard bounds do not allow.
        Show(RubberBand is null || !isMoving ? Confine(at) : at);
        if (!isMoving && !_flight.IsMoving)
        {
            PartCompany();
            _settled.Emit(_offset.Value);
        }
    }

    private void Show(Vec2 place)
    {
        var wasShowing = _isShowing;
        (_place, _isShowing) = (place, true);
        try
        {
            _convoy?.Follow();
            _offset.Value = _place - PlaceAtHome;
            _position.Value = _place + Corner;
        }
        finally
        {
            _isShowing = wasShowing;
        }
    }

    private Vec2 AlongAxis(Vec2 value, Vec2 across) => Axis switch
    {
        Tactus.Axis.X => (value.X, across.Y),
        Tactus.Axis.Y => (across.X, value.Y),
        _ => value,
    };
}
