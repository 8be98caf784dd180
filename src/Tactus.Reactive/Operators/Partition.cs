namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Splits a stream in two, asking the predicate once for each value.</summary>
    /// <remarks>
    /// Both sides share one subscription with no replay, so a side that subscribes late misses what went before.
    /// </remarks>
    public static (IObservable<T> Matches, IObservable<T> Others) Partition<T>(this IObservable<T> source, Func<T, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(predicate);
        var judged = source.Select(value => (IsMatch: predicate(value), Value: value)).Share();
        return (judged.FilterMap(item => item), judged.FilterMap(item => (!item.IsMatch, item.Value)));
    }
}
