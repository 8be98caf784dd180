using System.Reactive;
using System.Runtime.ExceptionServices;

namespace Tactus.Reactive;

/// <summary>
/// Delivers on the UI's scheduler, and keeps what handlers throw out of Rx.NET, which would end the subscription. The exception is
/// thrown from the scheduler instead.
/// </summary>
internal sealed class UiThread(IScheduler ui)
{
    // While a source's value is being passed on by this thread: what was thrown so far. A scheduler may run everything inline.
    [ThreadStatic]
    private static List<Action>? AfterValue;

    [ThreadStatic]
    private static int Depth;

    /// <summary>Marks the source, so that an exception waits until each subscriber has had the value.</summary>
    public static IObservable<T> Enter<T>(IObservable<T> source) => new Entrance<T>(source);

    public IObservable<T> Deliver<T>(IObservable<T> shared) => shared.ObserveOn(ui);

    /// <summary>A handler that never throws into the stream.</summary>
    public Action<T> Guard<T>(Action<T> handler) => value =>
    {
        try
        {
            handler(value);
        }
        catch (Exception exception)
        {
            Report(exception);
        }
    };

    /// <summary>A source into which its observers never throw.</summary>
    public IObservable<T> Guard<T>(IObservable<T> source) => new Guarded<T>(source, this);

    public void Report(Exception exception)
    {
        // With a delay, because most UI schedulers would otherwise throw it inline, and so into the stream after all.
        var thrown = ExceptionDispatchInfo.Capture(exception);
        void Throw() => ui.Schedule(TimeSpan.FromTicks(1), thrown.Throw);
        if (Depth > 0)
        {
            (AfterValue ??= []).Add(Throw);
        }
        else
        {
            Throw();
        }
    }

    private sealed class Guarded<T>(IObservable<T> source, UiThread thread) : IObservable<T>
    {
        public IDisposable Subscribe(IObserver<T> observer) =>
            source.Subscribe(thread.Guard<T>(observer.OnNext), observer.OnError, observer.OnCompleted);
    }

    private sealed class Entrance<T>(IObservable<T> source) : IObservable<T>
    {
        public IDisposable Subscribe(IObserver<T> observer) =>
            source.SubscribeSafe(Observer.Create<T>(value => Pass(observer, value), observer.OnError, observer.OnCompleted));

        private static void Pass(IObserver<T> observer, T value)
        {
            Depth++;
            try
            {
                observer.OnNext(value);
            }
            finally
            {
                Depth--;
            }

            if (Depth == 0 && Interlocked.Exchange(ref AfterValue, null) is { } waiting)
            {
                waiting.ForEach(report => report());
            }
        }
    }
}
