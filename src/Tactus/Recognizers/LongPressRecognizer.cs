namespace Tactus;

/// <summary>A press that is held within slop. Once begun it follows its fingers anywhere, and ignores further ones.</summary>
public sealed class LongPressRecognizer : ContinuousRecognizer
{
    private TimeSpan _heldSince;

    /// <summary>How many fingers hold. 1 by default.</summary>
    public int PointerCount { get; set => SetOption(ref field, Check.AtLeast(value, 1)); } = 1;

    /// <summary>How long they hold, from zero up, or null for <see cref="Thresholds.LongPressDuration"/>.</summary>
    public TimeSpan? Duration { get; set => SetOption(ref field, value is { Ticks: not 0 } delay ? Check.Delay(delay) : value); }

    /// <summary>
    /// How far a finger may stray, or null, the default, for <see cref="Thresholds.Slop"/>. A rival that drags keeps its own.
    /// </summary>
    public double? Slop { get; set => SetOption(ref field, value is { } px ? Check.NotNegative(px) : null); }

    /// <inheritdoc/>
    protected override Movements WantedMovements => PointerCount > 1 ? Movements.MultiTouch : Movements.None;

    internal override Measures Measures => Measures.Velocity;

    private TimeSpan Needed => Duration ?? Thresholds.LongPressDuration;

    /// <inheritdoc/>
    protected override bool Admits(in PointerSample sample) => !HasBegun;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample)
    {
        _heldSince = Now;
        if (Pointers.Count > PointerCount)
        {
            FailForCount(Pointers.Count, PointerCount);
        }
        else if (Pointers.Count == PointerCount && Needed == TimeSpan.Zero)
        {
            Begin();
        }
        else if (Pointers.Count == PointerCount)
        {
            SetDeadline(Needed);
        }
    }

    /// <inheritdoc/>
    protected override void OnMove()
    {
        if (!HasBegun)
        {
            FailIfDrifted(Slop);
        }
    }

    /// <inheritdoc/>
    protected override void OnDeadline() => Begin();

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample)
    {
        if (HasBegun)
        {
            End();
        }
        else
        {
            FailForLift(PointerCount, new("lifted after", (Now - _heldSince).TotalMilliseconds, Needed.TotalMilliseconds, "ms"));
        }
    }
}
