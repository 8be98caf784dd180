using System.Collections.Specialized;

namespace Tactus;

/// <summary>Finds an item again after its list has changed.</summary>
internal static class ListSearch
{
    /// <summary>The index nearest to an expected one at which an item matches, or null if none within reach does.</summary>
    public static int? Nearest(int count, int expected, Func<int, bool> matches, int reach = int.MaxValue) =>
        Nearest(count, expected, matches, static (matches, index) => matches(index), reach);

    /// <summary>The same with a state in place of a closure, since a drag looks for its item at every move.</summary>
    public static int? Nearest<T>(int count, int expected, T state, Func<T, int, bool> matches, int reach = int.MaxValue)
    {
        expected = Math.Clamp(expected, 0, count);
        for (var distance = 0; distance <= Math.Min(reach, Math.Max(expected, count - expected)); distance++)
        {
            if (distance < count - expected && matches(state, expected + distance))
            {
                return expected + distance;
            }

            if (distance > 0 && distance <= expected && matches(state, expected - distance))
            {
                return expected - distance;
            }
        }

        return null;
    }

    /// <summary>
    /// Where an item is after a change that its list has told of. For an item that was removed or replaced, the index is that of
    /// its successor. A reset, which gives no indexes, moves nothing.
    /// </summary>
    public static (int Index, bool IsRemovedOrReplaced) After(NotifyCollectionChangedEventArgs change, int index)
    {
        var removed = change.OldStartingIndex < 0 ? 0 : change.OldItems!.Count;
        var added = change.NewStartingIndex < 0 ? 0 : change.NewItems!.Count;
        var among = index - change.OldStartingIndex;
        if (among >= 0 && among < removed)
        {
            return among < added
                ? (change.NewStartingIndex + among, change.Action != NotifyCollectionChangedAction.Move)
                : (change.OldStartingIndex + added, true);
        }

        index -= among >= 0 ? removed : 0;
        return (index + (change.NewStartingIndex <= index ? added : 0), false);
    }
}
