using System.Runtime.InteropServices;

namespace Tactus;

/// <summary>Keeps the pointers, joins each to the recognizers under it, and tells those what it does.</summary>
/// <remarks>
/// Hooks and handlers run inside these loops and may withdraw any attempt, but the arena's list only changes in
/// <see cref="Arena.Open"/> and <see cref="Arena.Settle"/>, which no loop over it calls.
/// </remarks>
internal sealed class PointerRouter(GestureEngine engine, Arena arena)
{
    private readonly List<Pointer> _pointers = [];
    private readonly Stack<Pointer> _pool = new();
    private readonly List<(Recognizer Recognizer, GestureElement Element, int Depth)> _candidates = [];
    private (long Id, PointerClaim Claim) _lastLift;

    public IReadOnlyList<Pointer> Pointers => _pointers;

    /// <summary>Whether a move has been reported that recognizers have not seen.</summary>
    public bool HasMoves { get; private set; }

    public TimeSpan? NextQuiet
    {
        get
        {
            TimeSpan? next = null;
            foreach (var pointer in CollectionsMarshal.AsSpan(_pointers))
            {
                next = Deadline.Earlier(next, pointer.QuietAt);
            }

            return next;
        }
    }

    /// <summary>Notes a move, or the move that an up implies, in the open frame.</summary>
    public void Report(in PointerSample sample)
    {
        if (Find(sample.Id, PointerRole.Contact) is { } contact
            && (sample.Phase == PointerPhase.Move || sample.Position != contact.ReportedPosition))
        {
            contact.Report(sample);
            Find(sample.Id, PointerRole.Hover)?.Report(sample);
            HasMoves = true;
        }
    }

    /// <summary>Shows every recognizer the whole frame, and only then settles their claims.</summary>
    public void ShowMoves()
    {
        if (!HasMoves)
        {
            return;
        }

        HasMoves = false;
        foreach (var pointer in CollectionsMarshal.AsSpan(_pointers))
        {
            pointer.CloseFrame();
        }

        foreach (var attempt in arena.Attempts)
        {
            if (attempt.IsOpen)
            {
                attempt.Recognizer.Follow();
            }
        }

        arena.Settle();
    }

    /// <summary>Acts on any sample but a move. The frame's moves have been shown.</summary>
    public void Apply(in PointerSample sample, GestureElement? target)
    {
        switch (sample.Phase)
        {
            case PointerPhase.Down:
                _lastLift = default;
                Cancel(Find(sample.Id, PointerRole.Contact));
                EndWheels(TimeSpan.MaxValue);
                Land(PointerRole.Contact, sample, target);
                break;
            case PointerPhase.Up when Find(sample.Id, PointerRole.Contact) is { } contact:
                Lift(contact, sample);
                _lastLift = (sample.Id, contact.Tenure.ToClaim(isWanted: false));

                // A mouse or pen is still there after its lift; a finger is not.
                if (contact.Landing.Kind == PointerKind.Touch && Find(sample.Id, PointerRole.Hover) is { } finger)
                {
                    Lift(finger, sample);
                }

                break;
            case PointerPhase.Cancel:
                Cancel(Find(sample.Id, PointerRole.Contact));
                Cancel(Find(sample.Id, PointerRole.Hover));
                break;
            case PointerPhase.Hover:
                Cancel(Find(sample.Id, PointerRole.Contact));
                Hover(sample, target);
                break;
            case PointerPhase.Scroll or PointerPhase.Magnify or PointerPhase.Rotate:
                Wheel(sample.AsWheelMeans(), target);
                break;
        }
    }

    public void EndWheels(TimeSpan quietBy)
    {
        for (var i = _pointers.Count - 1; i >= 0; i--)
        {
            if (_pointers[i].QuietAt <= quietBy)
            {
                Lift(_pointers[i], _pointers[i].Sample with { Time = arena.Now });
            }
        }
    }

    /// <summary>See <see cref="GestureEngine.ClaimOn"/>.</summary>
    public PointerClaim ClaimOn(long id, PointerPhase phase)
    {
        var isWheel = phase is PointerPhase.Scroll or PointerPhase.Magnify or PointerPhase.Rotate;
        if ((isWheel ? Find(id, PointerRole.Wheel, phase) : Find(id, PointerRole.Contact)) is not { } pointer)
        {
            return !isWheel && _lastLift.Id == id ? _lastLift.Claim : PointerClaim.None;
        }

        var isWanted = false;
        foreach (var attempt in arena.Attempts)
        {
            isWanted |= attempt is { IsUndecided: true, Recognizer: { IsNative: false, IsPassive: false } recognizer }
                && recognizer.Holds(attempt, pointer)
                && !recognizer.LacksPointers;
        }

        return pointer.Tenure.ToClaim(isWanted && !isWheel);
    }

    private void Hover(in PointerSample sample, GestureElement? target)
    {
        var pointer = Find(sample.Id, PointerRole.Hover);
        if (pointer is null || target is null)
        {
            if (pointer is not null)
            {
                Lift(pointer, sample);
            }
            else if (target is not null)
            {
                Land(PointerRole.Hover, sample, target);
            }

            return;
        }

        pointer.LandOn(target, engine.Root);
        foreach (var attempt in arena.Attempts)
        {
            if (attempt.Recognizer.Holds(attempt, pointer) && !pointer.Path.Contains(attempt.Recognizer.Element!))
            {
                attempt.Recognizer.Lift(pointer, sample);
            }
        }

        Move(pointer, sample);
        Join(pointer);
    }

    private void Wheel(in PointerSample sample, GestureElement? target)
    {
        var pointer = Find(sample.Id, PointerRole.Wheel, sample.Phase) ?? Land(PointerRole.Wheel, sample, target);
        pointer.QuietAt = arena.Now + engine.Settings.WheelTimeout;
        Move(pointer, sample);
    }

    private void Move(Pointer pointer, in PointerSample sample)
    {
        pointer.Report(sample);
        HasMoves = true;
        ShowMoves();
    }

    private Pointer Land(PointerRole role, in PointerSample sample, GestureElement? target)
    {
        var pointer = _pool.TryPop(out var spare) ? spare : new Pointer();
        pointer.Start(role, sample);
        pointer.LandOn(target, engine.Root);
        Join(pointer);
        _pointers.Add(pointer);
        return pointer;
    }

    private void Join(Pointer pointer)
    {
        FindCandidates(pointer);

        // A press that is too far away to continue a multi-tap fails it. Whoever waited goes first, and then it joins afresh.
        for (var i = 0; i < _candidates.Count; i++)
        {
            var recognizer = _candidates[i].Recognizer;
            if (!recognizer.HasRoomFor(pointer) && IsExcused(recognizer, pointer, AbsenceReason.Busy))
            {
                _candidates.RemoveAt(i--);
            }
        }

        arena.Settle();
        foreach (var (recognizer, element, depth) in _candidates)
        {
            if (recognizer.IsEnabled && recognizer.Element == element && element.IsWithin(engine.Root))
            {
                if (recognizer.OpenAttempt is null)
                {
                    Open(recognizer, depth, pointer);
                }

                Enlist(recognizer, pointer);
            }
        }

        _candidates.Clear();
        arena.Settle();
    }

    private void FindCandidates(Pointer pointer)
    {
        for (var level = 0; level < pointer.Path.Count; level++)
        {
            var element = pointer.Path[level];
            for (var i = 0; i < element.Recognizers.Count; i++)
            {
                _candidates.Add((element.Recognizers[i], element, pointer.Path.Count - level));
            }
        }

        // Hooks are asked from the copy, since they may add and remove recognizers.
        for (var i = 0; i < _candidates.Count; i++)
        {
            var (recognizer, element, _) = _candidates[i];
            recognizer.SitsOut = recognizer.SitsOut && IsTouched(element);
            if (!recognizer.Concerns(pointer, arena) || IsExcused(recognizer, pointer, recognizer.FindExcuse(pointer, arena)))
            {
                _candidates.RemoveAt(i--);
            }
        }
    }

    private bool IsExcused(Recognizer recognizer, Pointer pointer, AbsenceReason? excuse)
    {
        // A hovering pointer asks again with every move.
        if (excuse is { } reason && pointer.Role != PointerRole.Hover)
        {
            arena.Outbox.Post(new GestureAbsence { Recognizer = recognizer, Reason = reason, Sample = pointer.Sample });
        }

        return excuse is not null;
    }

    private void Open(Recognizer recognizer, int depth, Pointer first)
    {
        recognizer.Start(arena.Open(recognizer, depth), engine.Settings.For(first.Landing.Kind));
        foreach (var kept in _pointers)
        {
            if (first.Role == PointerRole.Contact && kept.KeptBy.Remove(recognizer) && kept.Path.Contains(recognizer.Element!))
            {
                Enlist(recognizer, kept);
            }
        }
    }

    private void Enlist(Recognizer recognizer, Pointer pointer)
    {
        // A pointer that lands on two running gestures which are rivals goes to the first in line.
        foreach (var other in arena.Attempts)
        {
            if (recognizer.OpenAttempt is { } attempt && other != attempt && other.Recognizer.Holds(other, pointer)
                && arena.WouldClash(attempt, other) && IsExcused(recognizer, pointer, AbsenceReason.Busy))
            {
                return;
            }
        }

        foreach (var other in arena.Attempts)
        {
            if (recognizer.OpenAttempt is { } attempt && other != attempt && other.Recognizer.Holds(other, pointer))
            {
                arena.SharePointer(attempt, other);
            }
        }

        recognizer.Take(pointer);
    }

    private void Lift(Pointer pointer, in PointerSample sample)
    {
        foreach (var attempt in arena.Attempts)
        {
            if (attempt.Recognizer.Holds(attempt, pointer))
            {
                attempt.Recognizer.Lift(pointer, sample);
            }
        }

        Forget(pointer);
    }

    private void Cancel(Pointer? pointer)
    {
        if (pointer is null)
        {
            return;
        }

        foreach (var attempt in arena.Attempts)
        {
            if (attempt.Recognizer.Holds(attempt, pointer))
            {
                arena.Withdraw(attempt, new GestureFailure { Reason = FailureReason.Cancelled });
            }
        }

        Forget(pointer);
    }

    private void Forget(Pointer pointer)
    {
        _pointers.Remove(pointer);
        pointer.Path.Clear();
        pointer.KeptBy.Clear();
        _pool.Push(pointer);
        arena.Settle();
    }

    private bool IsTouched(GestureElement element)
    {
        foreach (var pointer in CollectionsMarshal.AsSpan(_pointers))
        {
            if (pointer.Role == PointerRole.Contact && pointer.Path.Contains(element))
            {
                return true;
            }
        }

        return false;
    }

    private Pointer? Find(long id, PointerRole role, PointerPhase? phase = null)
    {
        foreach (var pointer in CollectionsMarshal.AsSpan(_pointers))
        {
            if (pointer.Role == role && pointer.Id == id && (phase is null || pointer.Landing.Phase == phase))
            {
                return pointer;
            }
        }

        return null;
    }
}
