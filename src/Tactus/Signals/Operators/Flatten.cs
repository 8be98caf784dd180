namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>Listens to the signal that each value selects, and to all the earlier ones.</summary>
    /// <remarks>
    /// Signals never end, so they all stay subscribed until disposal. To keep only the latest, use <c>Select</c> and
    /// <c>Switch</c>.
    /// </remarks>
    public Signal<TResult> SelectMany<TResult>(Func<T, Signal<TResult>> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return Connection<TResult>.Define(connection =>
            connection.Listen(this, value => connection.Listen(selector(value), connection.Emit)));
    }
}

public static partial class Signal
{
    /// <summary>Listens only to the latest inner signal, and lets go of the one before it first.</summary>
    public static Signal<T> Switch<T>(this Signal<Signal<T>> signals) => Latest<Signal<T>, T>(signals);

    /// <inheritdoc cref="Switch{T}(Signal{Signal{T}})"/>
    public static Signal<T> Switch<T>(this Signal<Variable<T>> signals) => Latest<Variable<T>, T>(signals);

    /// <inheritdoc cref="Switch{T}(Signal{Signal{T}})"/>
    public static Signal<T> Switch<T>(this Signal<ReadOnlyVariable<T>> signals) => Latest<ReadOnlyVariable<T>, T>(signals);

    /// <inheritdoc cref="Switch{T}(Signal{Signal{T}})"/>
    public static Signal<T> Switch<T>(this Signal<Relay<T>> signals) => Latest<Relay<T>, T>(signals);

    // A class cannot be covariant, so each kind of signal has its overload.
    private static Signal<T> Latest<TInner, T>(Signal<TInner> signals)
        where TInner : Signal<T>
    {
        ArgumentNullException.ThrowIfNull(signals);
        return Connection<T>.Define(connection =>
        {
            Connection<T>? current = null;
            connection.Own(new Disconnect(() => current?.Dispose()));
            connection.Listen(signals, inner =>
            {
                current?.Dispose();
                current = new Connection<T>(connection.Emit);
                current.Listen(inner, current.Emit);
            });
        });
    }
}
