namespace Tactus;

/// <summary>Tells the recognizers that hold a pointer what it does.</summary>
/// <remarks>
/// Hooks and handlers run inside these loops and may withdraw any attempt, but the arena's list only changes in
/// <see cref="Arena.Open"/> and <see cref="Arena.Settle"/>, which no loop over it calls.
/// </remarks>
internal sealed class PointerRouter
{
    // A pen that hovers is never quite still, but not every host is told when it leaves.
    private static readonly TimeSpan PenLingers = TimeSpan.FromMilliseconds(500);

    // A finger that has not stirred for so long may have left without the host being told.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(10);

    private readonly GestureEngine _engine;
    private readonly Arena _arena;
    private (long Id, PointerClaim Claim) _lastLift;
    private TimeSpan? _penHeardAt;

    public PointerRouter(GestureEngine engine, Arena arena)
    {
        (_engine, _arena) = (engine, arena);
        Joiner = new Joiner(engine, arena, Pointers);
        HoverAndWheel = new HoverAndWheel(engine, arena, Pointers, this);
    }

    public PointerTable Pointers { get; } = new();

    public Joiner Joiner { get; }

    public HoverAndWheel HoverAndWheel { get; }

    /// <summary>Whether a move has been reported that recognizers have not seen.</summary>
    public bool HasMoves { get; private set; }

    /// <summary>Notes a move, or the move that an up implies, in the open frame.</summary>
    public void Report(in PointerSample sample)
    {
        if (Pointers.Find(sample.Id, PointerRole.Contact) is { } contact
            && (sample.Phase == PointerPhase.Move || sample.Position != contact.ReportedPosition))
        {
            contact.Report(sample);
            Pointers.Find(sample.Id, PointerRole.Hover)?.Report(sample);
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
        foreach (var pointer in Pointers.All)
        {
            pointer.CloseFrame();
        }

        foreach (var attempt in _arena.Attempts)
        {
            if (attempt.IsOpen)
            {
                attempt.Recognizer.Follow();
            }
        }

        _arena.Settle();
    }

    /// <summary>Acts on any sample but a move. The frame's moves have been shown.</summary>
    public void Apply(in PointerSample sample, GestureElement? target)
    {
        if (sample.Kind == PointerKind.Pen)
        {
            NotePen(sample);
        }

        switch (sample.Phase)
        {
            case PointerPhase.Down:
                _lastLift = default;
                Cancel(Pointers.Find(sample.Id, PointerRole.Contact), CancelReason.InputLost);
                HoverAndWheel.EndWheels(TimeSpan.MaxValue);
                CancelSilentInTheWayOf(target);
                Land(PointerRole.Contact, sample, target);
                break;
            case PointerPhase.Up when Pointers.Find(sample.Id, PointerRole.Contact) is { } contact:
                Lift(contact, sample);
                _lastLift = (sample.Id, contact.Tenure.ToClaim(isWanted: false));

                // A mouse or pen is still there after its lift; a finger is not.
                if (contact.Landing.Kind == PointerKind.Touch && Pointers.Find(sample.Id, PointerRole.Hover) is { } finger)
                {
                    Lift(finger, sample);
                }

                break;
            case PointerPhase.Cancel:
                Cancel(Pointers.Find(sample.Id, PointerRole.Contact), sample.CancelReason);
                Cancel(Pointers.Find(sample.Id, PointerRole.Hover), sample.CancelReason);
                break;
            case PointerPhase.Hover:
                Cancel(Pointers.Find(sample.Id, PointerRole.Contact), CancelReason.InputLost);
                HoverAndWheel.Hover(sample, target);
                break;
            case PointerPhase.Scroll or PointerPhase.Magnify or PointerPhase.Rotate:
                HoverAndWheel.Wheel(sample.AsWheelMeans(), target);
                break;
        }
    }

    /// <summary>See <see cref="GestureEngine.ClaimOn"/>.</summary>
    public PointerClaim ClaimOn(long id, PointerPhase phase)
    {
        var isWheel = phase is PointerPhase.Scroll or PointerPhase.Magnify or PointerPhase.Rotate;
        if ((isWheel ? Pointers.Find(id, PointerRole.Wheel, phase) : Pointers.Find(id, PointerRole.Contact)) is not { } pointer)
        {
            return !isWheel && _lastLift.Id == id ? _lastLift.Claim : PointerClaim.None;
        }

        var isWanted = false;
        foreach (var attempt in _arena.Attempts)
        {
            isWanted |= attempt is { IsUndecided: true, Recognizer: { IsPassive: false } recognizer }
                && (!recognizer.IsNative || recognizer.IsDriven)
                && recognizer.Holds(attempt, pointer)
                && !recognizer.LacksPointers;
        }

        return pointer.Tenure.ToClaim(isWanted && !isWheel);
    }

    /// <summary>Shows a move in a frame of its own.</summary>
    public void MoveAtOnce(Pointer pointer, in PointerSample sample)
    {
        pointer.Report(sample);
        HasMoves = true;
        ShowMoves();
    }

    public Pointer Land(PointerRole role, in PointerSample sample, GestureElement? target)
    {
        var pointer = Pointers.Create(role, sample);
        pointer.LandOn(target, _engine.Root);
        if (role == PointerRole.Contact && sample.Kind == PointerKind.Touch && IsPenNear())
        {
            Joiner.Exclude(pointer, AbsenceReason.Palm);
            pointer.Ignore();
        }
        else
        {
            Joiner.Join(pointer);
        }

        Pointers.Add(pointer);
        return pointer;
    }

    public void Lift(Pointer pointer, in PointerSample sample)
    {
        CatchUp(pointer);
        foreach (var attempt in _arena.Attempts)
        {
            if (attempt.Recognizer.Holds(attempt, pointer))
            {
                attempt.Recognizer.Lift(pointer, sample);
            }
        }

        Forget(pointer);
    }

    // A finger that moves and lifts while the others rest was not ahead of them, and its move counts.
    private void CatchUp(Pointer lifting)
    {
        var isAny = false;
        foreach (var attempt in _arena.Attempts)
        {
            if (attempt.Recognizer.Holds(attempt, lifting) && attempt.Recognizer.Pointers.NoteLift(lifting, _arena.Now))
            {
                attempt.Recognizer.CatchUp();
                isAny = true;
            }
        }

        if (isAny)
        {
            _arena.Settle();
        }
    }

    // A silent pointer that holds a gesture elsewhere, as a thumb holds a game's button, is in nobody's way and stays.
    private void CancelSilentInTheWayOf(GestureElement? target)
    {
        for (var i = Pointers.All.Length - 1; i >= 0 && target is not null; i--)
        {
            if (Pointers.All[i] is { Role: PointerRole.Contact, Landing.Kind: not PointerKind.Mouse } pointer
                && _arena.Now - pointer.Seen.Time >= LongestSilence && IsInTheWay(pointer, target))
            {
                Cancel(pointer, CancelReason.InputLost);
            }
        }
    }

    private bool IsInTheWay(Pointer pointer, GestureElement target)
    {
        var (isBusyElsewhere, isHeldHere) = (false, false);
        foreach (var attempt in _arena.Attempts)
        {
            if (attempt.Recognizer is { Element: { } element } recognizer && recognizer.Holds(attempt, pointer))
            {
                isHeldHere |= target.IsWithin(element) && !recognizer.IsPassive;
                isBusyElsewhere |= !target.IsWithin(element) && attempt.Status == RecognizerStatus.Active;
            }
        }

        return isHeldHere || !isBusyElsewhere;
    }

    private bool IsPenNear() =>
        _engine.Settings.IgnoresTouchNearPen && (_arena.Now - _penHeardAt < PenLingers || Pointers.HasContactOf(PointerKind.Pen));

    private void NotePen(in PointerSample sample)
    {
        _penHeardAt = _arena.Now;
        if (_engine.Settings.IgnoresTouchNearPen && sample.Phase is PointerPhase.Down or PointerPhase.Hover)
        {
            foreach (var pointer in Pointers.All)
            {
                if (pointer is { Role: PointerRole.Contact, Landing.Kind: PointerKind.Touch })
                {
                    Withdraw(pointer, CancelReason.Palm);
                    pointer.Ignore();
                }
            }

            _arena.Settle();
        }
    }

    private void Cancel(Pointer? pointer, CancelReason reason)
    {
        if (pointer is null)
        {
            return;
        }

        if (reason == CancelReason.Scrolled)
        {
            AwardToScrolling(pointer);
        }

        Withdraw(pointer, reason);
        Forget(pointer);
    }

    // The toolkit has not broken the contest off: its scrolling has won it.
    private void AwardToScrolling(Pointer pointer)
    {
        Attempt? winner = null;
        foreach (var attempt in _arena.Attempts)
        {
            if (attempt.Recognizer.Genre == Genre.Scroll && attempt.Recognizer.Holds(attempt, pointer) && winner?.ClaimedAt is null)
            {
                winner = attempt.ClaimedAt is not null ? attempt : winner ?? attempt;
            }
        }

        winner?.Recognizer.ClaimAndFinish();
        _arena.Settle();
    }

    private void Withdraw(Pointer pointer, CancelReason reason)
    {
        foreach (var attempt in _arena.Attempts)
        {
            if (attempt.Recognizer.Holds(attempt, pointer))
            {
                _arena.Withdraw(attempt, GestureFailure.For(reason));
            }
        }
    }

    private void Forget(Pointer pointer)
    {
        Pointers.Remove(pointer);
        _arena.Settle();
    }
}
