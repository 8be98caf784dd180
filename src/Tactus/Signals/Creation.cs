namespace Tactus.Signals;

/// <summary>Ways to create and combine signals.</summary>
public static partial class Signal
{
    /// <summary>
    /// Creates a cold signal: each subscriber calls the connect function, which gets the emit function and returns the
    /// disconnect.
    /// </summary>
    /// <remarks>The disconnect runs once, on disposal. Whatever is emitted after that is dropped.</remarks>
    public static Signal<T> Create<T>(Func<Action<T>, Action> connect)
    {
        ArgumentNullException.ThrowIfNull(connect);
        return Connection<T>.Define(connection => connection.Own(new Disconnect(
            connect(connection.Emit) ?? throw new InvalidOperationException("The connect function returned no disconnect."))));
    }

    /// <summary>Creates a signal from an event. Its subscribers share one handler, which is attached while there are any.</summary>
    public static Signal<T> FromEvent<T>(Action<EventHandler<T>> add, Action<EventHandler<T>> remove) =>
        FromEvent<EventHandler<T>, T>(emit => (_, args) => emit(args), add, remove);

    /// <summary>Creates a signal from an event that carries nothing.</summary>
    public static Signal<EventArgs> FromEvent(Action<EventHandler> add, Action<EventHandler> remove) =>
        FromEvent<EventHandler, EventArgs>(emit => (_, args) => emit(args), add, remove);

    /// <summary>
    /// Creates a signal from an event of any delegate type, given a way to make its handler from the emit function.
    /// </summary>
    public static Signal<T> FromEvent<THandler, T>(Func<Action<T>, THandler> convert, Action<THandler> add, Action<THandler> remove)
    {
        ArgumentNullException.ThrowIfNull(convert);
        ArgumentNullException.ThrowIfNull(add);
        ArgumentNullException.ThrowIfNull(remove);
        return Create<T>(new SharedHandler<THandler, T>(convert, add, remove).Join);
    }
}

/// <summary>Stands for all subscribers at an event, which would stop at the first to throw. Any thread may raise it.</summary>
file sealed class SharedHandler<THandler, T>(Func<Action<T>, THandler> convert, Action<THandler> add, Action<THandler> remove)
{
    private Action<T>? _subscribers;
    private THandler _handler = default!;

    public Action Join(Action<T> emit)
    {
        if ((_subscribers += emit).HasSingleTarget)
        {
            try
            {
                add(_handler = convert(value => Faults.CallEach(_subscribers, value, static (next, value) => next(value))));
            }
            catch
            {
                _subscribers -= emit;
                throw;
            }
        }

        return () =>
        {
            if ((_subscribers -= emit) is null)
            {
                remove(_handler);
            }
        };
    }
}
