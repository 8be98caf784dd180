namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Subscribes again after an error, waiting as the backoff says.</summary>
    /// <remarks>
    /// <paramref name="maxAttempts"/> counts the first, and values do not reset the count. The last error, or one that the
    /// predicate refuses, is forwarded without a wait.
    /// </remarks>
    public static IObservable<T> RetryWithBackoff<T>(
        this IObservable<T> source,
        Backoff backoff,
        int maxAttempts,
        Func<Exception, bool>? shouldRetry = null,
        IScheduler? scheduler = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(backoff);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxAttempts, 1);
        return source.RetryWhen(errors => errors.SelectMany((error, index) =>
            index + 1 < maxAttempts && shouldRetry?.Invoke(error) != false
                ? Wait(backoff.DelayAfter(index + 1), scheduler)
                : Observable.Throw<long>(error)));
    }

    /// <summary>Subscribes again after completion, waiting as the backoff says.</summary>
    /// <remarks>
    /// <paramref name="maxAttempts"/> counts the first. After the last, or when the predicate refuses, it completes without a
    /// wait. An error is forwarded.
    /// </remarks>
    public static IObservable<T> RepeatWithBackoff<T>(
        this IObservable<T> source, Backoff backoff, int maxAttempts, Func<bool>? shouldRepeat = null, IScheduler? scheduler = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(backoff);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxAttempts, 1);
        return source.RepeatWhen(ends => ends
            .TakeWhile((_, index) => index + 1 < maxAttempts && shouldRepeat?.Invoke() != false)
            .SelectMany((_, index) => Wait(backoff.DelayAfter(index + 1), scheduler)));
    }

    private static IObservable<long> Wait(TimeSpan delay, IScheduler? scheduler) =>
        delay == TimeSpan.Zero ? Observable.Return(0L) : Observable.Timer(delay, scheduler ?? DefaultScheduler.Instance);
}
