using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Decides who wins. Every attempt that enters gets exactly one verdict: it fails, is recognized, or begins and then ends
/// or is cancelled. The arena sees only attempts under way, and knows no geometry and no particular recognizer.
/// </summary>
/// <param name="outbox">Takes the verdicts.</param>
/// <param name="flush">Has the engine settle, unless it is at work already and so will.</param>
internal sealed class Arena(Outbox outbox, Action flush)
{
    private readonly List<Attempt> _attempts = [];
    private readonly Stack<Attempt> _pool = new();
    private readonly List<Attempt> _related = [];
    private long _stamps;
    private bool _hasConcluded;
    private bool _mayHaveClaims;

    public Outbox Outbox => outbox;

    public TimeSpan Now { get; set; }

    /// <summary>The attempts in the order opened. Those that have had their verdict stay until the end of a settling.</summary>
    public ReadOnlySpan<Attempt> Attempts => CollectionsMarshal.AsSpan(_attempts);

    public TimeSpan? NextDeadline
    {
        get
        {
            TimeSpan? next = null;
            foreach (var attempt in Attempts)
            {
                next = Deadline.Earlier(Deadline.Earlier(next, attempt.Deadline), attempt.CatchUpAt);
            }

            return next;
        }
    }

    public void Flush() => flush();

    public void Claim(Attempt attempt) => (attempt.ClaimedAt, _mayHaveClaims) = (attempt.ClaimedAt ?? Now, true);

    /// <summary>A number greater than all before it.</summary>
    public long NewStamp() => ++_stamps;

    /// <summary>Lists an attempt as related if its recognizer has relations: as it opens, and at each new relation.</summary>
    public void NoteRelations(Attempt attempt)
    {
        if (attempt.Recognizer.HasRelations && !_related.Contains(attempt))
        {
            _related.Add(attempt);
        }
    }

    /// <summary>
    /// The attempts that one of a recognizer may have ties with. Most recognizers have no relations, and are
    /// plain rivals of whoever shares a pointer with them. Leaving those pairs out keeps a press linear in their number.
    /// </summary>
    public ReadOnlySpan<Attempt> AttemptsRelatedTo(Recognizer recognizer) =>
        recognizer.HasRelations ? Attempts : CollectionsMarshal.AsSpan(_related);

    public Attempt Open(Recognizer recognizer, int depth)
    {
        var attempt = _pool.TryPop(out var spare) ? spare : new Attempt(this);
        attempt.Start(recognizer, depth);
        if (recognizer.Attempts is [.., var earlier])
        {
            attempt.TieFirmly(Ties.QueuesBehind, earlier);
        }

        foreach (var other in AttemptsRelatedTo(recognizer))
        {
            var ties = Applicable(recognizer.Relations.Towards(other.Recognizer), attempt, other);
            if (other.IsOpen)
            {
                attempt.TieFirmly(ties, other);
                other.TieFirmly(Applicable(other.Recognizer.Relations.Towards(recognizer), other, attempt), attempt);
            }
            else if (other.IsUndecided && (ties & Ties.WaitsFor) != 0)
            {
                // It finished before this began, so neither can defeat the other. It only goes first.
                attempt.TieFirmly(Ties.QueuesBehind, other);
            }
        }

        _attempts.Add(attempt);
        NoteRelations(attempt);
        return attempt;
    }

    /// <summary>Whether two attempts that are both active, each on pointers of its own, would be rivals if they shared one.</summary>
    public static bool WouldClash(Attempt first, Attempt second)
    {
        if (first.Status != RecognizerStatus.Active || second.Status != RecognizerStatus.Active)
        {
            return false;
        }

        Introduce(first, second);
        return !first.IsFriendOf(second);
    }

    /// <summary>Asks the predicates of two attempts about each other, the first time that they meet.</summary>
    public static void Introduce(Attempt first, Attempt second)
    {
        if ((first.Recognizer.HasAnswers || second.Recognizer.HasAnswers) && !first.Is(Ties.WasAskedAbout, second))
        {
            Ask(second, first);
            Ask(first, second);
        }
    }

    public void FireDeadlines()
    {
        foreach (var attempt in Attempts)
        {
            if (attempt.CatchUpAt <= Now)
            {
                attempt.Recognizer.CatchUp();
            }

            if (attempt.Deadline <= Now)
            {
                attempt.Deadline = null;
                attempt.Recognizer.Wake();
            }
        }

        Settle();
    }

    /// <summary>Cancels an active attempt or fails an undecided one.</summary>
    public void Withdraw(Attempt attempt, GestureFailure failure)
    {
        if (attempt.Status == RecognizerStatus.Active)
        {
            outbox.Post(attempt.Recognizer.Describe(attempt, GestureState.Cancelled) with { Cancellation = failure.Cancellation });
        }
        else if (attempt.IsUndecided)
        {
            EndWait(attempt);
            outbox.Post(failure with { Recognizer = attempt.Recognizer, Time = Now });
        }
        else
        {
            return;
        }

        Conclude(attempt, failure);
    }

    /// <summary>
    /// Takes one step at a time and delivers it, so that each sees what handlers did about the last. Claims go before
    /// endings: the lift that ends a pan is still the pan's, and no rival can make a tap of it.
    /// </summary>
    public void Settle()
    {
        do
        {
            outbox.Deliver();
        }
        while ((_mayHaveClaims && SettleNextClaim()) || AnnounceNextChange());

        if (_hasConcluded)
        {
            PoolConcluded();
        }
    }

    // A passive recognizer never wins or loses, but being active is enough to lead.
    private static Ties Applicable(Ties ties, Attempt from, Attempt to) =>
        from.Recognizer.IsPassive ? Ties.None : to.Recognizer.IsPassive ? ties & Ties.After : ties;

    [MethodImpl(Rarely.Called)]
    private void PoolConcluded()
    {
        _hasConcluded = false;
        _related.RemoveAll(static attempt => attempt.Status == RecognizerStatus.Idle);
        for (var i = _attempts.Count - 1; i >= 0; i--)
        {
            if (_attempts[i] is { Status: RecognizerStatus.Idle } concluded)
            {
                concluded.Clear();
                _pool.Push(concluded);
            }
        }

        _attempts.RemoveAll(static attempt => attempt.Status == RecognizerStatus.Idle);
    }

    private static void Ask(Attempt from, Attempt to)
    {
        var asked = from.Recognizer.Relations.Ask(to.Recognizer, inbound: false)
            | to.Recognizer.Relations.Ask(from.Recognizer, inbound: true);
        from.Tie(Applicable(asked, from, to) | Ties.WasAskedAbout, to);
    }

    private bool SettleNextClaim()
    {
        Attempt? next = null;
        _mayHaveClaims = false;
        foreach (var attempt in Attempts)
        {
            if (attempt is { IsUndecided: true, ClaimedAt: not null })
            {
                _mayHaveClaims = true;
                next = !Hold(attempt) && (next is null || attempt.Precedes(next)) ? attempt : next;
            }
        }

        if (next is not null)
        {
            Decide(next);
        }

        return next is not null;
    }

    /// <summary>Holds a claim that has to wait and may yet win, and returns whether it did.</summary>
    [MethodImpl(Rarely.Called)]
    private static bool Hold(Attempt claimant)
    {
        if (claimant.FindHolder() is not { } holder || FindObstacle(claimant) is not null)
        {
            return false;
        }

        (claimant.Status, claimant.LastHeldBy) = (RecognizerStatus.Waiting, holder.Recognizer);
        return true;
    }

    private static GestureFailure? FindObstacle(Attempt claimant) =>
        claimant.FindBlocker() is { } blocker ? Loss(claimant, blocker)
        : !claimant.Recognizer.IsPassive && claimant.FindAbsentLeader() is { } leader
            ? new GestureFailure { Reason = FailureReason.Cancelled, Leader = leader }
            : null;

    private static GestureFailure Loss(Attempt loser, Attempt winner) => new()
    {
        Reason = FailureReason.LostTo,
        Winner = winner.Recognizer,
        Defeat = loser.Is(Ties.WaitsFor, winner) ? Defeat.Waited : winner.Is(Ties.TakesOverFrom, loser) ? Defeat.TakenOver : Defeat.Rival,
    };

    [MethodImpl(Rarely.Called)]
    private void Decide(Attempt claimant)
    {
        var recognizer = claimant.Recognizer;
        var state = recognizer.IsContinuous ? GestureState.Began : GestureState.Recognized;
        if (FindObstacle(claimant) is { } failure)
        {
            Withdraw(claimant, failure);
        }
        else if (recognizer.ShouldBegin is { } hook && !Shelter.Ask(hook, recognizer.Describe(claimant, state)))
        {
            Withdraw(claimant, new GestureFailure { Reason = FailureReason.Vetoed });
        }
        else if (claimant.IsUndecided) // The hook may have withdrawn it.
        {
            Win(claimant, state);
        }
    }

    private void Win(Attempt winner, GestureState state)
    {
        EndWait(winner);
        winner.Status = RecognizerStatus.Active;
        var beatAControl = false;
        foreach (var other in Attempts)
        {
            if (other != winner && other.Status != RecognizerStatus.Idle && winner.Defeats(other))
            {
                beatAControl |= other.Recognizer.IsNative;
                Withdraw(other, Loss(other, winner));
            }
        }

        winner.Seize(beatAControl);
        if (state == GestureState.Recognized)
        {
            End(winner, state);
        }
        else
        {
            Announce(winner, state);
        }
    }

    private bool AnnounceNextChange()
    {
        foreach (var attempt in Attempts)
        {
            if (attempt is { Status: RecognizerStatus.Active, IsOpen: false })
            {
                End(attempt, GestureState.Ended);
                return true;
            }

            if (attempt is { Status: RecognizerStatus.Active, HasNews: true })
            {
                AnnounceChange(attempt);
                return true;
            }
        }

        return false;
    }

    private void AnnounceChange(Attempt attempt)
    {
        var e = attempt.Recognizer.Pointers.Measure(attempt, GestureState.Changed);
        attempt.NoteAnnounced(e);
        outbox.DeliverNow(e);
    }

    private void Announce(Attempt attempt, GestureState state)
    {
        var e = attempt.Recognizer.Describe(attempt, state);
        attempt.NoteAnnounced(e);
        outbox.Post(e);
    }

    [MethodImpl(Rarely.Called)]
    private void End(Attempt attempt, GestureState state)
    {
        Announce(attempt, state);
        Conclude(attempt, new GestureFailure { Reason = FailureReason.Cancelled });
    }

    private void EndWait(Attempt attempt)
    {
        if (attempt is { LastHeldBy: { } holder, ClaimedAt: { } since } && since < Now)
        {
            outbox.Post(new GestureWait { Recognizer = attempt.Recognizer, WaitedFor = holder, Time = Now, Duration = Now - since });
        }
    }

    private void Conclude(Attempt attempt, GestureFailure ofFollowers)
    {
        (attempt.Status, _hasConcluded) = (RecognizerStatus.Idle, true);
        attempt.Recognizer.Release(attempt);
        foreach (var (other, _) in attempt.Links)
        {
            if (other.IsUndecided && other.Is(Ties.After, attempt))
            {
                Withdraw(other, ofFollowers with { Leader = attempt.Recognizer });
            }
        }
    }
}
