namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Negates each value, and stays a driver.</summary>
    public static Driver<bool> Not(this Driver<bool> source) => Through(source, values => values.Not());

    /// <summary>Replaces every value with the same one, and stays a driver.</summary>
    public static Driver<TResult> MapTo<T, TResult>(this Driver<T> source, TResult value) => Through(source, values => values.MapTo(value));

    /// <summary>Drops nulls, and stays a driver: a joiner gets the latest value that it let through.</summary>
    public static Driver<T> Unwrap<T>(this Driver<T?> source)
        where T : class =>
        Through(source, values => values.Unwrap());

    /// <summary>Drops nulls, and stays a driver: a joiner gets the latest value that it let through.</summary>
    public static Driver<T> Unwrap<T>(this Driver<T?> source)
        where T : struct =>
        Through(source, values => values.Unwrap());

    /// <summary>Splits a driver in two, asking the predicate once for each value, on the UI's scheduler.</summary>
    /// <remarks>A driver never fails: if the predicate throws, the value is dropped and the exception comes out of the scheduler.</remarks>
    public static (Driver<T> Matches, Driver<T> Others) Partition<T>(this Driver<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(predicate);
        var judged = source.Judge(predicate);
        return (Side(true), Side(false));

        Driver<T> Side(bool isMatch) => judged.Through(items => items.FilterMap(item => (item.IsMatch == isMatch, item.Value)));
    }

    private static Driver<TResult> Through<T, TResult>(Driver<T> source, Func<IObservable<T>, IObservable<TResult>> apply)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Through(apply);
    }
}
