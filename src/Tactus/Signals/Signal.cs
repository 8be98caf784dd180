namespace Tactus.Signals;

/// <summary>A stream of values that never fails and never ends. Not thread-safe: use it from one thread.</summary>
/// <remarks>
/// The operators are instance methods, so they are never ambiguous with those of <c>System.Reactive.Linq</c>.
/// </remarks>
/// <typeparam name="T">The type of the values.</typeparam>
public abstract partial class Signal<T> : IObservable<T>
{
    private protected Signal()
    {
    }

    /// <summary>Calls <paramref name="handler"/> with each value from now on.</summary>
    /// <returns>The subscription. Disposing it stops delivery at once; disposing it again does nothing.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="handler"/> is null.</exception>
    public IDisposable Subscribe(Action<T> handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        return LeakTracker.TrackCaller(Connect(handler));
    }

    /// <summary>Passes each value from now on to <paramref name="observer"/>, which never sees an error or an end.</summary>
    /// <returns>The subscription. Disposing it stops delivery at once; disposing it again does nothing.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="observer"/> is null.</exception>
    public IDisposable Subscribe(IObserver<T> observer)
    {
        ArgumentNullException.ThrowIfNull(observer);
        return Subscribe(observer.OnNext);
    }

    /// <summary>Subscribes without leak tracking, so that a chain of operators counts once.</summary>
    internal IDisposable Connect(Action<T> handler)
    {
        Faults faults = default;
        var subscription = Connect(handler, ref faults);
        if (faults.Any)
        {
            // The caller gets the exception in place of the subscription, and so could never dispose it.
            subscription.Dispose();
            faults.ThrowIfAny();
        }

        return subscription;
    }

    /// <summary>Subscribes whatever handlers throw at the values that come meanwhile, and leaves that with the caller.</summary>
    internal abstract IDisposable Connect(Action<T> handler, ref Faults faults);
}
