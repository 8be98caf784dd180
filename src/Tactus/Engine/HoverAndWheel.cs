namespace Tactus;

/// <summary>Gives a beginning and an end to the pointers that have no down and no up: those that hover, and wheel bursts.</summary>
internal sealed class HoverAndWheel(GestureEngine engine, Arena arena, PointerTable pointers, PointerRouter router)
{
    /// <summary>When the next burst ends, unless it reports again.</summary>
    public TimeSpan? NextQuiet
    {
        get
        {
            TimeSpan? next = null;
            foreach (var pointer in pointers.All)
            {
                next = Deadline.Earlier(next, pointer.QuietAt);
            }

            return next;
        }
    }

    public void Hover(in PointerSample sample, GestureElement? target)
    {
        switch (pointers.Find(sample.Id, PointerRole.Hover), target)
        {
            case (null, not null):
                router.Land(PointerRole.Hover, sample, target);
                break;
            case ({ } pointer, null):
                router.Lift(pointer, sample);
                break;
            case ({ } pointer, not null):
                HoverOn(target, pointer, sample);
                break;
        }
    }

    public void Wheel(in PointerSample sample, GestureElement? target)
    {
        var pointer = pointers.Find(sample.Id, PointerRole.Wheel, sample.Phase);
        if (pointer?.IsBurstEndedBy(sample) == true)
        {
            router.Lift(pointer, pointer.Sample with { Time = arena.Now });
            pointer = null;
        }

        pointer ??= router.Land(PointerRole.Wheel, sample, target);
        pointer.QuietAt = arena.Now + engine.Settings.WheelTimeout;
        router.MoveAtOnce(pointer, sample);
    }

    public void EndWheels(TimeSpan quietBy)
    {
        for (var i = pointers.All.Length - 1; i >= 0; i--)
        {
            if (pointers.All[i] is var pointer && pointer.QuietAt <= quietBy)
            {
                router.Lift(pointer, pointer.Sample with { Time = arena.Now });
            }
        }
    }

    private void HoverOn(GestureElement target, Pointer pointer, in PointerSample sample)
    {
        pointer.LandOn(target, engine.Root);
        foreach (var attempt in arena.Attempts)
        {
            if (attempt.Recognizer.Holds(attempt, pointer) && !pointer.Path.Contains(attempt.Recognizer.Element!))
            {
                attempt.Recognizer.Lift(pointer, sample);
            }
        }

        router.MoveAtOnce(pointer, sample);
        router.Joiner.Join(pointer);
    }
}
