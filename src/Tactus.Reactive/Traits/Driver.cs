using Tactus.Signals;

namespace Tactus.Reactive;

/// <summary>
/// A stream for the UI: it delivers on the UI's scheduler, never fails, shares one subscription, and gives a joiner the latest
/// value. Once it has ended or lost its last observer it keeps nothing, and the next subscriber runs the source again.
/// </summary>
public sealed class Driver<T> : IObservable<T>
{
    private readonly IObservable<T> _source;

    internal Driver(IObservable<T> source) => _source = source;

    /// <inheritdoc/>
    public IDisposable Subscribe(IObserver<T> observer) => _source.Subscribe(observer);

    /// <summary>Sets a variable to each value.</summary>
    public IDisposable Drive(Variable<T> variable) =>
        _source.BindTo(variable);

    /// <summary>Emits each value from a relay.</summary>
    public IDisposable Drive(Relay<T> relay) =>
        _source.BindTo(relay);

    /// <summary>Calls a setter, which should be <c>static</c>, on an owner that it does not keep alive.</summary>
    public IDisposable Drive<TOwner>(TOwner owner, Action<TOwner, T> setter)
        where TOwner : class =>
        _source.BindTo(owner, setter);
}

/// <summary>What a <see cref="Driver{T}"/> without a fallback does when its source fails.</summary>
public enum WhenFailed
{
    /// <summary>It completes.</summary>
    Complete,

    /// <summary>It stays open, and says no more.</summary>
    StaySilent,
}
