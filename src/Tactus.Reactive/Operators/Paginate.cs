namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>
    /// Loads the first page at once, and each further page on a trigger. <paramref name="nextPage"/> turns a page into the
    /// cold request for the one after it, or null at the end.
    /// </summary>
    /// <remarks>
    /// A page is its request's first value. Triggers during a load are ignored. It completes after the last page, after an
    /// empty request, or once the trigger has finished and no load is under way.
    /// </remarks>
    public static IObservable<T> Paginate<T, TTrigger>(
        this IObservable<T> firstPage, Func<T, IObservable<T>?> nextPage, IObservable<TTrigger> trigger)
    {
        ArgumentNullException.ThrowIfNull(firstPage);
        ArgumentNullException.ThrowIfNull(nextPage);
        ArgumentNullException.ThrowIfNull(trigger);
        return Run<T>.CreateInOneStep(run =>
        {
            IObservable<T>? waiting = null;
            var (isLoading, canGoOn) = (false, true);
            Load(firstPage);
            run.Listen(trigger, _ => Load(waiting), () =>
            {
                canGoOn = false;
                CompleteIfDone();
            });

            void Load(IObservable<T>? request)
            {
                if (request is null)
                {
                    return;
                }

                (waiting, isLoading) = (null, true);
                var loaded = request.Take(1).Select(page => (Page: page, Next: nextPage(page))).ToArray();
                run.Listen(loaded, pages =>
                {
                    isLoading = false;
                    if (pages is [var only])
                    {
                        waiting = only.Next;
                        run.Emit(only.Page);
                    }

                    CompleteIfDone();
                });
            }

            void CompleteIfDone()
            {
                if (!isLoading && (waiting is null || !canGoOn))
                {
                    run.Complete();
                }
            }
        });
    }
}
