namespace Tactus.Signals;

/// <summary>One subscriber, and all that was subscribed to on its behalf. After disposal nothing gets in or out.</summary>
internal sealed class Connection<T>(Action<T> handler) : IDisposable
{
    private readonly DisposeBag _owned = new();
    private volatile Action<T>? _handler = handler;

    /// <summary>A signal that runs <paramref name="start"/> for each subscriber.</summary>
    public static Signal<T> Define(Action<Connection<T>> start) => new Defined(start);

    public void Emit(T value) => _handler?.Invoke(value);

    public void Own(IDisposable item) => _owned.Add(item);

    public void Listen<TInput>(Signal<TInput> input, Action<TInput> onValue)
    {
        ArgumentNullException.ThrowIfNull(input);
        if (_handler is not null)
        {
            Own(input.Connect(value =>
            {
                if (_handler is not null)
                {
                    onValue(value);
                }
            }));
        }
    }

    public void Dispose()
    {
        _handler = null;
        _owned.Dispose();
    }

    private sealed class Defined(Action<Connection<T>> start) : Signal<T>
    {
        internal override IDisposable Connect(Action<T> handler)
        {
            var connection = new Connection<T>(handler);
            try
            {
                start(connection);
                return connection;
            }
            catch
            {
                connection.Dispose();
                throw;
            }
        }
    }
}

/// <summary>Runs an action on its first disposal.</summary>
internal sealed class Disconnect(Action action) : IDisposable
{
    private Action? _action = action;

    public void Dispose() => Interlocked.Exchange(ref _action, null)?.Invoke();
}
