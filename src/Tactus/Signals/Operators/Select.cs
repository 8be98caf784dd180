namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>Turns each value into another.</summary>
    /// <typeparam name="TResult">The type of the new values.</typeparam>
    /// <param name="selector">Runs once a value for each subscriber. If it throws, that counts as the handler throwing.</param>
    /// <exception cref="ArgumentNullException"><paramref name="selector"/> is null.</exception>
    public Signal<TResult> Select<TResult>(Func<T, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return Project(selector);
    }

    internal virtual Signal<TResult> Project<TResult>(Func<T, TResult> selector) => new SelectSignal<T, TResult>(this, selector);
}

file sealed class SelectSignal<T, TResult>(Signal<T> source, Func<T, TResult> selector) : Signal<TResult>
{
    internal override IDisposable Connect(Action<TResult> handler, ref Faults faults) =>
        new Projection(selector, handler).Attach(source, ref faults);

    private sealed class Projection(Func<T, TResult> selector, Action<TResult> handler) : Stage<T, TResult>(handler)
    {
        protected override void Receive(T value) => Forward(selector(value));
    }
}
