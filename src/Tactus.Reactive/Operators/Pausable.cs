namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Lets values through while the gate's latest value is true, and drops the others.</summary>
    /// <remarks>It is shut until the first true. A finished gate keeps its position; a gate's error is forwarded.</remarks>
    public static IObservable<T> Pausable<T>(this IObservable<T> source, IObservable<bool> gate) =>
        source.PausableBuffered(gate, limit: 0);

    /// <summary>
    /// As <see cref="Pausable"/>, but holds the newest <paramref name="limit"/> values while shut (all of them for null), and
    /// flushes them on opening.
    /// </summary>
    /// <remarks>
    /// By default they are also flushed before the source's end or error; a gate's error drops them. A pause sent during a
    /// flush counts at once.
    /// </remarks>
    public static IObservable<T> PausableBuffered<T>(
        this IObservable<T> source, IObservable<bool> gate, int? limit = 1, bool flushOnCompleted = true, bool flushOnError = true)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(gate);
        ArgumentOutOfRangeException.ThrowIfNegative(limit ?? 0, nameof(limit));
        return Run<T>.Create(run =>
        {
            var held = new Queue<T>();
            var (isOpen, isFlushing) = (false, false);
            Action? end = null;
            run.Listen(gate, open =>
            {
                isOpen = open;
                Update();
            });
            run.Listen(source, Hear, () => End(flushOnCompleted, run.Complete), error => End(flushOnError, () => run.Fail(error)));

            void Hear(T value)
            {
                if (isOpen && held.Count == 0)
                {
                    run.Emit(value);
                }
                else
                {
                    held.Enqueue(value);
                    Update();
                }
            }

            void End(bool flush, Action ending)
            {
                end = () =>
                {
                    while (flush && held.TryDequeue(out var value))
                    {
                        run.Emit(value);
                    }

                    ending();
                };
                Update();
            }

            // One value a step, so that a pause which that value provokes comes before the next.
            void Update()
            {
                while (!isOpen && held.Count > limit)
                {
                    held.Dequeue();
                }

                if (!isOpen || held.Count == 0)
                {
                    end?.Invoke();
                }
                else if (!isFlushing)
                {
                    isFlushing = true;
                    run.Emit(held.Dequeue());
                    run.Post(() =>
                    {
                        isFlushing = false;
                        Update();
                    });
                }
            }
        });
    }
}
