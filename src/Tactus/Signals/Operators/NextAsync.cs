namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>Subscribes until the next value, which for a variable is its current one.</summary>
    /// <remarks>
    /// The task's continuations never run inside the delivery. The token may be cancelled on any thread: the subscription is
    /// then disposed on the caller's context, or if there is none at the next value.
    /// </remarks>
    public Task<T> NextAsync(CancellationToken cancellation = default)
    {
        if (cancellation.IsCancellationRequested)
        {
            return Task.FromCanceled<T>(cancellation);
        }

        var next = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        var (thread, context) = (Environment.CurrentManagedThreadId, SynchronizationContext.Current);
        var waiting = new Connection<T>(value => next.TrySetResult(value));
        waiting.Listen(this, value =>
        {
            waiting.Emit(value);
            waiting.Dispose();
        });
        waiting.Own(cancellation.Register(() =>
        {
            next.TrySetCanceled(cancellation);
            if (Environment.CurrentManagedThreadId == thread)
            {
                waiting.Dispose();
            }
            else
            {
                context?.Post(_ => waiting.Dispose(), null);
            }
        }));
        return next.Task;
    }
}
