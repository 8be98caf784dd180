namespace Tactus.Signals;

/// <summary>A list that drops its dead entries whenever it has doubled, so that they cannot pile up and adding stays O(1).</summary>
internal sealed class SweptList<T>(Predicate<T> isDead, Action<T>? bury = null)
{
    private const int SmallestSweep = 8;

    private List<T> _entries = [];
    private int _sweepAt = SmallestSweep;

    /// <summary>The entries so far. Later changes leave that many at the start of this list as they are, so it is safe to walk.</summary>
    public (List<T> List, int Count) Snapshot => (_entries, _entries.Count);

    public void Add(T entry)
    {
        if (_entries.Count >= _sweepAt)
        {
            Sweep();
        }

        _entries.Add(entry);
    }

    public void Sweep()
    {
        var sorted = _entries.ToLookup(entry => isDead(entry));
        _entries = [.. sorted[false]];
        _sweepAt = Math.Max(SmallestSweep, 2 * _entries.Count);
        foreach (var dead in sorted[true])
        {
            bury?.Invoke(dead);
        }
    }
}
