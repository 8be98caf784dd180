namespace Tactus;

/// <summary>The ghost's flight into its item's slot, which stays empty until it arrives, wherever that scrolls or moves to.</summary>
internal sealed class Landing
{
    private readonly Site _site;
    private readonly Ghost _ghost;
    private readonly ItemTracker _tracker;
    private bool _isOver;

    public Landing(Site site, int index, Ghost ghost)
    {
        (_site, _ghost, _tracker) = (site, ghost, new ItemTracker(site.Zone, () => site.Items, index, Follow));
        var size = ghost.Bounds.Size;
        Follow();
        ghost.FlyTo(() => site.PlaceOf(_tracker.Index ?? index, size).TopLeft, landed: () =>
        {
            _isOver = true;
            _tracker.Dispose();
            site.List!.Show(new ListArrangement(null));
        });
    }

    public void Follow()
    {
        if (_isOver)
        {
            return;
        }

        if (_tracker.Index is not { } index)
        {
            _ghost.Vanish();
            return;
        }

        // The ghost of a branch is only its row.
        _site.List!.Show(_site.Nests ? new ListArrangement(null) { Faded = new HashSet<int> { index } } : new ListArrangement(index));
    }
}
