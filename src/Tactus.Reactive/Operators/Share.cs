using System.Reactive.Disposables;
using System.Reactive.Subjects;

namespace Tactus.Reactive;

/// <summary>The operators that RxSwift and RxSwiftExt have and Rx.NET lacks.</summary>
/// <remarks>
/// State is per subscription unless an operator says otherwise. A callback that throws becomes the stream's error. Inputs may
/// deliver on different threads. Where a scheduler is optional, the default is <see cref="DefaultScheduler"/>.
/// </remarks>
public static partial class Operators
{
    /// <summary>
    /// Shares one subscription while anyone listens, and gives a joiner the newest <paramref name="replay"/> values first.
    /// </summary>
    /// <remarks>
    /// When the last observer leaves or the source ends, stored values go and the next subscriber starts afresh, even from
    /// inside its terminal handler. <c>Replay().RefCount()</c> does not do this.
    /// </remarks>
    public static IObservable<T> Share<T>(this IObservable<T> source, int replay = 0)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentOutOfRangeException.ThrowIfNegative(replay);
        return Observable.Create<T>(new Sharing<T>(source, replay).Join);
    }

    private sealed class Sharing<T>(IObservable<T> source, int replay)
    {
        private readonly Lock _gate = new();
        private Connection? _current;

        public Action Join(IObserver<T> observer)
        {
            Connection connection;
            bool isFirst;
            lock (_gate)
            {
                connection = _current ??= new(replay == 0 ? new Subject<T>() : new ReplaySubject<T>(replay), new());
                isFirst = ++connection.Observers == 1;
            }

            var subscription = connection.Subject.SubscribeSafe(observer);
            if (isFirst)
            {
                connection.Upstream.Disposable = source
                    .Do(_ => { }, _ => Forget(connection), () => Forget(connection))
                    .SubscribeSafe(connection.Subject);
            }

            return () =>
            {
                subscription.Dispose();
                Leave(connection);
            };
        }

        private void Leave(Connection connection)
        {
            lock (_gate)
            {
                if (--connection.Observers > 0)
                {
                    return;
                }

                Forget(connection);
            }

            connection.Upstream.Dispose();
        }

        private void Forget(Connection connection)
        {
            lock (_gate)
            {
                _current = ReferenceEquals(_current, connection) ? null : _current;
            }
        }

        private sealed record Connection(ISubject<T> Subject, SingleAssignmentDisposable Upstream)
        {
            public int Observers { get; set; }
        }
    }
}
