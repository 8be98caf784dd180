namespace Tactus;

/// <summary>The ghost's flight into its item's slot, which stays empty until it arrives, wherever that scrolls or moves to.</summary>
internal static class Landing
{
    public static void Start(DragDropInteraction zone, int index, Ghost ghost)
    {
        var (list, size) = (zone.List!, ghost.Bounds.Size);
        ItemTracker? tracker = null;
        tracker = new ItemTracker(list.Items, index, Follow);
        Follow();
        ghost.FlyTo(() => ListGeometry.PlaceOf(zone, tracker.Index ?? index, size).TopLeft, landed: () =>
        {
            tracker.Dispose();
            list.Show(new ListArrangement(null));
        });

        void Follow()
        {
            list.Show(new ListArrangement(tracker!.Index));
            if (tracker.Index is null)
            {
                ghost.Vanish();
            }
        }
    }
}
