namespace Tactus.Blazor;

/// <summary>
/// Holds callbacks back until a batch of input is done, and then raises them within one render. Each would otherwise render its
/// owner, so that moving a selection of n things would cost n renders of all of them.
/// </summary>
internal sealed class Reports
{
    private readonly Queue<Action> _values = new();
    private readonly Queue<Action> _events = new();
    private GestureArea? _area;

    /// <summary>All values are reported before any event, so that its handler finds the whole selection where it is.</summary>
    public void Add(GestureArea area, Action values, Action events)
    {
        _area = area;
        _values.Enqueue(values);
        _events.Enqueue(events);
    }

    public void Raise()
    {
        var area = _values.Count > 1 ? _area : null;
        _area = null;
        area?.WhileRendering(Drain);
        Drain();
    }

    private void Drain()
    {
        while (_values.TryDequeue(out var report) || _events.TryDequeue(out report))
        {
            report();
        }
    }
}
