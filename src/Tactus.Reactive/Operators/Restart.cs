namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Subscribes at once, and afresh at each trigger, abandoning a run that has not finished.</summary>
    /// <remarks>It completes when the trigger and the last run have. An error from either is forwarded.</remarks>
    public static IObservable<T> RestartOn<T, TTrigger>(this IObservable<T> source, IObservable<TTrigger> trigger)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(trigger);
        return trigger.Select(_ => source).Prepend(source).Switch();
    }

    /// <summary>Subscribes at once, and afresh each period, abandoning a run that has not finished. It never completes.</summary>
    public static IObservable<T> RepeatEvery<T>(this IObservable<T> source, TimeSpan period, IScheduler? scheduler = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(period, TimeSpan.Zero);
        return source.RestartOn(Observable.Interval(period, scheduler ?? DefaultScheduler.Instance));
    }
}
