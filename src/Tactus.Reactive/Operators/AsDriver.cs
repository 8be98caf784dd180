using Tactus.Signals;

namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>
    /// Makes a driver that goes on with another stream after an error. If that fails too, the driver completes.
    /// </summary>
    public static Driver<T> AsDriver<T>(this IObservable<T> source, IScheduler ui, Func<Exception, IObservable<T>> recover) =>
        new(Infallible(source, ui, recover), new UiThread(ui));

    /// <summary>Makes a driver that emits a fallback after an error, and completes.</summary>
    public static Driver<T> AsDriver<T>(this IObservable<T> source, IScheduler ui, T fallback) =>
        source.AsDriver(ui, recover: _ => Observable.Return(fallback));

    /// <summary>Makes a driver that completes or stays silent after an error.</summary>
    public static Driver<T> AsDriver<T>(this IObservable<T> source, IScheduler ui, WhenFailed whenFailed)
    {
        var after = whenFailed switch
        {
            WhenFailed.Complete => Observable.Empty<T>(),
            WhenFailed.StaySilent => Observable.Never<T>(),
            _ => throw new ArgumentOutOfRangeException(nameof(whenFailed)),
        };
        return source.AsDriver(ui, recover: _ => after);
    }

    /// <summary>
    /// Makes a signal on the UI's scheduler, with one shared subscription and no replay. It never ends: on an error
    /// or completion it falls silent.
    /// </summary>
    public static Signal<T> AsSignal<T>(this IObservable<T> source, IScheduler ui) =>
        source.AsSignal(ui, recover: _ => Observable.Empty<T>());

    /// <summary>Makes such a signal, which goes on with a recovery stream after an error.</summary>
    public static Signal<T> AsSignal<T>(this IObservable<T> source, IScheduler ui, Func<Exception, IObservable<T>> recover)
    {
        var (shared, thread) = (Infallible(source, ui, recover).Share(), new UiThread(ui));
        return Signal.Create<T>(emit => thread.Deliver(shared).Subscribe(thread.Guard(emit)).Dispose);
    }

    /// <summary>Makes such a signal, which emits a fallback after an error.</summary>
    public static Signal<T> AsSignal<T>(this IObservable<T> source, IScheduler ui, T fallback) =>
        source.AsSignal(ui, recover: _ => Observable.Return(fallback));

    private static IObservable<T> Infallible<T>(IObservable<T> source, IScheduler ui, Func<Exception, IObservable<T>> recover)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(ui);
        ArgumentNullException.ThrowIfNull(recover);
        return UiThread.Enter(source.Catch(recover).CatchErrorJustComplete());
    }
}
