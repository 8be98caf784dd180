using System.Reactive.Threading.Tasks;
using System.Runtime.CompilerServices;

namespace Tactus.Reactive;

/// <summary>A cold stream of one value, none, or an error. Make one with <see cref="Operators.AsMaybe"/>.</summary>
public sealed class Maybe<T> : IObservable<T>
{
    private readonly IObservable<T> _source;

    internal Maybe(IObservable<T> source) => _source = source;

    /// <inheritdoc/>
    public IDisposable Subscribe(IObserver<T> observer) => _source.Subscribe(observer);

    /// <summary>Subscribes, and says whether there was a value and which, or throws the error.</summary>
    public TaskAwaiter<(bool HasValue, T? Value)> GetAwaiter() =>
        _source.Select(value => (true, (T?)value)).DefaultIfEmpty().ToTask().GetAwaiter();

    /// <summary>Maps the value, if there is one.</summary>
    public Maybe<TResult> Select<TResult>(Func<T, TResult> selector) =>
        new(_source.Select(selector));

    /// <summary>Goes on with another maybe, if there is a value.</summary>
    public Maybe<TResult> SelectMany<TResult>(Func<T, Maybe<TResult>> selector) =>
        new(_source.SelectMany<T, TResult>(selector));

    /// <summary>Replaces an error with another maybe.</summary>
    public Maybe<T> Catch(Func<Exception, Maybe<T>> handler) =>
        new(_source.Catch<T, Exception>(handler));
}
