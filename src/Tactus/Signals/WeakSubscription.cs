namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    private SweptList<(WeakReference Owner, IDisposable Subscription)>? _weak;

    /// <summary>
    /// Calls a handler with an owner that the subscription does not keep alive. Make the handler <c>static</c>, so that it
    /// cannot capture the owner.
    /// </summary>
    /// <remarks>
    /// Once the owner is collected, the subscription ends at the next value, or as more weak subscribers join this signal.
    /// </remarks>
    public IDisposable Subscribe<TOwner>(TOwner owner, Action<TOwner, T> handler)
        where TOwner : class
    {
        ArgumentNullException.ThrowIfNull(owner);
        ArgumentNullException.ThrowIfNull(handler);
        var (weak, subscription) = (new WeakReference(owner), new DisposeBag());
        subscription.Add(new Disconnect(() => weak.Target = null));
        subscription.Add(Subscribe(value =>
        {
            if (weak.Target is TOwner alive)
            {
                handler(alive, value);
            }
            else
            {
                subscription.Dispose();
            }
        }));
        (_weak ??= new(entry => !entry.Owner.IsAlive, entry => entry.Subscription.Dispose())).Add((weak, subscription));
        return subscription;
    }
}
