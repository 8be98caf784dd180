using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Watches the pointers on an element for one gesture. To write your own, derive from <see cref="DiscreteRecognizer"/> or
/// <see cref="ContinuousRecognizer"/> and override the <c>On…</c> methods that you need.
/// </summary>
/// <remarks>
/// No attempt can get stuck: when its last pointer lifts and it has set no deadline, it ends if it has claimed and fails with
/// <see cref="FailureReason.LiftedEarly"/> if not. One whose <c>On…</c> method throws is cancelled,
/// and so is one whose options are changed.
/// </remarks>
public abstract partial class Recognizer
{
    /// <summary>What explanations and traces call this recognizer.</summary>
    public string? Name { get; set; }

    /// <summary>The element that it is on, if any.</summary>
    public GestureElement? Element { get; private set; }

    /// <summary>Whether it takes part. Disabling cancels or fails what it has under way.</summary>
    public bool IsEnabled
    {
        get;
        set
        {
            field = value;
            if (!value)
            {
                Withdraw(CancelReason.Disabled)?.Flush();
            }
        }
    } = true;

    /// <summary>The devices that it accepts. All by default.</summary>
    public PointerKinds Kinds { get; set => SetOption(ref field, value); } = PointerKinds.All;

    /// <summary>
    /// Whether pointers of different kinds may make one gesture together. By default they may not, so that a palm does not join
    /// a pen: the later kind stays out, except that a pen replaces touches which have not begun anything.
    /// </summary>
    public bool MixesKinds { get; set => SetOption(ref field, value); }

    /// <summary>The buttons that it accepts. Only the primary by default.</summary>
    public PointerButtons Buttons { get; set => SetOption(ref field, value); } = PointerButtons.Primary;

    /// <summary>The buttons that it accepts of a mouse alone. Null, the default, leaves them to <see cref="Buttons"/>.</summary>
    public PointerButtons? MouseButtons { get; set => SetOption(ref field, value); }

    /// <summary>
    /// Whether it competes with the toolkit's control under the pointer, such as a button, and cancels it by winning.
    /// If false, both act. True by default.
    /// </summary>
    public bool CancelsControl { get; set => SetOption(ref field, value); } = true;

    /// <summary>Asked about each pointer as it lands. False keeps that pointer from this recognizer.</summary>
    public Func<PointerSample, bool>? ShouldReceive { get; set; }

    /// <summary>Asked just before it would win, with the event that it would deliver. False fails it.</summary>
    public Func<GestureEvent, bool>? ShouldBegin { get; set; }

    /// <summary>Where its oldest attempt stands.</summary>
    public RecognizerStatus Status => Attempts is [var oldest, ..] ? oldest.Status : RecognizerStatus.Idle;

    /// <summary>All of its events, whatever their state.</summary>
    public Signal<GestureEvent> Events => EventRelay ??= new();

    /// <summary>Each attempt that came to nothing, and why.</summary>
    public Signal<GestureFailure> Failed => FailureRelay ??= new();

    /// <summary>The movements that it competes for, for a host that must tell its toolkit before any pointer lands.</summary>
    /// <remarks>A follower competes for none, since its leader has won the pointer by then.</remarks>
    public Movements Movements => IsEnabled && !IsPassive && !IsFollower ? WantedMovements : Movements.None;

    /// <summary>The movements of which its gesture is made. Every way of dragging by default.</summary>
    protected virtual Movements WantedMovements => Movements.Horizontal | Movements.Vertical | Movements.MultiTouch;

    /// <summary>Whether it only observes: it never wins or loses, and nobody waits for it.</summary>
    protected internal virtual bool IsPassive => false;

    /// <summary>The pointers of the current attempt.</summary>
    protected internal PointerGroup Pointers => field ??= new PointerGroup(Measures);

    /// <summary>The thresholds for the kind of pointer that started the current attempt.</summary>
    protected Thresholds Thresholds { get => field ??= new(); private set; }

    /// <summary>The engine's time, during an attempt.</summary>
    protected TimeSpan Now => OpenAttempt?.Arena.Now ?? TimeSpan.Zero;

    /// <summary>Cancels or fails what it has under way. The pointers that are down do not come back to it.</summary>
    public void Cancel() => Withdraw(CancelReason.Requested)?.Flush();

    /// <summary>The name, or else the type's.</summary>
    public override string ToString() => Name ?? GetType().Name;

    /// <summary>Whether wheel and trackpad samples of this phase can drive the gesture. None can by default.</summary>
    protected virtual bool AdmitsWheel(PointerPhase phase) => false;

    /// <summary>
    /// Whether a further pointer joins the attempt under way, as all do by default. If this fails the attempt, the pointer
    /// starts the next one instead.
    /// </summary>
    protected virtual bool Admits(in PointerSample sample) => true;

    /// <summary>An attempt starts, and its first pointer is about to land: forget the last one.</summary>
    protected virtual void OnStart()
    {
    }

    /// <summary>A pointer has joined <see cref="Pointers"/>.</summary>
    protected virtual void OnDown(in PointerSample sample)
    {
    }

    /// <summary>Some of <see cref="Pointers"/> have moved. Called once a frame, with all of its moves in.</summary>
    protected virtual void OnMove()
    {
    }

    /// <summary>A pointer has left <see cref="Pointers"/>.</summary>
    protected virtual void OnUp(in PointerSample sample)
    {
    }

    /// <summary>The time given to <see cref="SetDeadline"/> has passed.</summary>
    protected virtual void OnDeadline()
    {
    }

    /// <summary>Sets the field behind an option. If that changes it, what is under way is cancelled.</summary>
    protected void SetOption<T>(ref T field, T value)
    {
        if (!EqualityComparer<T>.Default.Equals(field, value))
        {
            field = value;
            Withdraw(CancelReason.OptionChanged)?.Flush();
        }
    }

    /// <summary>Has <see cref="OnDeadline"/> called after a delay above zero, in place of any earlier deadline. Null clears it.</summary>
    protected void SetDeadline(TimeSpan? delay) =>
        OpenAttempt?.Deadline = delay is { } value ? Now + Check.Delay(value, nameof(delay)) : null;

    /// <summary>Gives up the current attempt, if there is one. If it has begun, it is cancelled.</summary>
    protected void Fail(FailureReason reason, Measurement? measurement = null) =>
        Fail(new GestureFailure { Reason = reason, Measurement = measurement });

    private protected void Fail(in GestureFailure failure)
    {
        if (OpenAttempt is { Arena: var arena } attempt)
        {
            SitsOut = failure.Reason == FailureReason.TooManyPointers;
            arena.Withdraw(attempt, failure);
            arena.Flush();
        }
    }

    private protected static Movements MovementsOf(Directions directions) =>
        ((directions & (Directions.Left | Directions.Right)) != 0 ? Movements.Horizontal : Movements.None)
        | ((directions & (Directions.Up | Directions.Down)) != 0 ? Movements.Vertical : Movements.None);

    /// <summary>Fails if a pointer has gone past slop, or past a slop of the recognizer's own.</summary>
    private protected void FailIfDrifted(double? slop = null)
    {
        if ((slop ?? Thresholds.Slop) is var limit && Pointers.Drift > limit)
        {
            Fail(FailureReason.MovedTooFar, new("moved", Pointers.Drift, limit, "px"));
        }
    }

    private protected void FailForCount(int count, int wanted) => Fail(
        count > wanted ? FailureReason.TooManyPointers : FailureReason.TooFewPointers,
        new("had", count, wanted, count == 1 ? "pointer" : "pointers"));

    /// <summary>Fails on a lift: for want of pointers if there never were enough, or else for falling short.</summary>
    private protected void FailForLift(int pointersNeeded, Measurement reached)
    {
        if (Pointers.PeakCount < pointersNeeded)
        {
            FailForCount(Pointers.PeakCount, pointersNeeded);
        }
        else
        {
            Fail(FailureReason.LiftedEarly, reached);
        }
    }

    private protected Signal<GestureEvent> EventsIn(GestureState state) => new StateSignal(Events, state);
}
