using System.Reactive;
using System.Reactive.Threading.Tasks;
using System.Runtime.CompilerServices;

namespace Tactus.Reactive;

/// <summary>A cold stream with no values, which completes or fails. Make one with <see cref="Operators.AsCompletable"/>.</summary>
public sealed class Completable : IObservable<Unit>
{
    private readonly IObservable<Unit> _source;

    internal Completable(IObservable<Unit> source) => _source = source;

    /// <inheritdoc/>
    public IDisposable Subscribe(IObserver<Unit> observer) => _source.Subscribe(observer);

    /// <summary>Subscribes, and waits for the end or throws the error.</summary>
    public TaskAwaiter GetAwaiter() =>
        ((Task)_source.DefaultIfEmpty().ToTask()).GetAwaiter();

    /// <summary>Goes on with another completable once this one has completed.</summary>
    public Completable AndThen(Completable next) =>
        new(Then(next));

    /// <summary>Goes on with a single once this one has completed.</summary>
    public Single<T> AndThen<T>(Single<T> next) =>
        new(Then(next));

    /// <summary>Goes on with a maybe once this one has completed.</summary>
    public Maybe<T> AndThen<T>(Maybe<T> next) =>
        new(Then(next));

    /// <summary>Goes on with any stream once this one has completed.</summary>
    public IObservable<T> AndThen<T>(IObservable<T> next) =>
        Then(next);

    /// <summary>Replaces an error with another completable.</summary>
    public Completable Catch(Func<Exception, Completable> handler) =>
        new(_source.Catch<Unit, Exception>(handler));

    private IObservable<T> Then<T>(IObservable<T> next)
    {
        ArgumentNullException.ThrowIfNull(next);
        return _source.DefaultIfEmpty().SelectMany(next);
    }
}
