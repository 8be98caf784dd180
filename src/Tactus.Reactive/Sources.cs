using System.Reactive.Disposables;

namespace Tactus.Reactive;

/// <summary>Ways to create a stream that Rx.NET lacks.</summary>
public static class Sources
{
    /// <summary>Gives a value to the first subscriber ever, even under re-entrancy or a race. Later ones only complete.</summary>
    public static IObservable<T> Once<T>(T value)
    {
        var isTaken = false;
        return Observable.Defer(() => Interlocked.Exchange(ref isTaken, true) ? Observable.Empty<T>() : Observable.Return(value));
    }

    /// <summary>
    /// Starts a callback-based operation for each subscriber. The first call of the callback is the value, and further ones
    /// are ignored. What the start throws is the error.
    /// </summary>
    public static Single<T> FromCallback<T>(Action<Action<T>> start)
    {
        ArgumentNullException.ThrowIfNull(start);
        return new(Observable.Create<T>(observer =>
        {
            var wasCalled = false;
            start(value =>
            {
                if (!Interlocked.Exchange(ref wasCalled, true))
                {
                    observer.OnNext(value);
                    observer.OnCompleted();
                }
            });
            return Disposable.Empty;
        }));
    }
}
