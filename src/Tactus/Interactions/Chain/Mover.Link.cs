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
    internal void Lead(in GestureEvent e, bool isAlone = false)
    {
        _led ??= new MoverChain(this);
        if (e.State == GestureState.Began || (isAlone && !IsLeading))
        {
            _led.Begin(e, isAlone);
        }

        _led.Follow(e);
    }

    /// <summary>Has the stroke that it leads let go of the others, while this one goes on by other means.</summary>
    internal void StopLeading()
    {
        if (IsLeading)
        {
            (IsHeld, Chain) = (false, null);
            _led!.End(default, Vec2.Zero);
        }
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
        Recognizer.Movements != Movements.None && Recognizer.Concerns(pointer, arena) && Recognizer.FindExcuse(pointer, arena) is null
        && (Recognizer.ShouldBegin is not { } hook || arena.Outbox.Ask(hook, e with { Recognizer = Recognizer }));

    internal void Grab()
    {
        if (!IsHeld)
        {
            (IsHeld, Grabs, _pull) = (true, Grabs + 1, Vec2.Zero);
            OnGrab();
            var ((band, reach), past) = (Stretch, Position - Limits.Clamp(Position));
            _pull = (band.Unstretch(past.X, 0, 0, reach.X), band.Unstretch(past.Y, 0, 0, reach.Y));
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
        Grab();
        if (!IsHeld)
        {
            return;
        }

        var (limits, (band, reach)) = (Limits, Stretch);
        var inside = limits.Clamp(limits.Clamp(Position) + within);

        // Limits that have grown since leave nothing to pull against.
        var against = limits.Clamp(inside + _pull) - inside;
        _pull = new Vec2(Math.Abs(against.X) > SlackPx ? 0 : _pull.X, Math.Abs(against.Y) > SlackPx ? 0 : _pull.Y) + past;
        MoveTo(inside + (band.Stretch(_pull.X, 0, 0, reach.X), band.Stretch(_pull.Y, 0, 0, reach.Y)));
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
