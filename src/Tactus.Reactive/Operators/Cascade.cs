namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Follows the furthest input that has spoken: a value from one drops all earlier ones for good.</summary>
    /// <remarks>
    /// It completes when the leader and all after it have, and at once if there are no inputs. An error from an input that
    /// has not been dropped is forwarded.
    /// </remarks>
    public static IObservable<T> Cascade<T>(this IEnumerable<IObservable<T>> sources)
    {
        var inputs = CopyOf(sources);
        return Run<T>.CreateInOneStep(run =>
        {
            var live = new SortedList<int, IDisposable>();
            foreach (var (index, input) in inputs.Index())
            {
                live[index] = run.Listen(input, value => Lead(index, value), () =>
                {
                    live.Remove(index);
                    CompleteIfNoneIsLeft();
                });
            }

            CompleteIfNoneIsLeft();

            void Lead(int index, T value)
            {
                while (live.GetKeyAtIndex(0) < index)
                {
                    live.GetValueAtIndex(0).Dispose();
                    live.RemoveAt(0);
                }

                run.Emit(value);
            }

            void CompleteIfNoneIsLeft()
            {
                if (live.Count == 0)
                {
                    run.Complete();
                }
            }
        });
    }

    private static IObservable<T>[] CopyOf<T>(IEnumerable<IObservable<T>> sources)
    {
        ArgumentNullException.ThrowIfNull(sources);
        return [.. sources.Select(source => source ?? throw new ArgumentException("One of the sources is null.", nameof(sources)))];
    }
}
