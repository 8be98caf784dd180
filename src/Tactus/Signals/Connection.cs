namespace Tactus.Signals;

/// <summary>One subscriber, and all that was subscribed to on its behalf. After disposal nothing gets in or out.</summary>
internal sealed class Connection<T>(Action<T> handler) : IDisposable
{
    private readonly DisposeBag _owned = new();
    private volatile Action<T>? _handler = handler;

    // What handlers throw while a connection starts must not cut the start short, so its thread holds that back.
    private int _startingThread;
    private Faults _held;

    private bool IsStarting => _startingThread != 0 && _startingThread == Environment.CurrentManagedThreadId;

    /// <summary>A signal that runs <paramref name="start"/> for each subscriber.</summary>
    public static Signal<T> Define(Action<Connection<T>> start) => new Defined(start);

    public void Emit(T value)
    {
        try
        {
            _handler?.Invoke(value);
        }
        catch (Exception exception) when (IsStarting)
        {
            _held.Add(exception);
        }
    }

    public void Own(IDisposable item) => _owned.Add(item);

    public void Listen<TInput>(Signal<TInput> input, Action<TInput> onValue) => Listen(input, onValue, owner: this);

    /// <summary>Listens until <paramref name="owner"/> is disposed, even if a handler throws at the input's first value.</summary>
    public void Listen<TInput>(Signal<TInput> input, Action<TInput> onValue, Connection<T> owner)
    {
        ArgumentNullException.ThrowIfNull(input);
        if (owner._handler is null)
        {
            return;
        }

        Faults faults = default;
        owner.Own(input.Connect(Receive, ref faults));
        if (IsStarting)
        {
            _held.Add(faults);
        }
        else
        {
            faults.ThrowIfAny();
        }

        void Receive(TInput value)
        {
            if (owner._handler is not null)
            {
                onValue(value);
            }
        }
    }

    public void Dispose()
    {
        _handler = null;
        _owned.Dispose();
    }

    private sealed class Defined(Action<Connection<T>> start) : Signal<T>
    {
        internal override IDisposable Connect(Action<T> handler, ref Faults faults)
        {
            var connection = new Connection<T>(handler) { _startingThread = Environment.CurrentManagedThreadId };
            try
            {
                start(connection);
            }
            catch
            {
                connection.Dispose();
                throw;
            }

            faults.Add(connection._held);
            (connection._startingThread, connection._held) = (0, default);
            return connection;
        }
    }
}

/// <summary>Runs an action on its first disposal.</summary>
internal sealed class Disconnect(Action action) : IDisposable
{
    private Action? _action = action;

    public void Dispose() => Interlocked.Exchange(ref _action, null)?.Invoke();
}
