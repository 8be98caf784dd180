using System.Runtime.CompilerServices;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Spends the movement of one gesture on the movers under its finger. No part of a step is spent twice, and every mover that was
/// grabbed is released once, whatever any of them throws. The mover that claims keeps its chain for its next stroke.
/// </summary>
/// <remarks>Every stroke of every mover goes through here. A mover that does not hand over is a chain of one.</remarks>
internal sealed partial class MoverChain(Mover leader)
{
    // What conversions between spaces leave behind.
    private const double DustPx = 1e-7;

    // The innermost first. One that has left stays listed, since it may do so in mid-step.
    private readonly List<Mover> _movers = [];
    private Recognizer? _gesture;
    private Arena? _arena;
    private GestureElement? _root;
    private (Mover X, Mover Y) _movedLast;
    private Directions _axes;
    private Vec2 _left;

    // Who has had a part of the present step.
    private (Mover? First, bool HasOthers) _takers;

    public Mover Leader => leader;

    public bool IsWheel { get; private set; }

    public bool IsUnderWay { get; private set; }

    /// <summary>Whether a step is being spent, so that no mover can tell yet where the step leaves it.</summary>
    public bool IsInStep { get; private set; }

    /// <summary>Whether the leader has the stroke to itself.</summary>
    public bool IsOfOne => _movers.Count == 1;

    [MethodImpl(Rarely.Called)]
    public void Begin(in GestureEvent e, bool isAlone)
    {
        leader.Chain?.Cancel();
        if (!leader.Element.Movers.Contains(leader))
        {
            // A handler has disposed it meanwhile, and it would never hear of the end.
            return;
        }

        (_gesture, IsWheel, _movedLast, IsUnderWay) = (e.Recognizer, e.IsWheel, (leader, leader), true);
        (_arena, _root) = (_gesture.Attempts is [var attempt, ..] ? attempt.Arena : null, null);
        _movers.Clear();
        if (!isAlone && leader.HandsOver && _gesture.OpenAttempt is not null && _gesture.Pointers.All is [var pointer, ..]
            && pointer.Path.Contains(leader.Element))
        {
            _root = pointer.Path[^1];
            Gather(pointer, e);
        }
        else
        {
            _movers.Add(leader);
        }

        _movers.ForEach(mover => mover.Chain = this);
        Shelter.Run(leader.Grab);

        // The wobble of a scroll turns no page: only the axes of the leader, and that of the start, are spent.
        var limits = leader.Limits;
        _axes = (limits.Width > 0 ? Compass.Sideways : 0) | (limits.Height > 0 ? Compass.Upright : 0)
            | Compass.AxesOf(Compass.Nearest(leader.Space.Step(e.Translation)));
        _axes = _axes == Directions.None || IsOfOne ? Directions.All : _axes;
    }

    public void Follow(in GestureEvent e)
    {
        if (IsUnderWay && e.State != GestureState.Cancelled)
        {
            IsInStep = true;
            Shelter.Run(static step => step.Chain.Step(step.Event), (Chain: this, Event: e));
            IsInStep = false;
        }

        if (e.State is GestureState.Ended or GestureState.Cancelled)
        {
            var isCancelled = e.State == GestureState.Cancelled;
            End(new() { IsCancelled = isCancelled, IsWheel = IsWheel }, isCancelled || IsWheel ? Vec2.Zero : OnAxes(e.Velocity));
        }
    }

    /// <summary>Lets go of every mover but the leader, which has the rest of the stroke to itself.</summary>
    public void KeepToLeader()
    {
        if (IsUnderWay && !IsOfOne)
        {
            var others = _movers.FindAll(mover => mover != leader && mover.Chain == this);
            _movers.RemoveAll(mover => mover != leader);
            (_axes, _movedLast) = (Directions.All, (leader, leader));
            others.ForEach(mover => Release(mover, default));
        }
    }

    /// <summary>Lets go at once, and not by way of the gesture's cancellation, which inside a handler would come too late.</summary>
    public void Cancel() => Shelter.Run(() =>
    {
        var gesture = _gesture;
        End(new() { IsCancelled = true, IsWheel = IsWheel }, Vec2.Zero);
        gesture?.Cancel();
    });

    private static void Release(Mover mover, MoverRelease release) => Shelter.Run(mover.Release, release);

    [MethodImpl(Rarely.Called)]
    private void End(MoverRelease release, Vec2 velocity)
    {
        if (!IsUnderWay)
        {
            return;
        }

        List<Mover> movers = [.. _movers.Where(mover => mover.Chain == this)];
        var (last, news) = (_movedLast, new ChainNews(_arena, _gesture!));
        _movers.Clear();
        (IsUnderWay, _gesture, _arena, _root, _movedLast, _takers) = (false, null, null, null, default, default);
        for (var i = 0; i < movers.Count; i++)
        {
            var (mover, outer, given) = (movers[i], movers[(i + 1)..], release);
            Vec2 thrown = (last.X == mover ? velocity.X : 0, last.Y == mover ? velocity.Y : 0);
            Shelter.Run(() => given = HandedThrow.Prepare(mover, outer, thrown, release, news));
            Release(mover, given);
        }
    }

    private void Gather(Pointer pointer, in GestureEvent e)
    {
        var isOutside = false;
        foreach (var mover in pointer.Path.SelectMany(element => element.Movers).ToList())
        {
            if (mover == leader || (mover.Chain is null && (isOutside || !mover.EndsChain) && mover.Joins(pointer, _arena!, e, leader)))
            {
                _movers.Add(mover);
                isOutside |= mover == leader;
                if (mover.EndsChain)
                {
                    return;
                }
            }
        }
    }

    private Vec2 OnAxes(Vec2 movement) =>
        _axes != Directions.All && leader.Space is var space ? space.StepBack(Compass.Keep(space.Step(movement), _axes)) : movement;

    private void Step(in GestureEvent e)
    {
        var step = OnAxes(leader.BeginStep(e));
        Spend(step);
        for (var i = 0; i < _movers.Count; i++)
        {
            if (_movers[i] is { IsHeld: true } mover && mover.Chain == this)
            {
                mover.EndStep(e, step, isShared: _takers.HasOthers || (_takers.First ?? mover) != mover);
            }
        }
    }

    private void Spend(Vec2 step)
    {
        (_left, _takers) = (step, default);
        ReleaseAbsent();
        for (var i = _movers.Count - 1; i >= 0; i--)
        {
            Offer(i, _left, right: null);
        }

        for (var i = _movers.Count - 1; i >= 0; i--)
        {
            Offer(i, _left, HandOverReason.Returning);
        }

        for (var i = _movers.Count - 1; i >= 0; i--)
        {
            Offer(i, _left, HandOverReason.GoesFirst);
        }

        for (var i = 0; i < _movers.Count; i++)
        {
            Offer(i, _left, HandOverReason.Innermost);
        }

        // A mover with no room at all on an axis, such as a fitted photo, does not stretch in place of one that has.
        var outerAxes = Directions.None;
        for (var i = _movers.Count - 1; i >= 0 && i < _movers.Count && !IsWheel && _left.Length > DustPx; i--)
        {
            var axes = _movers[i].Axes;
            Offer(i, Compass.Keep(_left, axes | ~outerAxes), HandOverReason.Stretching);
            outerAxes |= axes;
        }
    }

    /// <summary>Gives a mover its share of a step by some right, or with none, what takes back its stretch.</summary>
    private void Offer(int index, Vec2 step, HandOverReason? right)
    {
        if (step.Length > DustPx && index < _movers.Count && _movers[index].Chain == this)
        {
            Shelter.Run(static offer => offer.Chain.Give(offer.index, offer.step, offer.right), (Chain: this, index, step, right));
        }
    }

    private void Give(int index, Vec2 step, HandOverReason? right)
    {
        var (mover, space) = (_movers[index], _movers[index].Space);
        var share = right is { } reason ? mover.Share(space.Step(step), reason) : mover.Slack(space.Step(step));
        var used = space.StepBack(share);
        if (used.Length <= DustPx)
        {
            return;
        }

        _left -= used;
        _takers = (_takers.First ?? mover, _takers.HasOthers || (_takers.First ?? mover) != mover);
        var before = Math.Abs(used.X) >= Math.Abs(used.Y) ? _movedLast.X : _movedLast.Y;
        _movedLast = (Math.Abs(used.X) > DustPx ? mover : _movedLast.X, Math.Abs(used.Y) > DustPx ? mover : _movedLast.Y);
        if (before != mover)
        {
            var isOutward = right == HandOverReason.Innermost && _movers.IndexOf(before) < index;
            new ChainNews(_arena, _gesture!).Tell(
                before, mover, used, isOutward ? HandOverReason.AtLimit : right ?? HandOverReason.Returning);
        }

        if (mover.Chain == this)
        {
            var isPast = right is null or HandOverReason.Stretching;
            mover.Advance(isPast ? Vec2.Zero : share, isPast ? share : Vec2.Zero);
        }
    }

    private void ReleaseAbsent()
    {
        for (var i = 0; i < _movers.Count && _root is not null; i++)
        {
            if (_movers[i] is var mover && mover != leader && mover.Chain == this
                && (!mover.Recognizer.IsEnabled || !mover.Element.IsWithin(_root)))
            {
                Release(mover, new() { IsCancelled = true });
            }
        }
    }
}
