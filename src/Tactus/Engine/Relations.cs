using Tactus.Signals;

namespace Tactus;

/// <summary>How one attempt stands towards another.</summary>
[Flags]
internal enum Ties
{
    None = 0,
    SimultaneousWith = 1,
    WaitsFor = 2,
    TakesOverFrom = 4,
    After = 8,

    /// <summary>The other is a finished attempt, of the same recognizer or of an awaited one, whose events must come first.</summary>
    QueuesBehind = 16,

    /// <summary>It holds back by a declaration, and not only by a predicate's answer.</summary>
    Firm = 32,

    /// <summary>Its predicates have answered about the other, which they do once.</summary>
    WasAskedAbout = 64,

    /// <summary>The ties that hold a claim back. They never form a cycle.</summary>
    Holding = WaitsFor | After | QueuesBehind,
}

/// <summary>What one recognizer has declared about others.</summary>
internal sealed class Relations(Recognizer owner)
{
    private readonly List<(Ties Tie, Func<Recognizer, bool> Predicate, bool Inbound)> _predicates = [];

    // Weak, or a list that names a row's recognizer would keep that row alive.
    private readonly List<(Ties Tie, WeakReference<Recognizer> Other)> _declared = [];

    /// <summary>Held strongly: a follower stays a follower when its leader is gone.</summary>
    public List<Recognizer> Leaders { get; } = [];

    public IEnumerable<(Ties Tie, Recognizer Other)> Declared
    {
        get
        {
            foreach (var (tie, reference) in _declared)
            {
                if (reference.TryGetTarget(out var other))
                {
                    yield return (tie, other);
                }
            }
        }
    }

    public bool HasDeclared => _declared.Count > 0;

    public bool HasPredicates => _predicates.Count > 0;

    public void Declare(Ties tie, Recognizer other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if ((tie & Ties.Holding) != 0 && FindChain(other) is { } chain)
        {
            throw new InvalidOperationException($"These would wait for each other for ever: {owner} -> {chain}.");
        }

        if (other != owner && (Towards(other) & tie) == 0)
        {
            _declared.RemoveAll(declared => !declared.Other.TryGetTarget(out _));
            _declared.Add((tie, new(other)));
            TellArena();
            if (tie == Ties.After)
            {
                Leaders.Add(other);
            }
        }
    }

    public void Forget(Predicate<Recognizer> match)
    {
        _declared.RemoveAll(declared => !declared.Other.TryGetTarget(out var other) || match(other));
        Leaders.RemoveAll(match);
    }

    /// <summary>An inbound predicate picks those who have the tie towards the owner.</summary>
    public void Declare(Ties tie, Func<Recognizer, bool> predicate, bool inbound)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        _predicates.Add((tie, predicate, inbound));
        TellArena();
    }

    public Ties Towards(Recognizer other)
    {
        var ties = Ties.None;
        foreach (var (tie, reference) in _declared)
        {
            ties |= reference.TryGetTarget(out var declared) && declared == other ? tie : Ties.None;
        }

        return ties;
    }

    public Ties Ask(Recognizer other, bool inbound)
    {
        var ties = owner.Implies(other, inbound);
        for (var i = 0; i < _predicates.Count; i++)
        {
            if (_predicates[i].Inbound == inbound && Shelter.Ask(_predicates[i].Predicate, other))
            {
                ties |= _predicates[i].Tie;
            }
        }

        return ties;
    }

    private void TellArena() => owner.Attempts.ForEach(static attempt => attempt.Arena.NoteRelations(attempt));

    /// <summary>Spells out how <paramref name="from"/> is held back by the owner, if it is.</summary>
    private string? FindChain(Recognizer from)
    {
        var remaining = new Stack<(Recognizer At, int Steps)>([(from, 0)]);
        var chain = new List<Recognizer>();
        var seen = new HashSet<Recognizer>();
        while (remaining.TryPop(out var next))
        {
            chain.RemoveRange(next.Steps, chain.Count - next.Steps);
            chain.Add(next.At);
            if (next.At == owner)
            {
                return string.Join(" -> ", chain);
            }

            foreach (var (tie, other) in next.At.Relations.Declared)
            {
                if ((tie & Ties.Holding) != 0 && seen.Add(other))
                {
                    remaining.Push((other, chain.Count));
                }
            }
        }

        return null;
    }
}
