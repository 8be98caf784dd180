using Tactus.Signals;

namespace Tactus;

/// <summary>The base of gestures that last, such as a pan or a pinch. Once begun, each change of its pointers is an event.</summary>
public abstract class ContinuousRecognizer : Recognizer
{
    /// <summary>The start of each gesture. Exactly one of <see cref="Ended"/> and <see cref="Cancelled"/> follows.</summary>
    public Signal<GestureEvent> Began => field ??= EventsIn(GestureState.Began);

    /// <inheritdoc cref="GestureState.Changed"/>
    public Signal<GestureEvent> Changed => field ??= EventsIn(GestureState.Changed);

    /// <inheritdoc cref="GestureState.Ended"/>
    public Signal<GestureEvent> Ended => field ??= EventsIn(GestureState.Ended);

    /// <inheritdoc cref="GestureState.Cancelled"/>
    public Signal<GestureEvent> Cancelled => field ??= EventsIn(GestureState.Cancelled);

    internal sealed override bool IsContinuous => true;

    /// <summary>Whether <see cref="Begin"/> was called in this attempt, though the claim may still be held.</summary>
    protected bool HasBegun => HasClaimed;

    /// <summary>How far the fingers have moved, held against slop.</summary>
    private protected Measurement Travel => new("lifted after moving", Pointers.Translation.Length, Thresholds.Slop, "px");

    private protected bool MeansPinch => Math.Abs(Pointers.SpanChange) > Thresholds.PinchSlop + Pointers.Doubt
        && (!Thresholds.WeighsIntent || Pointers.Intent.MeansPinch(Pointers.Scale));

    private protected bool MeansTurn => Math.Abs(Pointers.Degrees) > Thresholds.RotateSlopDegrees + Pointers.DoubtDegrees
        && (!Thresholds.WeighsIntent || Pointers.Intent.MeansTurn(Pointers.Degrees));

    /// <summary>Claims the gesture. The engine decides whether and when it wins. Calling it again does nothing.</summary>
    protected void Begin() => Claim(andFinish: false);

    /// <summary>Ends the gesture as it is now, or fails it with <see cref="FailureReason.LiftedEarly"/> if it has not begun.</summary>
    /// <param name="keepPointers">Whether the pointers that are still down join the next attempt.</param>
    protected void End(bool keepPointers = false)
    {
        if (keepPointers && HasBegun)
        {
            Pointers.KeepFor(this);
        }

        Finish();
    }

    /// <summary>The most that was reached, with what outweighed it if that was past its limit and still not enough.</summary>
    private protected Measurement Weighed(Measurement reached) =>
        reached.Value > reached.Limit ? reached with { Amid = Pointers.Intent.Distance } : reached;

    /// <summary>After a landing: what fewer fingers did is no part of a gesture that takes more.</summary>
    private protected void RestartOnceEnough()
    {
        if (Pointers.Count == PointersNeeded)
        {
            Pointers.Restart();
        }
    }

    /// <summary>Begins if a movement runs more along an allowed direction than across it, and fails if not.</summary>
    private protected void BeginIfHeading(Vec2 movement, Directions allowed)
    {
        var veer = Measurement.Veer(movement, allowed, limitDegrees: 45);
        if (veer.Value > veer.Limit)
        {
            Fail(FailureReason.WrongDirection, veer);
        }
        else
        {
            Begin();
        }
    }

    /// <summary>After a lift: ends a gesture that is left with too few pointers, and fails an attempt that is left with none.</summary>
    private protected void EndIfTooFew(Measurement reached, bool keepPointers = false)
    {
        if (HasBegun && Pointers.Count < PointersNeeded)
        {
            End(keepPointers);
        }
        else if (Pointers.Count == 0)
        {
            FailForLift(PointersNeeded, reached);
        }
    }
}
