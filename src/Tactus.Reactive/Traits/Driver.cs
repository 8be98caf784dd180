using Tactus.Signals;

namespace Tactus.Reactive;

/// <summary>
/// A stream for the UI: it delivers on the UI's scheduler, never fails, shares one subscription, and gives a joiner the latest
/// value. Once it has ended or lost its last observer it keeps nothing, and the next subscriber runs the source again.
/// </summary>
public sealed class Driver<T> : IObservable<T>
{
    private readonly IObservable<T> _shared;
    private readonly UiThread _ui;

    internal Driver(IObservable<T> source, UiThread ui) => (_shared, _ui) = (source.Share(replay: 1), ui);

    // The hop comes last, so that a replayed value takes it too, whichever thread subscribes.
    private IObservable<T> Delivered => _ui.Deliver(_shared);

    private IObservable<T> Guarded => _ui.Guard(Delivered);

    /// <inheritdoc/>
    public IDisposable Subscribe(IObserver<T> observer) => Delivered.Subscribe(observer);

    /// <summary>Sets a variable to each value. What its handlers throw comes out of the scheduler, and the binding stays.</summary>
    public IDisposable Drive(Variable<T> variable) => Guarded.BindTo(variable);

    /// <summary>Emits each value from a relay. What its handlers throw comes out of the scheduler, and the binding stays.</summary>
    public IDisposable Drive(Relay<T> relay) => Guarded.BindTo(relay);

    /// <summary>Calls a setter, which should be <c>static</c>, on an owner that it does not keep alive.</summary>
    public IDisposable Drive<TOwner>(TOwner owner, Action<TOwner, T> setter)
        where TOwner : class => Guarded.BindTo(owner, setter);

    /// <summary>A driver of what an operator makes of this one. The operator cannot fail, and runs before the hop to the UI.</summary>
    internal Driver<TResult> Through<TResult>(Func<IObservable<T>, IObservable<TResult>> apply) => new(apply(_shared), _ui);

    /// <summary>A driver of what the app's callback, called on the UI's scheduler, says of each value. If it throws, nothing.</summary>
    internal Driver<(bool IsMatch, T Value)> Judge(Func<T, bool> predicate) => new(
        Delivered.FilterMap(value =>
        {
            bool? isMatch = null;
            _ui.Guard<T>(asked => isMatch = predicate(asked))(value);
            return (isMatch.HasValue, (isMatch == true, value));
        }),
        _ui);
}

/// <summary>What a <see cref="Driver{T}"/> without a fallback does when its source fails.</summary>
public enum WhenFailed
{
    /// <summary>It completes.</summary>
    Complete,

    /// <summary>It stays open, and says no more.</summary>
    StaySilent,
}
