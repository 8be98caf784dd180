using System.Runtime.CompilerServices;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Spends the movement of one gesture on the movers under its finger. No part of a step is spent twice, and every mover that was
/// grabbed is released once, whatever any of them throws. The mover that claims keeps its chain for its next stroke.
/// </summary>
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
    private Faults _faults;

    public Mover Leader => leader;

    public bool IsWheel { get; private set; }

    public bool IsUnderWay { get; private set; }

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
        Try(leader.Grab);

        // The wobble of a scroll turns no page: only the axes of the leader, and that of the start, are spent.
        var limits = leader.Limits;
        _axes = (limits.Width > 0 ? Compass.Sideways : 0) | (limits.Height > 0 ? Compass.Upright : 0)
            | Compass.AxesOf(Compass.Nearest(leader.Space.Step(e.Translation)));
        _axes = _axes == Directions.None ? Directions.All : _axes;
    }

    public void Follow(in GestureEvent e)
    {
        if (IsUnderWay && e.State != GestureState.Cancelled)
        {
            Spend(OnAxes(e.TranslationStep));
        }

        if (e.State is GestureState.Ended or GestureState.Cancelled)
        {
            var isCancelled = e.State == GestureState.Cancelled;
            End(new() { IsCancelled = isCancelled, IsWheel = IsWheel }, isCancelled || IsWheel ? Vec2.Zero : OnAxes(e.Velocity));
        }

        Shelter.KeepOrThrow(ref _faults);
    }

    /// <summary>Lets go at once, and not by way of the gesture's cancellation, which inside a handler would come too late.</summary>
    public void Cancel()
    {
        var gesture = _gesture;
        try
        {
            End(new() { IsCancelled = true, IsWheel = IsWheel }, Vec2.Zero);
        }
        finally
        {
            gesture?.Cancel();
        }
    }

    [MethodImpl(Rarely.Called)]
    public void End(MoverRelease release, Vec2 velocity)
    {
        if (!IsUnderWay)
        {
            return;
        }

        List<Mover> movers = [.. _movers.Where(mover => mover.Chain == this)];
        var (last, news) = (_movedLast, new ChainNews(_arena, _gesture!));
        _movers.Clear();
        (IsUnderWay, _gesture, _arena, _root, _movedLast) = (false, null, null, null, default);
        for (var i = 0; i < movers.Count; i++)
        {
            var (mover, outer, given) = (movers[i], movers[(i + 1)..], release);
            Vec2 thrown = (last.X == mover ? velocity.X : 0, last.Y == mover ? velocity.Y : 0);
            Try(() => given = HandedThrow.Prepare(mover, outer, thrown, release, news));
            Try(() => mover.Release(given));
        }

        Shelter.KeepOrThrow(ref _faults);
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

    private void Spend(Vec2 step)
    {
        _left = step;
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
        if (step.Length <= DustPx || index >= _movers.Count || _movers[index] is not { } mover || mover.Chain != this)
        {
            return;
        }

        try
        {
            var space = mover.Space;
            var share = right is { } reason ? mover.Share(space.Step(step), reason) : mover.Slack(space.Step(step));
            var used = space.StepBack(share);
            if (used.Length > DustPx)
            {
                _left -= used;
                var isPast = right is null or HandOverReason.Stretching;
                var before = Math.Abs(used.X) >= Math.Abs(used.Y) ? _movedLast.X : _movedLast.Y;
                _movedLast = (Math.Abs(used.X) > DustPx ? mover : _movedLast.X, Math.Abs(used.Y) > DustPx ? mover : _movedLast.Y);
                if (before != mover)
                {
                    var isOutward = right == HandOverReason.Innermost && _movers.IndexOf(before) < index;
                    new ChainNews(_arena, _gesture!).Tell(
                        before, mover, used, isOutward ? HandOverReason.AtLimit : right ?? HandOverReason.Returning, ref _faults);
                }

                if (mover.Chain == this)
                {
                    mover.Advance(isPast ? Vec2.Zero : share, isPast ? share : Vec2.Zero);
                }
            }
        }
        catch (Exception exception)
        {
            _faults.Add(exception);
        }
    }

    private void ReleaseAbsent()
    {
        for (var i = 0; i < _movers.Count && _root is not null; i++)
        {
            if (_movers[i] is var mover && mover != leader && mover.Chain == this
                && (!mover.Recognizer.IsEnabled || !mover.Element.IsWithin(_root)))
            {
                ReleaseCancelled(mover);
            }
        }
    }

    private void ReleaseCancelled(Mover mover) => Try(() => mover.Release(new() { IsCancelled = true }));

    private void Try(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception)
        {
            _faults.Add(exception);
        }
    }
}
