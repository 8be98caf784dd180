namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>Emits a running total, which each subscriber starts from the seed. The seed itself is not emitted.</summary>
    public Signal<TResult> Scan<TResult>(TResult seed, Func<TResult, T, TResult> accumulate)
    {
        ArgumentNullException.ThrowIfNull(accumulate);
        return Connection<TResult>.Define(connection =>
        {
            var total = seed;
            connection.Listen(this, value => connection.Emit(total = accumulate(total, value)));
        });
    }

    /// <summary>Drops a value that equals the last one passed on.</summary>
    public Signal<T> DistinctUntilChanged(IEqualityComparer<T>? comparer = null)
    {
        return Connection<T>.Define(connection =>
        {
            (bool Known, T Value) last = default;
            connection.Listen(this, value =>
            {
                if (!last.Known || !(comparer ?? EqualityComparer<T>.Default).Equals(last.Value, value))
                {
                    last = (true, value);
                    connection.Emit(value);
                }
            });
        });
    }

    /// <summary>Pairs each value after the first with the one before it.</summary>
    public Signal<(T Previous, T Current)> Pairwise()
    {
        return Connection<(T, T)>.Define(connection =>
        {
            (bool Known, T Value) last = default;
            connection.Listen(this, value =>
            {
                (var previous, last) = (last, (true, value));
                if (previous.Known)
                {
                    connection.Emit((previous.Value, value));
                }
            });
        });
    }
}
