using System.Reactive;

namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>
    /// Subscribes to each inner stream as it arrives, and lets them speak in turn: what a later one says is held until the
    /// earlier ones have completed.
    /// </summary>
    /// <remarks>An error from any of them is forwarded at once.</remarks>
    public static IObservable<T> ConcatElements<T>(this IObservable<IObservable<T>> sources)
    {
        ArgumentNullException.ThrowIfNull(sources);
        return Run<T>.Create(run =>
        {
            var lanes = new Queue<Queue<Notification<T>>>();
            var hasEnded = false;
            run.Listen(sources.Select(inner => inner ?? throw new InvalidOperationException("An inner stream is null.")), Open, () =>
            {
                hasEnded = true;
                Drain();
            });

            void Open(IObservable<T> inner)
            {
                var lane = new Queue<Notification<T>>();
                lanes.Enqueue(lane);
                run.Listen(
                    inner,
                    value => Hold(lane, Notification.CreateOnNext(value)),
                    () => Hold(lane, Notification.CreateOnCompleted<T>()));
            }

            void Hold(Queue<Notification<T>> lane, Notification<T> notification)
            {
                lane.Enqueue(notification);
                Drain();
            }

            void Drain()
            {
                while (lanes.TryPeek(out var lane) && lane.TryDequeue(out var next))
                {
                    if (next.HasValue)
                    {
                        run.Emit(next.Value);
                    }
                    else
                    {
                        lanes.Dequeue();
                    }
                }

                if (hasEnded && lanes.Count == 0)
                {
                    run.Complete();
                }
            }
        });
    }
}
