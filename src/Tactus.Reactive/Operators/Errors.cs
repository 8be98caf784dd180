using System.Reactive;

namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Turns an error into completion.</summary>
    public static IObservable<T> CatchErrorJustComplete<T>(this IObservable<T> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Catch(Observable.Empty<T>());
    }

    /// <summary>Subscribes again at once after each error, or each that the predicate accepts.</summary>
    /// <remarks>A cold source starts over, and one that always fails at once loops for ever.</remarks>
    public static IObservable<T> IgnoreErrors<T>(this IObservable<T> source, Func<Exception, bool>? predicate = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.RetryWhen(errors => errors.SelectMany(error =>
            predicate?.Invoke(error) != false ? Observable.Return(0) : Observable.Throw<int>(error)));
    }

    /// <summary>Hands an error to a sink, such as a relay's <c>Emit</c>, and completes.</summary>
    public static IObservable<T> BindErrorTo<T>(this IObservable<T> source, Action<Exception> sink)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(sink);
        return source.Catch((Exception error) =>
        {
            sink(error);
            return Observable.Empty<T>();
        });
    }

    /// <summary>The values of a materialized stream. Wrapped errors and completions are skipped, and do not end it.</summary>
    public static IObservable<T> Elements<T>(this IObservable<Notification<T>> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Where(item => item.HasValue).Select(item => item.Value);
    }

    /// <summary>The wrapped errors of a materialized stream, as values.</summary>
    public static IObservable<Exception> Errors<T>(this IObservable<Notification<T>> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Select(item => item.Exception).Unwrap();
    }
}
