namespace Tactus;

/// <summary>Joins a pointer to the recognizers under it, and says why any of them stays out.</summary>
internal sealed class Joiner(GestureEngine engine, Arena arena, PointerTable pointers)
{
    private readonly List<(Recognizer Recognizer, GestureElement Element, int Depth)> _candidates = [];

    public void Join(Pointer pointer)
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

    /// <summary>Only says, of each recognizer that would have been offered a pointer, why it is not.</summary>
    public void Exclude(Pointer pointer, AbsenceReason reason)
    {
        foreach (var recognizer in pointer.Path.SelectMany(element => element.Recognizers).Where(each => each.Concerns(pointer))
            .ToList())
        {
            IsExcused(recognizer, pointer, reason);
        }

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
            recognizer.SitsOut = recognizer.SitsOut && pointers.AreOn(element);
            if (!recognizer.Concerns(pointer) || IsExcused(recognizer, pointer, recognizer.FindExcuse(pointer, arena)))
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
        foreach (var kept in pointers.All)
        {
            if (first.Role == PointerRole.Contact && kept.KeptBy.Remove(recognizer) && kept.Path.Contains(recognizer.Element!)
                && recognizer.Mixes(kept.Landing.Kind, first.Landing.Kind))
            {
                Enlist(recognizer, kept);
            }
        }
    }

    private void Enlist(Recognizer recognizer, Pointer pointer)
    {
        // A pointer that lands on two running gestures which are rivals goes to the first in line.
        foreach (var other in recognizer.OpenAttempt?.Status == RecognizerStatus.Active ? arena.Attempts : [])
        {
            if (recognizer.OpenAttempt is { } attempt && other != attempt && other.Recognizer.Holds(other, pointer)
                && Arena.WouldClash(attempt, other) && IsExcused(recognizer, pointer, AbsenceReason.Busy))
            {
                return;
            }
        }

        foreach (var other in arena.AttemptsRelatedTo(recognizer))
        {
            if (recognizer.OpenAttempt is { } attempt && other != attempt && other.Recognizer.Holds(other, pointer))
            {
                Arena.Introduce(attempt, other);
            }
        }

        recognizer.Take(pointer);
    }
}
