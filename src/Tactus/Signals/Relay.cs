using System.Runtime.CompilerServices;

namespace Tactus.Signals;

/// <summary>A signal that you feed by hand. Each value goes to all subscribers, in the order they subscribed.</summary>
/// <remarks>
/// Handlers may subscribe, dispose and emit. A subscriber gets exactly the values that are emitted after it subscribes and
/// reach it before it is disposed, in the order they were emitted.
/// </remarks>
/// <typeparam name="T">The type of the values.</typeparam>
public sealed class Relay<T> : Signal<T>
{
    private Subscription? _first;
    private Subscription? _last;

    // Those disposed during a delivery stay in the list until it is over, so that walking it needs no bookkeeping.
    private Stack<Subscription>? _leavers;

    // Subscriptions are numbered as they arrive, so this count, taken at an emit, marks off that value's audience.
    private long _arrivals;
    private Queue<(T Value, long Audience)>? _backlog;
    private bool _delivering;

    /// <summary>Whether what its handlers throw waits for the end of the work in a <see cref="Shelter"/>.</summary>
    internal bool IsSheltered { get; set; }

    internal bool HasSubscribers => _first is not null;

    private bool IsBehind => _backlog?.Count > 0 || _leavers?.Count > 0;

    /// <summary>Delivers a value. Called from one of this relay's handlers, it queues the value and returns.</summary>
    /// <remarks>
    /// A handler that throws stays subscribed and does not keep the value from the others. The outermost call rethrows its
    /// exception once everything has been delivered.
    /// </remarks>
    /// <exception cref="AggregateException">Handlers threw more than once.</exception>
    public void Emit(T value)
    {
        if (_delivering || _first is not { Next: null, Handler: { } only })
        {
            EmitToAll(value);
            return;
        }

        // One subscriber is the usual case, and needs no walk and no list of faults.
        _delivering = true;
        try
        {
            only(value);
        }
        catch (Exception exception)
        {
            FinishAndThrow(exception);
        }

        if (IsBehind)
        {
            FinishAndThrow(null);
        }

        _delivering = false;
    }

    /// <summary>Emits, and leaves what handlers throw with the caller.</summary>
    internal void Emit(in T value, ref Faults faults)
    {
        if (_delivering)
        {
            Postpone(value);
            return;
        }

        _delivering = true;
        Deliver(value, _arrivals, ref faults);
        Finish(ref faults);
    }

    /// <summary>Subscribes and greets the newcomer with a value of its own. What it emits in answer is queued as usual.</summary>
    internal IDisposable Connect(Action<T> handler, T greeting, ref Faults faults)
    {
        var (subscription, wasDelivering) = (Connect(handler, ref faults), _delivering);
        _delivering = true;
        try
        {
            handler(greeting);
        }
        catch (Exception exception)
        {
            faults.Add(exception);
        }

        if (!wasDelivering)
        {
            Finish(ref faults);
        }

        return subscription;
    }

    internal override IDisposable Connect(Action<T> handler, ref Faults faults)
    {
        var subscription = new Subscription(this, handler, _arrivals++) { Previous = _last };
        LinkAfter(_last) = subscription;
        _last = subscription;
        return subscription;
    }

    [MethodImpl(Rarely.Called)]
    private void EmitToAll(T value)
    {
        Faults faults = default;
        Emit(value, ref faults);
        Raise(ref faults);
    }

    [MethodImpl(Rarely.Called)]
    private void FinishAndThrow(Exception? first)
    {
        Faults faults = default;
        if (first is not null)
        {
            faults.Add(first);
        }

        Finish(ref faults);
        Raise(ref faults);
    }

    private void Raise(ref Faults faults)
    {
        if (IsSheltered)
        {
            Shelter.KeepOrThrow(ref faults);
        }
        else
        {
            faults.ThrowIfAny();
        }
    }

    private void Deliver(in T value, long audience, ref Faults faults)
    {
        for (var subscription = _first; subscription is not null && subscription.Number < audience; subscription = subscription.Next)
        {
            try
            {
                subscription.Handler?.Invoke(value);
            }
            catch (Exception exception)
            {
                faults.Add(exception);
            }
        }
    }

    [MethodImpl(Rarely.Called)]
    private void Postpone(in T value) => (_backlog ??= new()).Enqueue((value, _arrivals));

    private void Finish(ref Faults faults)
    {
        if (IsBehind)
        {
            CatchUp(ref faults);
        }

        _delivering = false;
    }

    [MethodImpl(Rarely.Called)]
    private void CatchUp(ref Faults faults)
    {
        while (_backlog?.Count > 0)
        {
            var (value, audience) = _backlog.Dequeue();
            Deliver(value, audience, ref faults);
        }

        while (_leavers?.Count > 0)
        {
            Unlink(_leavers.Pop());
        }
    }

    private void Remove(Subscription subscription)
    {
        if (_delivering)
        {
            (_leavers ??= new()).Push(subscription);
        }
        else
        {
            Unlink(subscription);
        }
    }

    // A spent subscription that someone still holds must keep nothing else alive.
    private void Unlink(Subscription subscription)
    {
        LinkAfter(subscription.Previous) = subscription.Next;
        LinkBefore(subscription.Next) = subscription.Previous;
        subscription.Previous = subscription.Next = null;
    }

    private ref Subscription? LinkAfter(Subscription? node) => ref node is null ? ref _first : ref node.Next;

    private ref Subscription? LinkBefore(Subscription? node) => ref node is null ? ref _last : ref node.Previous;

    /// <summary>Its own list node, so that subscribing allocates once and disposing needs no search.</summary>
    private sealed class Subscription(Relay<T> relay, Action<T> handler, long number) : IDisposable
    {
        public Subscription? Previous;
        public Subscription? Next;
        private Relay<T>? _relay = relay;

        public Action<T>? Handler { get; private set; } = handler;

        public long Number => number;

        public void Dispose()
        {
            _relay?.Remove(this);
            (_relay, Handler) = (null, null);
        }
    }
}
