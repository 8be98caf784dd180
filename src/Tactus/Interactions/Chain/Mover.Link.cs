using Tactus.Signals;

namespace Tactus;

// The side that faces the chain.
public abstract partial class Mover
{
    // Less room than this is rounding.
    private const double SlackPx = 0.01;

    // On a slanted axis, a direction on screen counts if this share of it lies along the axis.
    private const double LeastShare = 0.3;

    private MoverChain? _led;

    // How far past its limits it has been pulled, before the band shortens that.
    private Vec2 _pull;
    private bool _isBeingGrabbed;

    /// <summary>The stroke that it is part of, held or not yet.</summary>
    internal MoverChain? Chain { get; set; }

    /// <summary>Counts the times that it was taken hold of, which tells a throw that it has been caught.</summary>
    internal int Grabs { get; private set; }

    /// <summary>How and by what clock it glides now, if it does and its throws can be handed on.</summary>
    internal virtual (Decay Decay, IFrameClock Clock)? Glide => null;

    internal virtual bool IsGliding => false;

    /// <summary>Whether nothing further out may have its movement, as for a modal sheet.</summary>
    internal virtual bool EndsChain => !HandsOver;

    /// <summary>Whether it must not move before the scroll views within it have, even under a mouse.</summary>
    internal virtual bool WaitsForScrolling => false;

    internal bool IsLeading => _led?.IsUnderWay == true;

    /// <summary>Where it would show with no limits.</summary>
    internal Vec2 Pulled => IsHeld ? Limits.Clamp(Position) + _pull : Position;

    internal Affine Space => Affine.Of(FromRoot);

    /// <summary>The ways on screen in which it has room.</summary>
    internal Directions Ways => WaysWithin(Limits);

    /// <summary>Both ways on screen of each axis on which it has any room.</summary>
    internal Directions Axes => Compass.AxesOf(Ways);

    private protected void LeadByOwnRecognizer()
    {
        Action<GestureEvent> lead = e => Lead(e);
        Recognizer.Events.Subscribe(e => Shelter.Run(lead, e));
    }

    /// <summary>Spends an event of a gesture along the chain, of which this is the mover that claimed.</summary>
    /// <param name="e">The event.</param>
    /// <param name="isAlone">Whether this mover has the stroke to itself from this event on.</param>
    internal void Lead(in GestureEvent e, bool isAlone = false)
    {
        _led ??= new MoverChain(this);
        if (e.State == GestureState.Began)
        {
            _led.Begin(e, isAlone);
        }
        else if (isAlone)
        {
            _led.KeepToLeader();
        }

        _led.Follow(e);
    }

    /// <summary>Shows an event to the mover that leads, which returns the movement on screen that the chain is to spend.</summary>
    internal virtual Vec2 BeginStep(in GestureEvent e) => e.TranslationStep;

    /// <summary>Tells a mover that is held that a step has been spent, and whether any other mover had a part of the step.</summary>
    internal virtual void EndStep(in GestureEvent e, Vec2 step, bool isShared)
    {
    }

    /// <summary>Leaves its stroke without being released, as it has been sent elsewhere. A stroke that it leads is cancelled.</summary>
    internal void Leave()
    {
        var chain = Chain;
        (IsHeld, Chain) = (false, null);
        if (chain?.Leader == this)
        {
            chain.Cancel();
        }
    }

    /// <summary>Cancels the whole of a stroke that has hold of it.</summary>
    internal void CancelStroke()
    {
        if (IsHeld)
        {
            Chain?.Cancel();
        }
    }

    /// <summary>Whether it takes part in a stroke that another mover has claimed.</summary>
    internal virtual bool Joins(Pointer pointer, Arena arena, in GestureEvent e, Mover leader) =>
        Recognizer.Movements != Movements.None && Recognizer.Concerns(pointer) && Recognizer.FindExcuse(pointer, arena) is null
        && (Recognizer.ShouldBegin is not { } hook || Shelter.Ask(hook, e with { Recognizer = Recognizer }));

    internal void Grab()
    {
        if (!IsHeld)
        {
            (IsHeld, Grabs, _pull, _isBeingGrabbed) = (true, Grabs + 1, Vec2.Zero, true);
            Shelter.Run(static mover => mover.OnGrab(), this);
            _isBeingGrabbed = false;
            MeasurePull();
        }
    }

    internal void Release(MoverRelease release)
    {
        var wasHeld = IsHeld;
        (IsHeld, Chain) = (false, null);
        if (wasHeld)
        {
            OnRelease(release);
        }
    }

    /// <summary>The part of a step in its space to which it has a right, for one reason.</summary>
    internal Vec2 Share(Vec2 step, HandOverReason right)
    {
        switch (right)
        {
            case HandOverReason.Returning when IsHeld:
                var home = RestingPlace is { } rest && Limits is var limits ? limits.Clamp(rest) - limits.Clamp(Position) : Vec2.Zero;

                // Where it went first as far as it goes, it rests: a sheet that has opened stays so while its list scrolls back.
                var ahead = Compass.Keep(-home, GoesFirst);
                return Box.Spanning(Vec2.Zero, RoomFor(ahead).Length > SlackPx ? home : home + ahead).Clamp(step);
            case HandOverReason.GoesFirst when GoesFirst != Directions.None:
                return RoomFor(Compass.Keep(step, GoesFirst));
            case HandOverReason.Innermost:
                return RoomFor(step);
            case HandOverReason.Stretching:
                return Compass.Keep(step, Stretches);
            default:
                return Vec2.Zero;
        }
    }

    /// <summary>The part of a step that takes back its stretch.</summary>
    internal Vec2 Slack(Vec2 step) => IsHeld ? Box.Spanning(Vec2.Zero, -_pull).Clamp(step) : Vec2.Zero;

    /// <summary>Moves by a step within its limits, and by another past them. With neither, it only heeds new limits.</summary>
    internal void Advance(Vec2 within, Vec2 past)
    {
        // Until its pull has been measured, a mover that was caught past a limit would jump back within the limit.
        Grab();
        if (!IsHeld || _isBeingGrabbed)
        {
            return;
        }

        var limits = Limits;
        var inside = limits.Clamp(limits.Clamp(Position) + within);

        // Limits that have grown since leave nothing to pull against.
        var against = limits.Clamp(inside + _pull) - inside;
        _pull = new Vec2(Math.Abs(against.X) > SlackPx ? 0 : _pull.X, Math.Abs(against.Y) > SlackPx ? 0 : _pull.Y) + past;
        MoveTo(Stretched(inside));
    }

    /// <summary>Takes the position as it is, so that a mover that lies past a limit goes on from there without a jump.</summary>
    private protected void MeasurePull()
    {
        var ((band, reach), past) = (Stretch, Position - Limits.Clamp(Position));
        _pull = (band.Unstretch(past.X, 0, 0, reach.X), band.Unstretch(past.Y, 0, 0, reach.Y));
    }

    /// <summary>Sets <see cref="Pulled"/>, which may lie past the limits in the given ways, and returns the position to show.</summary>
    private protected Vec2 PullTo(Vec2 pulled, Directions ways)
    {
        var inside = Limits.Clamp(pulled);
        _pull = Compass.Keep(pulled - inside, ways);
        return Stretched(inside);
    }

    private protected virtual Directions FindWays(bool isWheel) => Ways;

    private protected Directions WaysWithin(Box limits)
    {
        var (space, at) = (Space, limits.Clamp(Position));
        return Way(Directions.Left, -space.XStep) | Way(Directions.Right, space.XStep)
            | Way(Directions.Up, -space.YStep) | Way(Directions.Down, space.YStep);

        Directions Way(Directions way, Vec2 own)
        {
            var (room, least) = (limits.Clamp(at + (Math.Sign(own.X), Math.Sign(own.Y))) - at, LeastShare * own.Length);
            return (Math.Abs(own.X) > least && Math.Abs(room.X) > SlackPx) || (Math.Abs(own.Y) > least && Math.Abs(room.Y) > SlackPx)
                ? way
                : Directions.None;
        }
    }

    private Vec2 Stretched(Vec2 inside)
    {
        var (band, reach) = Stretch;
        return inside + (band.Stretch(_pull.X, 0, 0, reach.X), band.Stretch(_pull.Y, 0, 0, reach.Y));
    }

    private Vec2 RoomFor(Vec2 step)
    {
        var limits = Limits;
        var at = limits.Clamp(Position);
        return Box.Spanning(Vec2.Zero, step).Clamp(limits.Clamp(at + step) - at);
    }

    private void Drop()
    {
        CancelStroke();
        Release(new() { IsCancelled = true });
    }
}
