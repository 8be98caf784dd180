using System.ComponentModel;
using System.Runtime.CompilerServices;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Turns the pointer samples of one element tree into gestures. It has no clock and no threads: a host calls
/// <see cref="Send(PointerSample)"/> for each sample and <see cref="Advance"/> when <see cref="NextDeadline"/> comes,
/// all on one thread.
/// </summary>
/// <remarks>
/// Handlers may call anything here; the call takes effect after the one in progress. If handlers or hooks throw, the engine
/// finishes its work and then rethrows, in an <see cref="AggregateException"/> if there were several.
/// </remarks>
public sealed class GestureEngine
{
    private readonly Queue<Request> _requests = new();
    private readonly Outbox _outbox = new();
    private readonly Arena _arena;
    private readonly PointerRouter _router;
    private readonly Frame _frame;
    private bool _isRunning;
    private bool _hasTime;
    private bool _frameWasCut;

    /// <summary>Creates an engine for the tree below <paramref name="root"/>.</summary>
    public GestureEngine(GestureElement root)
    {
        ArgumentNullException.ThrowIfNull(root);
        Root = root;
        _arena = new Arena(_outbox, Flush);
        _router = new PointerRouter(this, _arena);
        _frame = new Frame(_router);
    }

    private enum Verb
    {
        Send,
        HitTestAndSend,
        Advance,
        CancelPointers,
        Call,
    }

    /// <summary>The element in whose space all positions are.</summary>
    public GestureElement Root { get; }

    /// <summary>The thresholds. A change counts from each recognizer's next attempt.</summary>
    public GestureSettings Settings { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); } = new();

    /// <summary>The latest time seen, or zero before any.</summary>
    public TimeSpan Now => _arena.Now;

    /// <summary>
    /// When the engine next needs <see cref="Advance"/>, or null if only input can change anything. After a move it is
    /// <see cref="Now"/>: other fingers may yet report the same instant, and advancing says that they are all in.
    /// </summary>
    public TimeSpan? NextDeadline => _frame.IsOpen ? Now : Deadline.Earlier(_arena.NextDeadline, _router.HoverAndWheel.NextQuiet);

    /// <summary>Whether no pointer is down and no recognizer has an attempt under way.</summary>
    public bool IsIdle => _arena.Attempts.IsEmpty && !HasPointers;

    /// <summary>The events of every recognizer, each after the recognizer's own subscribers have had it.</summary>
    public Signal<GestureEvent> Events => _outbox.Events;

    /// <summary>The failures of every recognizer.</summary>
    public Signal<GestureFailure> Failures => _outbox.Failures;

    /// <summary>Every claim that was held for some time, at the moment that its wait is over.</summary>
    public Signal<GestureWait> Waits => _outbox.Waits;

    /// <summary>Each recognizer that was under a pointer as it landed, and did not take it.</summary>
    public Signal<GestureAbsence> Absences => _outbox.Absences;

    /// <summary>Each time that the movement of a drag, or of its throw, goes from one mover to another.</summary>
    public Signal<HandOver> HandOvers => _outbox.HandOvers;

    /// <summary>Whether nothing is under way but hovering.</summary>
    internal bool IsBetweenGestures => NextDeadline is null && !HasPointers;

    internal ReadOnlySpan<Attempt> Attempts => _arena.Attempts;

    internal Relay<AcceptedSample> Accepted { get; } = new();

    private bool HasPointers => _router.Pointers.FirstOtherThan(PointerRole.Hover) is not null;

    /// <summary>Takes a sample, and finds the element under it with <see cref="GestureElement.HitTest"/>.</summary>
    /// <exception cref="ArgumentException">A value is not finite or out of range. Nothing has changed.</exception>
    public void Send(PointerSample sample)
    {
        sample.ThrowIfFaulty(nameof(sample));
        Submit(Verb.HitTestAndSend, sample);
    }

    /// <summary>Takes a sample from a host that does its own hit testing.</summary>
    /// <param name="sample">The sample. If its time is before <see cref="Now"/>, it happens now.</param>
    /// <param name="target">The element under it, or null for none. Moves, ups and cancels ignore it.</param>
    /// <exception cref="ArgumentException">
    /// A value is not finite or out of range, or the target is not in this tree. Nothing has changed.
    /// </exception>
    public void Send(PointerSample sample, GestureElement? target)
    {
        sample.ThrowIfFaulty(nameof(sample));
        if (sample.NeedsTarget && target?.IsWithin(Root) == false)
        {
            throw new ArgumentException("The target is not within the engine's root.", nameof(target));
        }

        Submit(Verb.Send, sample, target);
    }

    /// <summary>
    /// Ends the current frame and lets time pass, firing each deadline at its own time. Time never runs backwards.
    /// </summary>
    public void Advance(TimeSpan time)
    {
        // Twice what a sample may have, so that the deadlines which follow the last possible sample can be reached.
        if (time.Ticks / 2 is < -PointerSample.LargestTimeTicks or > PointerSample.LargestTimeTicks)
        {
            throw Check.Refuse(nameof(time), time, "within 20,000 years of zero");
        }

        Submit(Verb.Advance, new PointerSample { Time = time });
    }

    /// <summary>Cancels every pointer that is down or hovering, as when the window loses the input.</summary>
    public void CancelPointers() => Submit(Verb.CancelPointers, default);

    /// <summary>Runs an action once all that is due has been delivered: at once, unless a handler is running.</summary>
    public void Defer(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        Submit(Verb.Call, default, action: action);
    }

    /// <summary>
    /// Tells a host what its toolkit may do with the pointer of a sample that it has sent: one that is down, the one that
    /// lifted last, or a wheel. The answer can change with each <see cref="Advance"/> and each sample.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public PointerClaim ClaimOn(in PointerSample sample) => _router.ClaimOn(sample.Id, sample.AsWheelMeans().Phase);

    /// <summary>Tells of a hand-over that a trace has recorded, since a replay has no movers.</summary>
    internal void Report(in HandOver handOver) => _outbox.HandOvers.Emit(handOver);

    private void Submit(Verb verb, in PointerSample sample, GestureElement? target = null, Action? action = null)
    {
        if (_isRunning)
        {
            Postpone(verb, sample, target, action);
            return;
        }

        using var step = Shelter.Open();
        _isRunning = true;
        try
        {
            Execute(verb, sample, target, action);
            while (_requests.Count > 0)
            {
                ExecutePostponed();
            }
        }
        catch (Exception exception)
        {
            Shelter.Keep(exception);
        }

        _isRunning = false;
    }

    [MethodImpl(Rarely.Called)]
    private void Postpone(Verb verb, in PointerSample sample, GestureElement? target, Action? action) =>
        _requests.Enqueue(new(verb, sample, target, action));

    [MethodImpl(Rarely.Called)]
    private void ExecutePostponed()
    {
        var next = _requests.Dequeue();
        Execute(next.Verb, next.Sample, next.Target, next.Action);
    }

    // While the engine is at work it settles anyway.
    private void Flush()
    {
        if (!_isRunning)
        {
            Submit(Verb.Call, default);
        }
    }

    private void Execute(Verb verb, in PointerSample sample, GestureElement? target, Action? action)
    {
        switch (verb)
        {
            case Verb.Send or Verb.HitTestAndSend:
                PassTime(sample.Time);
                target = verb == Verb.HitTestAndSend && sample.NeedsTarget ? Root.HitTest(sample.Position) : target;
                Accept(sample, target);
                break;
            case Verb.Advance:
                CutFrame();
                PassTime(sample.Time);
                break;
            case Verb.CancelPointers:
                CutFrame();
                CancelAll();
                break;
            default:
                Shelter.Run(static call => call?.Invoke(), action);
                _arena.Settle();
                break;
        }
    }

    private void CutFrame()
    {
        _frameWasCut |= _frame.IsOpen;
        _frame.Close();
    }

    [MethodImpl(Rarely.Called)]
    private void CancelAll()
    {
        while (_router.Pointers.FirstOtherThan(PointerRole.Wheel) is { Sample: var last })
        {
            var cancel = new PointerSample(Now, PointerPhase.Cancel, last.Id, last.Position);
            Accept(cancel with { Kind = last.Kind, CancelReason = CancelReason.InputLost }, null);
        }
    }

    private void Accept(in PointerSample sample, GestureElement? target)
    {
        if (sample.Phase == PointerPhase.Move && sample.Time == Now && !Accepted.HasSubscribers)
        {
            _frame.Add(sample, null);
        }
        else
        {
            AcceptInFull(sample, target);
        }

        _frameWasCut = false;
    }

    [MethodImpl(Rarely.Called)]
    private void AcceptInFull(in PointerSample given, GestureElement? target)
    {
        var sample = given with { Time = Now };
        ResolveNames(sample.NeedsTarget ? target : null);
        Outbox.Emit(Accepted, new(sample, target, _frameWasCut));
        _frame.Add(sample, target);
    }

    private void ResolveNames(GestureElement? target)
    {
        for (var element = target; element is not null; element = element.Parent)
        {
            for (var i = 0; i < element.Recognizers.Count; i++)
            {
                try
                {
                    element.Recognizers[i].NamedRelations?.Resolve(Root);
                }
                catch (InvalidOperationException exception)
                {
                    Shelter.Keep(exception);
                }
            }
        }
    }

    private void PassTime(TimeSpan time)
    {
        if (_hasTime && time <= Now)
        {
            return;
        }

        _frame.Close();
        (_hasTime, _frameWasCut) = (true, false);
        while (NextDeadline is { } deadline && deadline <= time)
        {
            _arena.Now = deadline;
            _arena.FireDeadlines();
            _router.HoverAndWheel.EndWheels(deadline);
        }

        _arena.Now = time;
    }

    private readonly record struct Request(Verb Verb, PointerSample Sample, GestureElement? Target, Action? Action);
}
