using System.Runtime.CompilerServices;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Stands between the engine and its subscribers. Transitions are posted here and delivered in order, never nested, within the
/// engine's <see cref="Shelter"/>.
/// </summary>
internal sealed class Outbox
{
    private readonly Queue<Kind> _order = new();
    private readonly Queue<GestureEvent> _events = new();
    private readonly Queue<GestureFailure> _failures = new();
    private readonly Queue<GestureWait> _waits = new();
    private readonly Queue<GestureAbsence> _absences = new();

    private enum Kind
    {
        Event,
        Failure,
        Wait,
        Absence,
    }

    public Relay<GestureEvent> Events { get; } = new();

    public Relay<GestureFailure> Failures { get; } = new();

    public Relay<GestureWait> Waits { get; } = new();

    public Relay<GestureAbsence> Absences { get; } = new();

    public Relay<HandOver> HandOvers { get; } = new() { IsSheltered = true };

    public void Post(in GestureEvent e) => Post(Kind.Event, _events, e);

    public void Post(in GestureFailure failure) => Post(Kind.Failure, _failures, failure);

    public void Post(in GestureWait wait) => Post(Kind.Wait, _waits, wait);

    public void Post(in GestureAbsence absence) => Post(Kind.Absence, _absences, absence);

    public void Deliver()
    {
        while (_order.Count > 0)
        {
            DeliverNext();
        }
    }

    /// <summary>Delivers an event that nothing is queued before, which spares each move two copies of it.</summary>
    public void DeliverNow(in GestureEvent e)
    {
        Emit(e.Recognizer.EventRelay, e);
        Emit(Events, e);
    }

    public static void Emit<T>(Relay<T>? relay, in T value)
    {
        if (relay is { HasSubscribers: true })
        {
            relay.Emit(value, ref Shelter.Kept);
        }
    }

    [MethodImpl(Rarely.Called)]
    private void DeliverNext()
    {
        switch (_order.Dequeue())
        {
            case Kind.Event:
                DeliverNow(_events.Dequeue());
                break;
            case Kind.Failure:
                var failure = _failures.Dequeue();
                Emit(failure.Recognizer.FailureRelay, failure);
                Emit(Failures, failure);
                break;
            case Kind.Wait:
                Emit(Waits, _waits.Dequeue());
                break;
            case Kind.Absence:
                Emit(Absences, _absences.Dequeue());
                break;
        }
    }

    private void Post<T>(Kind kind, Queue<T> queue, in T value)
    {
        _order.Enqueue(kind);
        queue.Enqueue(value);
    }
}
