namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>Keeps the values that pass a test.</summary>
    /// <param name="predicate">Runs once a value for each subscriber. If it throws, that counts as the handler throwing.</param>
    /// <exception cref="ArgumentNullException"><paramref name="predicate"/> is null.</exception>
    public Signal<T> Where(Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new WhereSignal<T>(this, predicate);
    }
}

file sealed class WhereSignal<T>(Signal<T> source, Func<T, bool> predicate) : Signal<T>
{
    internal override IDisposable Connect(Action<T> handler, ref Faults faults) =>
        new Filter(predicate, handler).Attach(source, ref faults);

    internal override Signal<TResult> Project<TResult>(Func<T, TResult> selector) => new Projected<TResult>(source, predicate, selector);

    private sealed class Filter(Func<T, bool> predicate, Action<T> handler) : Stage<T, T>(handler)
    {
        protected override void Receive(T value)
        {
            if (predicate(value))
            {
                Forward(value);
            }
        }
    }

    /// <summary>The commonest pair of operators, in one stage.</summary>
    private sealed class Projected<TResult>(Signal<T> source, Func<T, bool> predicate, Func<T, TResult> selector) : Signal<TResult>
    {
        internal override IDisposable Connect(Action<TResult> handler, ref Faults faults) =>
            new FilterAndProjection(predicate, selector, handler).Attach(source, ref faults);

        private sealed class FilterAndProjection(Func<T, bool> predicate, Func<T, TResult> selector, Action<TResult> handler)
            : Stage<T, TResult>(handler)
        {
            protected override void Receive(T value)
            {
                if (predicate(value) && IsConnected)
                {
                    Forward(selector(value));
                }
            }
        }
    }
}
