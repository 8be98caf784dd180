using System.Reactive;
using Tactus.Signals;

namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Sets a variable to each value.</summary>
    /// <remarks>
    /// The target outlives the source's completion. An error is thrown where it is delivered, so handle errors first or use a
    /// <see cref="Driver{T}"/>. Values must arrive on the target's thread.
    /// </remarks>
    public static IDisposable BindTo<T>(this IObservable<T> source, Variable<T> variable)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(variable);
        return source.SubscribeSafe(Observer.Create<T>(value => variable.Value = value));
    }

    /// <summary>Emits each value from a relay.</summary>
    /// <remarks>
    /// The target outlives the source's completion. An error is thrown where it is delivered, so handle errors first or use a
    /// <see cref="Driver{T}"/>. Values must arrive on the target's thread.
    /// </remarks>
    public static IDisposable BindTo<T>(this IObservable<T> source, Relay<T> relay)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(relay);
        return source.SubscribeSafe(Observer.Create<T>(relay.Emit));
    }

    /// <summary>
    /// Calls a setter, which should be <c>static</c>, on an owner that it does not keep alive. It unsubscribes at the first
    /// value after the owner is collected.
    /// </summary>
    public static IDisposable BindTo<T, TOwner>(this IObservable<T> source, TOwner owner, Action<TOwner, T> setter)
        where TOwner : class
    {
        ArgumentNullException.ThrowIfNull(setter);
        return source.SelectWeak(owner, static (alive, value) => (alive, value))
            .SubscribeSafe(Observer.Create<(TOwner Alive, T Value)>(item => setter(item.Alive, item.Value)));
    }
}
