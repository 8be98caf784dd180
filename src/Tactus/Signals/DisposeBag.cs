namespace Tactus.Signals;

/// <summary>Owns subscriptions and other disposables, to end them together. Not thread-safe: use it from one thread.</summary>
/// <remarks>
/// Items are disposed in the order they were added. One that throws does not spare the rest: its exception is rethrown
/// afterwards, or an <see cref="AggregateException"/> if several threw.
/// </remarks>
public sealed class DisposeBag : IDisposable
{
    private List<IDisposable>? _items;
    private bool _disposed;

    /// <summary>Takes ownership of an item. A bag that is already disposed disposes it at once.</summary>
    /// <exception cref="ArgumentNullException"><paramref name="item"/> is null.</exception>
    public void Add(IDisposable item)
    {
        ArgumentNullException.ThrowIfNull(item);
        if (_disposed)
        {
            item.Dispose();
        }
        else
        {
            (_items ??= []).Add(item);
        }
    }

    /// <summary>Runs an action when the bag is next cleared or disposed, in its turn among the items.</summary>
    /// <exception cref="ArgumentNullException"><paramref name="cleanUp"/> is null.</exception>
    public void OnClear(Action cleanUp) => Add(new Disconnect(cleanUp ?? throw new ArgumentNullException(nameof(cleanUp))));

    /// <summary>Disposes what the bag holds and leaves it ready for more. Items added meanwhile stay in it.</summary>
    public void Clear()
    {
        if (_items is not { } items)
        {
            return;
        }

        // Detached first, because an item may add to this bag or clear it while being disposed.
        _items = null;
        Faults faults = default;
        foreach (var item in items)
        {
            try
            {
                item.Dispose();
            }
            catch (Exception exception)
            {
                faults.Add(exception);
            }
        }

        faults.ThrowIfAny();
    }

    /// <summary>Disposes what the bag holds, and anything added later. Calling it again does nothing.</summary>
    public void Dispose()
    {
        _disposed = true;
        Clear();
    }
}
