namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Drops nulls, and nothing else.</summary>
    public static IObservable<T> Unwrap<T>(this IObservable<T?> source)
        where T : class =>
        source.FilterMap(value => (value is not null, value!));

    /// <summary>Drops nulls, and keeps zeros.</summary>
    public static IObservable<T> Unwrap<T>(this IObservable<T?> source)
        where T : struct =>
        source.FilterMap(value => (value.HasValue, value.GetValueOrDefault()));

    /// <summary>Drops these values, which are copied at the call.</summary>
    public static IObservable<T> Ignore<T>(this IObservable<T> source, params IEnumerable<T> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return source.IgnoreWhen(values.ToHashSet().Contains);
    }

    /// <summary>Drops the values for which the predicate is true.</summary>
    public static IObservable<T> IgnoreWhen<T>(this IObservable<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(predicate);
        return source.Where(value => !predicate(value));
    }

    /// <summary>Filters and maps with one callback.</summary>
    public static IObservable<TResult> FilterMap<T, TResult>(this IObservable<T> source, Func<T, (bool Keep, TResult Value)> selector)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(selector);
        return source.Select(selector).Where(item => item.Keep).Select(item => item.Value);
    }
}
