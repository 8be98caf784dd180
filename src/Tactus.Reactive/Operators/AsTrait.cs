using System.Reactive;

namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>
    /// Emits the only value at completion. No value, or a second one, is an <see cref="InvalidOperationException"/>.
    /// </summary>
    public static Single<T> AsSingle<T>(this IObservable<T> source) =>
        new(source.SingleAsync());

    /// <summary>
    /// Emits the only value, if any, at completion. A second one is an <see cref="InvalidOperationException"/>.
    /// </summary>
    public static Maybe<T> AsMaybe<T>(this IObservable<T> source) =>
        new(source.Select(value => (true, value)).SingleOrDefaultAsync().FilterMap(item => item));

    /// <summary>
    /// Passes on the end. A value is an <see cref="InvalidOperationException"/>: call <c>IgnoreElements</c> first to drop
    /// them.
    /// </summary>
    public static Completable AsCompletable<T>(this IObservable<T> source) =>
        new(source.Select(Unit (_) => throw new InvalidOperationException("A completable's source emitted a value.")));
}
