namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>
    /// Emits a value at once, and then at most one each interval: the latest, or with <paramref name="latest"/> false none of
    /// those that came too early. This is RxSwift's <c>throttle</c>; Rx.NET's <c>Throttle</c> is a debounce.
    /// </summary>
    /// <remarks>Completion waits for a value that is held; an error drops it.</remarks>
    public static IObservable<T> LimitRate<T>(
        this IObservable<T> source, TimeSpan interval, bool latest = true, IScheduler? scheduler = null) =>
        Limit(source, interval, TimeSpan.MaxValue, latest, scheduler);

    /// <summary>
    /// Emits the first value of a burst at once, the latest each interval while it lasts, and its last value as soon as the
    /// source has been quiet for the pause.
    /// </summary>
    /// <remarks>Completion waits for a value that is held; an error drops it.</remarks>
    public static IObservable<T> ThrottledSample<T>(
        this IObservable<T> source, TimeSpan interval, TimeSpan pause, IScheduler? scheduler = null) =>
        Limit(source, interval, pause, latest: true, scheduler);

    /// <summary>
    /// Lets a changed value through at once, and a repeated one only when more than the interval has passed since the last
    /// output.
    /// </summary>
    public static IObservable<T> LimitRateOrDistinct<T>(
        this IObservable<T> source, TimeSpan interval, IEqualityComparer<T>? comparer = null, IScheduler? scheduler = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentOutOfRangeException.ThrowIfLessThan(interval, TimeSpan.Zero);
        return Observable.Defer(() =>
        {
            var clock = (scheduler ?? DefaultScheduler.Instance).StartStopwatch();
            (T Value, TimeSpan At)? last = null;
            return source.Where(value =>
            {
                var passes = last is not { } previous
                    || clock.Elapsed - previous.At > interval
                    || !(comparer ?? EqualityComparer<T>.Default).Equals(previous.Value, value);
                last = passes ? (value, clock.Elapsed) : last;
                return passes;
            });
        });
    }

    private static IObservable<T> Limit<T>(IObservable<T> source, TimeSpan interval, TimeSpan pause, bool latest, IScheduler? scheduler)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentOutOfRangeException.ThrowIfLessThan(interval, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(pause, TimeSpan.Zero);
        return Run<T>.Create(run =>
        {
            var clock = (scheduler ?? DefaultScheduler.Instance).StartStopwatch();
            TimeSpan? sentAt = null;
            var heardAt = TimeSpan.Zero;
            IDisposable? held = null;
            var hasEnded = false;
            run.Listen(source, Hear, () =>
            {
                hasEnded = true;
                CompleteIfDone();
            });

            void Hear(T value)
            {
                var now = clock.Elapsed;
                var remaining = sentAt is { } at && now - heardAt < pause ? interval - (now - at) : TimeSpan.Zero;
                heardAt = now;
                held?.Dispose();
                if (remaining <= TimeSpan.Zero)
                {
                    Send(value);
                }
                else if (latest)
                {
                    held = run.Listen(Wait(remaining < pause ? remaining : pause, scheduler), _ => Send(value));
                }
            }

            void Send(T value)
            {
                (held, sentAt) = (null, clock.Elapsed);
                run.Emit(value);
                CompleteIfDone();
            }

            void CompleteIfDone()
            {
                if (hasEnded && held is null)
                {
                    run.Complete();
                }
            }
        });
    }
}
