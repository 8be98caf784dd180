namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>Delivers on a context, in order. This is the way in for values from other threads.</summary>
    /// <remarks>
    /// A value is delivered inline when it comes on that context and nothing is queued. Dispose on the context: what is still
    /// queued is then dropped.
    /// </remarks>
    public Signal<T> ObserveOn(SynchronizationContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return Connection<T>.Define(connection => connection.Listen(this, new Ferry<T>(context, connection.Emit).Carry));
    }
}

file sealed class Ferry<T>(SynchronizationContext context, Action<T> deliver)
{
    private readonly Queue<T> _waiting = new();
    private bool _isUnderWay;

    public void Carry(T value)
    {
        lock (_waiting)
        {
            _waiting.Enqueue(value);
            if (_isUnderWay)
            {
                return;
            }

            _isUnderWay = true;
        }

        if (SynchronizationContext.Current == context)
        {
            Unload();
        }
        else
        {
            context.Post(_ => Unload(), null);
        }
    }

    private void Unload()
    {
        Faults faults = default;
        while (TryTake(out var value))
        {
            try
            {
                deliver(value);
            }
            catch (Exception exception)
            {
                faults.Add(exception);
            }
        }

        faults.ThrowIfAny();
    }

    private bool TryTake(out T value)
    {
        lock (_waiting)
        {
            return _isUnderWay = _waiting.TryDequeue(out value!);
        }
    }
}
