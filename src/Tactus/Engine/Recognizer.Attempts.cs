using Tactus.Signals;

namespace Tactus;

// The side that faces the engine: it feeds the open attempt, and shields the engine from what overrides throw.
public abstract partial class Recognizer
{
    // For the callbacks that take none. A default argument would be built anew with each move.
    private static readonly PointerSample NoSample = new(default, default, 0, default);

    private enum Callback
    {
        Start,
        Down,
        Move,
        Up,
        Deadline,
        Admits,
        AdmitsWheel,
    }

    internal Relay<GestureEvent>? EventRelay { get; private set; }

    internal Relay<GestureFailure>? FailureRelay { get; private set; }

    internal Relations Relations => field ??= new Relations(this);

    /// <summary>Whether its ties to another have to be asked for, as the two meet.</summary>
    internal bool HasAnswers => IsNative || Relations.HasPredicates;

    internal bool HasRelations => HasAnswers || Relations.HasDeclared;

    internal NamedRelations? NamedRelations { get; set; }

    /// <summary>The attempts without a verdict, oldest first. All but the last have finished and are held.</summary>
    internal List<Attempt> Attempts { get; } = [];

    /// <summary>The attempt that pointers feed.</summary>
    internal Attempt? OpenAttempt { get; private set; }

    /// <summary>Grows in the order added to the element.</summary>
    internal long Order { get; private set; }

    internal bool SitsOut { get; set; }

    /// <summary>How many monitors had begun when one last saw it pressed.</summary>
    internal long PressStamp { get; set; }

    internal abstract bool IsContinuous { get; }

    /// <summary>The tap count, by which ties are ranked, or zero for what is no tap.</summary>
    internal virtual int TapRank => 0;

    /// <summary>Whether it stands for a control of the toolkit, which acts by itself and loses ties on its own element.</summary>
    internal virtual bool IsNative => false;

    /// <summary>Whether its pointers are on the move, and too few for it.</summary>
    internal bool LacksPointers => Pointers.Count < PointersNeeded && Pointers.Drift > Thresholds.Slop;

    internal virtual Genre Genre => Genre.Other;

    internal virtual Measures Measures => Measures.All;

    /// <summary>Whether it takes pointers that hover instead of those that are down.</summary>
    private protected virtual bool FollowsHover => false;

    private protected virtual int PointersNeeded => 1;

    private bool IsFollower => Relations.Leaders.Count > 0 || NamedRelations?.HasLeader == true;

    private protected bool HasClaimed => OpenAttempt?.ClaimedAt is not null;

    internal void Attach(GestureElement? element, long order) => (Element, Order, SitsOut) = (element, order, false);

    /// <summary>The ties that a native one has by its nature: towards the other, or if inbound, from the other towards it.</summary>
    internal virtual Ties Implies(Recognizer other, bool inbound) => Ties.None;

    /// <summary>The part of a movement that it reports, which for one that keeps to an axis is zero across it.</summary>
    internal virtual Vec2 Kept(Vec2 movement) => movement;

    internal PointerButtons ButtonsFor(PointerKind kind) => kind == PointerKind.Mouse ? MouseButtons ?? Buttons : Buttons;

    internal bool Holds(Attempt attempt, Pointer pointer) => OpenAttempt == attempt && Pointers.Contains(pointer);

    /// <summary>Whether it takes pointers of this sort at all. If not, that needs no explaining.</summary>
    internal bool Concerns(Pointer pointer) => pointer.Role switch
    {
        PointerRole.Contact => !FollowsHover && AcceptsContact(pointer.Sample.Kind),
        PointerRole.Hover => FollowsHover && !(OpenAttempt is not null && Pointers.Contains(pointer)),
        _ => Call(Callback.AdmitsWheel, pointer.Sample),
    };

    /// <summary>Why a pointer that concerns it does not join it, or null if it may.</summary>
    internal AbsenceReason? FindExcuse(Pointer pointer, Arena arena)
    {
        var sample = pointer.Sample;
        var isBusy = (Attempts.Count > 0 && Attempts[0].Arena != arena)
            || (OpenAttempt is not null && Pointers.IsWheel != (pointer.Role == PointerRole.Wheel));
        return !IsEnabled ? AbsenceReason.Disabled
            : ((int)Kinds & (1 << (int)sample.Kind)) == 0 ? AbsenceReason.WrongKind
            : pointer.Role == PointerRole.Contact && ((int)ButtonsFor(sample.Kind) & (1 << (int)sample.Button)) == 0
                ? AbsenceReason.WrongButton
            : SitsOut ? AbsenceReason.SittingOut
            : isBusy ? AbsenceReason.Busy
            : HasOtherKindThan(pointer) && !YieldsToPen(pointer) ? AbsenceReason.OtherKind
            : ShouldReceive is { } hook && !Shelter.Ask(hook, sample) ? AbsenceReason.Refused
            : null;
    }

    internal bool HasRoomFor(Pointer pointer)
    {
        if (HasOtherKindThan(pointer) && YieldsToPen(pointer))
        {
            OpenAttempt!.Arena.Withdraw(OpenAttempt, GestureFailure.For(CancelReason.Palm));
        }

        return OpenAttempt is not { } attempt || ((Call(Callback.Admits, pointer.Sample) || !attempt.IsOpen) && !SitsOut);
    }

    /// <summary>Whether two pointers may share an attempt, as far as their kinds go.</summary>
    internal bool Mixes(PointerKind one, PointerKind other) => one == other || MixesKinds || IsPassive || IsNative;

    internal void Start(Attempt attempt, Thresholds thresholds)
    {
        Attempts.Add(attempt);
        (OpenAttempt, Thresholds) = (attempt, thresholds);
        Pointers.Clear();
        Call(Callback.Start, NoSample);
    }

    internal void Take(Pointer pointer)
    {
        if (OpenAttempt is { } attempt)
        {
            Pointers.Add(pointer, Now, recentre: !HasClaimed);
            attempt.Join(pointer.Tenure);
            attempt.HasNews = true;
            Call(Callback.Down, pointer.Sample);
        }
    }

    internal void Follow()
    {
        if (OpenAttempt is { } attempt && Pointers.Follow(attempt.Arena.Now))
        {
            attempt.HasNews = true;
            Call(Callback.Move, NoSample);
        }
    }

    internal void CatchUp()
    {
        var attempt = OpenAttempt!;
        Pointers.CatchUp(attempt.Arena.Now);
        attempt.HasNews = true;
        Call(Callback.Move, NoSample);
    }

    internal void Lift(Pointer pointer, in PointerSample sample)
    {
        var attempt = OpenAttempt!;
        Pointers.Remove(pointer, sample);
        Call(Callback.Up, sample);
        FinishIfAbandoned();
        if (attempt.IsOpen && Pointers.Count > 0)
        {
            // A two-finger tap stays between its fingers as they lift.
            Pointers.Regroup(recentre: IsContinuous && !HasClaimed);
            attempt.HasNews = true;
        }
    }

    internal void Wake()
    {
        Call(Callback.Deadline, NoSample);
        FinishIfAbandoned();
    }

    /// <summary>Withdraws every attempt, and returns the arena that then needs settling.</summary>
    internal Arena? Withdraw(CancelReason reason)
    {
        Arena? arena = null;
        while (Attempts is [var oldest, ..])
        {
            arena = oldest.Arena;
            arena.Withdraw(oldest, GestureFailure.For(reason));
        }

        return arena;
    }

    internal void ClaimAndFinish() => Claim(andFinish: true);

    /// <summary>Forgets an attempt that has had its verdict.</summary>
    internal void Release(Attempt attempt)
    {
        Attempts.Remove(attempt);
        attempt.Deadline = null;
        OpenAttempt = attempt.IsOpen ? null : OpenAttempt;
    }

    internal GestureEvent Describe(Attempt attempt, GestureState state) =>
        attempt.IsOpen ? Pointers.Measure(attempt, state) : attempt.DescribeOutcome(state);

    private protected virtual bool AcceptsContact(PointerKind kind) => true;

    private protected void Claim(bool andFinish, ShapeMatch? shape = null)
    {
        if (OpenAttempt is not { Arena: var arena } attempt)
        {
            return;
        }

        arena.Claim(attempt);
        if (andFinish)
        {
            attempt.Finish(Pointers.Measure(attempt, GestureState.Ended) with { Shape = shape });
            OpenAttempt = null;
        }

        arena.Flush();
    }

    private protected void Finish()
    {
        if (HasClaimed)
        {
            Claim(andFinish: true);
        }
        else
        {
            Fail(FailureReason.LiftedEarly);
        }
    }

    private bool HasOtherKindThan(Pointer pointer) =>
        pointer.Role == PointerRole.Contact && OpenAttempt is not null && Pointers.Count > 0 && !Mixes(Pointers.Kind, pointer.Landing.Kind);

    // A hand comes down before its pen does.
    private bool YieldsToPen(Pointer pointer) =>
        (Pointers.Kind, pointer.Landing.Kind) == (PointerKind.Touch, PointerKind.Pen) && !HasClaimed;

    private void FinishIfAbandoned()
    {
        if (OpenAttempt is { Deadline: null } && Pointers.Count == 0)
        {
            Finish();
        }
    }

    private bool Call(Callback callback, in PointerSample sample)
    {
        try
        {
            switch (callback)
            {
                case Callback.Start: OnStart(); break;
                case Callback.Down: OnDown(sample); break;
                case Callback.Move: OnMove(); break;
                case Callback.Up: OnUp(sample); break;
                case Callback.Deadline: OnDeadline(); break;
                case Callback.Admits: return Admits(sample);
                case Callback.AdmitsWheel: return AdmitsWheel(sample.Phase);
            }
        }
        catch (Exception exception)
        {
            Shelter.Keep(exception);
            Fail(FailureReason.Cancelled);
        }

        return false;
    }
}
