using System.ComponentModel;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Moves a thing with the finger that grabs it, throws it, and snaps it. All geometry is in one space, usually that of the
/// thing's parent; the host shows <see cref="Offset"/>, and calls <see cref="Refresh"/> when geometry may have changed.
/// </summary>
public sealed class DraggableInteraction : Interaction
{
    private const double KeyStepPx = 10;
    private const int MostKeySteps = 400;

    private readonly DraggableMover _mover;

    /// <summary>Makes a thing draggable.</summary>
    /// <param name="handle">Where it can be grabbed: the thing itself, or a part of it.</param>
    /// <param name="clock">Supplies time and frames.</param>
    public DraggableInteraction(GestureElement handle, IFrameClock clock)
        : base(handle)
    {
        var (home, press) = (handle.Bounds, handle.Press("grab"));
        Home = () => home;
        Pan = handle.Pan(name: "drag");
        Pan.AxisSpace = point => FromRoot(point);
        Place = new DraggablePlace(this);
        Motion = new DraggableMotion(this, clock);
        Company = new Company(this);
        Link = _mover = new DraggableMover(this, clock);
        Own(press, _mover.OnPress);
        Own(Pan, _mover.OnPan);
    }

    /// <summary>The recognizer, for its signals and for relations.</summary>
    public PanRecognizer Pan { get; }

    /// <summary>Converts from the root's space. By default the two are the same.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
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
            if (Place.Wanted != Vec2.Zero || Place.Value != Vec2.Zero)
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
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<IReadOnlyList<IScroller>> Scrollers { get; set; } = () => [];

    /// <summary>Whether the user moves all of <see cref="Selection"/> along with it. False by default.</summary>
    /// <remarks>They keep their distances, stop together at the first one's bounds, and settle before this one does.</remarks>
    public bool MovesSelection { get; set; }

    /// <summary>The things that are selected along with it. This is asked as a drag starts, and at an arrow key.</summary>
    public Func<IEnumerable<DraggableInteraction>> Selection { get; set; } = () => [];

    /// <summary>
    /// Whether it shares a drag with the movers and scroll views within it and around it: it leaves them what it cannot use, and
    /// takes what they cannot. False by default.
    /// </summary>
    public bool HandsOver { get => Mover.HandsOver; set => Mover.HandsOver = value; }

    /// <summary>What stands for it in a chain, for <see cref="Mover.GoesFirst"/>.</summary>
    public Mover Mover => _mover;

    /// <summary>How far it is from home.</summary>
    public ReadOnlyVariable<Vec2> Offset => Place.Offset;

    /// <summary>Where its top left corner is, as of the last move or <see cref="Refresh"/>.</summary>
    public ReadOnlyVariable<Vec2> Position => Place.Position;

    /// <summary>Whether a pointer is down on the handle.</summary>
    public ReadOnlyVariable<bool> IsGrabbed => _mover.IsGrabbed;

    /// <summary>Whether it is following a pointer.</summary>
    public ReadOnlyVariable<bool> IsDragging => _mover.IsDragging;

    /// <summary>The offset, each time that it has come to rest.</summary>
    public Signal<Vec2> Settled => Motion.Settled;

    /// <summary>The offset at which it will come to rest, which is known from the release on.</summary>
    public Vec2 RestingOffset => Motion.IsMoving ? Motion.RestingPlace - Place.AtHome : Offset.Value;

    /// <summary>Whether a cancelled drag is undone, or only stops.</summary>
    internal bool ReturnsOnCancel { get; init; } = true;

    internal DraggablePlace Place { get; }

    internal DraggableMotion Motion { get; }

    internal Company Company { get; }

    /// <summary>Moves it to an offset, as near as its bounds allow now and later, and cancels any drag.</summary>
    /// <remarks>The offset that it is reporting, or at which it rests already, is no command and emits nothing.</remarks>
    public void MoveTo(Vec2 offset, bool animate = true) => Command(Check.Finite(offset), isPosition: false, animate);

    /// <summary>Like <see cref="MoveTo"/>, for its top left corner. From now on, a change of its home does not move it.</summary>
    public void PlaceAt(Vec2 position, bool animate = true) => Command(Check.Finite(position), isPosition: true, animate);

    /// <summary>Goes home at once without settling, as a recycled row must. Any drag is cancelled.</summary>
    public void Reset() => Shelter.Run(() =>
    {
        Motion.Stop();
        if (IsDragging.Value)
        {
            _mover.Interrupt();
            Place.Show(_mover.PlaceBefore);
        }

        Company.Part();
        Pan.Cancel();
        Place.Reset();
    });

    /// <summary>Reads its geometry again: the grabbed point goes back under the pointer, and what rests, within its bounds.</summary>
    public void Refresh() => Shelter.Run(static thing => thing.Solve(), this);

    private protected override void Abort()
    {
        if (IsDragging.Value)
        {
            _mover.Interrupt();
            Motion.Go(_mover.PlaceBefore, animate: false);
        }

        Motion.Finish();
        Company.Part();
        _mover.IsGrabbed.Value = false;
    }

    private protected override bool OnKey(InteractionKey key)
    {
        if (Arrows.Heading(key, FromRoot) is not { } heading || Place.AlongAxis(heading, Vec2.Zero) is not { Length: > 0.5 } way)
        {
            return false;
        }

        var from = Motion.RestingPlace;
        _mover.Interrupt();
        Company.TakeCharge();

        // With a snap, to the first place that way.
        var next = Enumerable.Range(1, MostKeySteps)
            .Select(steps => Place.Snapped(from + (way * (steps * KeyStepPx))))
            .FirstOrDefault(to => (to - from).Dot(way) > 0.5, from);
        Motion.Go(Place.Confine(next), animate: true);
        return true;
    }

    private void Solve()
    {
        if (Place.IsShowing)
        {
            return;
        }

        if (_mover.IsHeld)
        {
            _mover.Hold();
        }
        else if (Company.IsLed)
        {
            Place.Show(Position.Value - Place.Corner);
        }
        else
        {
            Motion.Refresh();
        }
    }

    private void Command(Vec2 to, bool isPosition, bool animate)
    {
        if (!Place.IsShowing || !to.IsAt((isPosition ? Position : Offset).Value))
        {
            Shelter.Run(static it => it.Thing.Obey(it.to, it.isPosition, it.animate), (Thing: this, to, isPosition, animate));
        }
    }

    private void Obey(Vec2 to, bool isPosition, bool animate)
    {
        var wasResting = !IsDragging.Value && !Motion.IsMoving;
        _mover.Interrupt();
        Company.Part();
        var allowed = Place.Ask(to, isPosition);
        if (!wasResting || !allowed.IsAt(Place.Value))
        {
            Motion.Go(allowed, animate);
        }
    }
}
