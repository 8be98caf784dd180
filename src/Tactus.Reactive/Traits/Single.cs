using System.Diagnostics.CodeAnalysis;
using System.Reactive.Threading.Tasks;
using System.Runtime.CompilerServices;

namespace Tactus.Reactive;

/// <summary>A cold stream of exactly one value, or an error. Make one with <see cref="Operators.AsSingle"/>.</summary>
[SuppressMessage("Naming", "CA1716", Justification = "RxSwift's name. Being generic, it is never taken for System.Single.")]
[SuppressMessage("Naming", "CA1720", Justification = "As above.")]
public sealed class Single<T> : IObservable<T>
{
    private readonly IObservable<T> _source;

    internal Single(IObservable<T> source) => _source = source;

    /// <inheritdoc/>
    public IDisposable Subscribe(IObserver<T> observer) => _source.Subscribe(observer);

    /// <summary>Subscribes, and gives the value or throws the error.</summary>
    public TaskAwaiter<T> GetAwaiter() =>
        _source.ToTask().GetAwaiter();

    /// <summary>Maps the value.</summary>
    public Single<TResult> Select<TResult>(Func<T, TResult> selector) =>
        new(_source.Select(selector));

    /// <summary>Goes on with another single.</summary>
    public Single<TResult> SelectMany<TResult>(Func<T, Single<TResult>> selector) =>
        new(_source.SelectMany<T, TResult>(selector));

    /// <summary>Replaces an error with another single.</summary>
    public Single<T> Catch(Func<Exception, Single<T>> handler) =>
        new(_source.Catch<T, Exception>(handler));
}
