using System.Runtime.InteropServices;

namespace Tactus;

/// <summary>
/// One try of a recognizer at its gesture, from the first pointer to the verdict. An attempt that finishes while its claim
/// is held stays in the arena by itself, so that its recognizer can start the next and neither is lost.
/// Instances are pooled, so none may be kept past its verdict.
/// </summary>
internal sealed class Attempt(Arena arena)
{
    private readonly List<(Attempt Other, Ties Ties)> _links = [];
    private readonly List<(Tenure Tenure, long Term, long Since)> _tenures = [];
    private long _finishedAt;
    private long _lastSearch;
    private Holder _holdsAs;

    public Arena Arena => arena;

    public Recognizer Recognizer { get; private set; } = null!;

    /// <summary>Idle once the attempt has had its verdict.</summary>
    public RecognizerStatus Status { get; set; }

    /// <summary>Whether it is the attempt that its recognizer is feeding.</summary>
    public bool IsOpen => Recognizer.OpenAttempt == this;

    public bool IsUndecided => Status is RecognizerStatus.Undecided or RecognizerStatus.Waiting;

    public TimeSpan? ClaimedAt { get; set; }

    public Recognizer? LastHeldBy { get; set; }

    public TimeSpan? Deadline { get; set; }

    /// <inheritdoc cref="Formation.CatchUpAt"/>
    public TimeSpan? CatchUpAt => IsOpen ? Recognizer.Pointers.CatchUpAt : null;

    /// <summary>Whether its values have changed since its last event.</summary>
    public bool HasNews { get; set; }

    /// <summary>The values that it finished with, once it is no longer open.</summary>
    public GestureEvent Outcome { get; private set; }

    /// <summary>The totals of its last event, from which the next one's steps are taken.</summary>
    public (Vec2 Translation, double Scale, double Degrees) Announced { get; private set; }

    public ReadOnlySpan<(Attempt Other, Ties Ties)> Links => CollectionsMarshal.AsSpan(_links);

    private int Depth { get; set; }

    public void Start(Recognizer recognizer, int depth)
    {
        (Recognizer, Depth, Status, _finishedAt) = (recognizer, depth, RecognizerStatus.Undecided, long.MaxValue);
        (ClaimedAt, Deadline, HasNews, Announced) = (null, null, false, (Vec2.Zero, 1, 0));
    }

    /// <summary>Lets go of everything, so that the pool keeps nothing alive.</summary>
    public void Clear()
    {
        foreach (var (other, _) in _links)
        {
            other._links.RemoveAt(other.IndexOf(this));
        }

        _links.Clear();
        _tenures.Clear();
        _holdsAs = Holder.Nobody;
        (Recognizer, LastHeldBy, Outcome) = (null!, null, default);
    }

    /// <summary>Notes a pointer that it shares in, and will have if it wins.</summary>
    public void Join(Tenure tenure)
    {
        _tenures.Add((tenure, tenure.Term, arena.NewStamp()));
        tenure.Grant(_holdsAs, tenure.Term);
    }

    /// <summary>Keeps its last values. Whoever joins one of its pointers from now on is no rival of it.</summary>
    public void Finish(in GestureEvent outcome) => (Outcome, Deadline, _finishedAt) = (outcome, null, arena.NewStamp());

    /// <summary>Takes its pointers, as it wins. A tap leaves them to the toolkit unless it has beaten a control.</summary>
    public void Seize(bool beatAControl)
    {
        _holdsAs = Recognizer.IsPassive ? Holder.Nobody
            : Recognizer is { IsNative: true, IsDriven: false } ? Holder.Control
            : Recognizer.CancelsControl && (Recognizer.TapRank == 0 || beatAControl) ? Holder.GestureAlone
            : Holder.Gesture;
        foreach (var (tenure, term, _) in _tenures)
        {
            tenure.Grant(_holdsAs, term);
        }
    }

    /// <summary>An event of an attempt that has finished, with its steps from the last one.</summary>
    public GestureEvent DescribeOutcome(GestureState state) => Outcome with
    {
        State = state,
        Time = arena.Now,
        TranslationStep = Outcome.Translation - Announced.Translation,
        ScaleStep = Outcome.Scale / Announced.Scale,
        DegreesStep = Outcome.Degrees - Announced.Degrees,
    };

    public void NoteAnnounced(in GestureEvent e) => (Announced, HasNews) = ((e.Translation, e.Scale, e.Degrees), false);

    public bool Is(Ties any, Attempt other) => IndexOf(other) is >= 0 and var i && (_links[i].Ties & any) != 0;

    /// <summary>Adds ties that were declared, which never form a cycle by themselves. Answers that would complete one go.</summary>
    public void TieFirmly(Ties ties, Attempt other)
    {
        var holds = (ties & Ties.Holding) != 0;
        while (holds && other.FindLooseLink(this, arena.NewStamp()) is ({ } from, var i))
        {
            from._links[i] = (from._links[i].Other, from._links[i].Ties & ~Ties.Holding);
        }

        Add(holds ? ties | Ties.Firm : ties, other);
    }

    /// <summary>Adds ties that predicates have answered with, except any that would close a cycle.</summary>
    public void Tie(Ties ties, Attempt other) =>
        Add((ties & Ties.Holding) != 0 && other.FindLooseLink(this, arena.NewStamp()) is not null ? ties & ~Ties.Holding : ties, other);

    public bool IsFriendOf(Attempt other) => Recognizer.IsPassive || other.Recognizer.IsPassive
        || Is(Ties.SimultaneousWith | Ties.After, other) || other.Is(Ties.SimultaneousWith | Ties.After, this);

    /// <summary>In a tie: the deeper element, then the higher tap count, then the order added.</summary>
    public bool Precedes(Attempt other) => Rank.CompareTo(other.Rank) < 0;

    /// <summary>Whether this attempt's win is the end of the other.</summary>
    public bool Defeats(Attempt other) =>
        Is(Ties.TakesOverFrom, other)
        || (other.IsUndecided && Excludes(other) && (other.Is(Ties.WaitsFor, this) || !other.Outtaps(this)));

    /// <summary>The active attempt that stands in the way of this one's claim.</summary>
    public Attempt? FindBlocker()
    {
        foreach (var other in arena.Attempts)
        {
            if (other.Status == RecognizerStatus.Active && other.Excludes(this))
            {
                return other;
            }
        }

        return null;
    }

    /// <summary>Whether an undecided rival has a use for a drag that goes this way.</summary>
    public bool HasRivalFor(Directions way)
    {
        foreach (var other in arena.Attempts)
        {
            if (other.IsUndecided && IsRivalOf(other) && other.Recognizer.Wants(way))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The attempt for which this one's claim is held.</summary>
    public Attempt? FindHolder()
    {
        for (var i = _links.Count - 1; i >= 0; i--)
        {
            var (other, ties) = _links[i];
            if ((other.IsUndecided && (ties & Ties.Holding) != 0)
                || (other.Status == RecognizerStatus.Active && (ties & Ties.QueuesBehind) != 0))
            {
                return other;
            }
        }

        return null;
    }

    /// <summary>A declared leader that has no attempt under way, so that this one can never claim.</summary>
    public Recognizer? FindAbsentLeader()
    {
        foreach (var leader in Recognizer.Relations.Leaders)
        {
            if (!Follows(leader))
            {
                return leader;
            }
        }

        return null;
    }

    private (int, int, long) Rank => (-Depth, Recognizer.IsNative ? 0 : -Math.Max(1, Recognizer.TapRank), Recognizer.Order);

    private bool Outtaps(Attempt other) => other.Recognizer.TapRank > 0 && Recognizer.TapRank > other.Recognizer.TapRank;

    private bool Excludes(Attempt other) =>
        other.Is(Ties.WaitsFor, this) || (IsRivalOf(other) && !other.Is(Ties.TakesOverFrom, this));

    private bool IsRivalOf(Attempt other) => other != this && SharesPointerWith(other) && !IsFriendOf(other);

    private bool SharesPointerWith(Attempt other)
    {
        foreach (var own in _tenures)
        {
            foreach (var (tenure, term, since) in other._tenures)
            {
                if (own.Tenure == tenure && own.Term == term && since < _finishedAt && own.Since < other._finishedAt)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool Follows(Recognizer leader)
    {
        foreach (var (other, ties) in _links)
        {
            if (other.Recognizer == leader && (ties & Ties.After) != 0 && other.Status != RecognizerStatus.Idle)
            {
                return true;
            }
        }

        return false;
    }

    private void Add(Ties ties, Attempt other)
    {
        if (IndexOf(other) is >= 0 and var i)
        {
            _links[i] = (other, _links[i].Ties | ties);
        }
        else if (ties != Ties.None)
        {
            _links.Add((other, ties));
            other._links.Add((this, Ties.None));
        }
    }

    /// <summary>
    /// Null unless this is held back by the goal, however indirectly. Otherwise a link on that way which is not firm, if any.
    /// </summary>
    private (Attempt? From, int Link)? FindLooseLink(Attempt goal, long search)
    {
        _lastSearch = search;
        for (var i = 0; i < _links.Count; i++)
        {
            var (other, ties) = _links[i];
            var rest = (ties & Ties.Holding) == 0 ? null
                : other == goal ? (null, 0)
                : other._lastSearch != search ? other.FindLooseLink(goal, search) : null;
            if (rest is not null)
            {
                return (ties & Ties.Firm) == 0 ? (this, i) : rest;
            }
        }

        return null;
    }

    private int IndexOf(Attempt other)
    {
        for (var i = 0; i < _links.Count; i++)
        {
            if (_links[i].Other == other)
            {
                return i;
            }
        }

        return -1;
    }
}
