namespace Tactus.Signals;

/// <summary>Lets a chain of calls end by saying who owns its result.</summary>
public static class DisposableExtensions
{
    /// <summary>Hands an item to a bag, as <see cref="DisposeBag.Add"/> does.</summary>
    /// <typeparam name="T">The type of the item.</typeparam>
    /// <returns>The same item.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="item"/> or <paramref name="bag"/> is null.</exception>
    public static T AddTo<T>(this T item, DisposeBag bag)
        where T : IDisposable
    {
        ArgumentNullException.ThrowIfNull(bag);
        bag.Add(item);
        return item;
    }
}
