namespace Tactus.Signals;

/// <summary>An event that any sender can raise, and that keeps none of its listeners alive. Use it from one thread.</summary>
/// <remarks>
/// Listeners are called in the order added. One added during a raise misses it, and one removed is not called again.
/// A handler that throws does not rob the others; the exception surfaces afterwards.
/// </remarks>
public sealed class BroadcastEvent<TSender, TArgs>
{
    private readonly WeakListeners<TSender, TArgs> _listeners = new();

    /// <summary>Adds a listener. Make the handler <c>static</c>, so that it cannot capture the listener.</summary>
    public void Add<TListener>(TListener listener, Action<TListener, TSender, TArgs> handler)
        where TListener : class
    {
        ArgumentNullException.ThrowIfNull(handler);
        _listeners.Add(listener, (alive, sender, args) =>
        {
            handler((TListener)alive, sender, args);
            return true;
        });
    }

    /// <summary>Removes every handler of a listener. Returns false if it had none.</summary>
    public bool Remove(object listener) => _listeners.Remove(listener);

    /// <summary>Tells every living listener.</summary>
    public void Raise(TSender sender, TArgs args) => _listeners.AllAgree(sender, args);
}

/// <summary>The "will happen" form of <see cref="BroadcastEvent{TSender, TArgs}"/>, which any listener can veto.</summary>
public sealed class VetoableEvent<TSender, TArgs>
{
    private readonly WeakListeners<TSender, TArgs> _listeners = new();

    /// <summary>Adds a listener, whose <c>static</c> handler returns false to veto.</summary>
    public void Add<TListener>(TListener listener, Func<TListener, TSender, TArgs, bool> allows)
        where TListener : class
    {
        ArgumentNullException.ThrowIfNull(allows);
        _listeners.Add(listener, (alive, sender, args) => allows((TListener)alive, sender, args));
    }

    /// <inheritdoc cref="BroadcastEvent{TSender, TArgs}.Remove"/>
    public bool Remove(object listener) => _listeners.Remove(listener);

    /// <summary>Asks the living listeners in turn, and stops at the first veto. Returns true if there was none.</summary>
    public bool Ask(TSender sender, TArgs args) => _listeners.AllAgree(sender, args);
}

internal sealed class WeakListeners<TSender, TArgs>
{
    private readonly SweptList<(WeakReference Listener, Func<object, TSender, TArgs, bool> Handler)> _entries =
        new(entry => !entry.Listener.IsAlive);

    public void Add(object listener, Func<object, TSender, TArgs, bool> handler)
    {
        ArgumentNullException.ThrowIfNull(listener);
        _entries.Add((new WeakReference(listener), handler));
    }

    public bool Remove(object listener)
    {
        ArgumentNullException.ThrowIfNull(listener);
        var found = _entries.Snapshot.List.FindAll(entry => entry.Listener.Target == listener);
        found.ForEach(entry => entry.Listener.Target = null);
        _entries.Sweep();
        return found.Count > 0;
    }

    public bool AllAgree(TSender sender, TArgs args)
    {
        var (entries, count) = _entries.Snapshot;
        var (agreed, sawDead) = (true, false);
        Faults faults = default;
        for (var i = 0; i < count && agreed; i++)
        {
            try
            {
                var listener = entries[i].Listener.Target;
                sawDead |= listener is null;
                agreed = listener is null || entries[i].Handler(listener, sender, args);
            }
            catch (Exception exception)
            {
                faults.Add(exception);
            }
        }

        if (sawDead)
        {
            _entries.Sweep();
        }

        faults.ThrowIfAny();
        return agreed;
    }
}
