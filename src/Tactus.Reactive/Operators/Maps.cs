namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Replaces every value with the same one.</summary>
    public static IObservable<TResult> MapTo<T, TResult>(this IObservable<T> source, TResult value)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Select(_ => value);
    }

    /// <summary>Maps each item of each collection.</summary>
    public static IObservable<TResult[]> MapMany<T, TResult>(this IObservable<IEnumerable<T>> source, Func<T, TResult> selector)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(selector);
        return source.Select(items => items.Select(selector).ToArray());
    }

    /// <summary>Negates each value.</summary>
    public static IObservable<bool> Not(this IObservable<bool> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Select(value => !value);
    }

    /// <summary>Emits all values at completion, sorted. Equal ones keep their order, and no values give an empty array.</summary>
    public static IObservable<T[]> ToSortedArray<T>(this IObservable<T> source, bool descending = false, IComparer<T>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.ToArray().Select(all => (descending ? all.OrderDescending(comparer) : all.Order(comparer)).ToArray());
    }

    /// <summary>
    /// Applies a chain of operators that is kept as a function. It is called once, here, so what it throws is thrown here.
    /// </summary>
    public static TResult Apply<T, TResult>(this IObservable<T> source, Func<IObservable<T>, TResult> transform)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(transform);
        return transform(source);
    }

    /// <summary>
    /// Maps with an owner that it does not keep alive, and completes at the first value after the owner is collected.
    /// </summary>
    /// <remarks>Make the selector <c>static</c>, so that it cannot capture the owner.</remarks>
    public static IObservable<TResult> SelectWeak<T, TOwner, TResult>(
        this IObservable<T> source, TOwner owner, Func<TOwner, T, TResult> selector)
        where TOwner : class
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(owner);
        ArgumentNullException.ThrowIfNull(selector);
        var weak = new WeakReference<TOwner>(owner);
        return source
            .Select(value => weak.TryGetTarget(out var alive) ? (IsAlive: true, Result: selector(alive, value)) : default)
            .TakeWhile(item => item.IsAlive)
            .Select(item => item.Result);
    }
}
