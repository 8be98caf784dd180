namespace Tactus;

/// <summary>Chooses among zones by where they lie.</summary>
internal static class Zones
{
    public static DragDropInteraction? Topmost(IEnumerable<DragDropInteraction> zones) =>
        zones.Aggregate((DragDropInteraction?)null, (top, zone) => top is null || IsAbove(zone.Element, top.Element) ? zone : top);

    /// <summary>The nearest zone that lies in a direction, where being off to the side counts double.</summary>
    public static DragDropInteraction? Beside(DragDropInteraction from, Directions direction, IEnumerable<DragDropInteraction> zones)
    {
        var (heading, here) = (Compass.UnitOf(direction), from.Element.Bounds);
        var edge = here.Clamp(here.Center + (heading * here.Size.Length));
        return zones.Where(zone => zone != from && (zone.Element.Bounds.Center - edge).Dot(heading) > 0).MinBy(zone =>
        {
            var way = zone.Element.Bounds.Clamp(edge) - edge;
            return Math.Abs(way.Dot(heading)) + (2 * Math.Abs(way.Cross(heading)));
        });
    }

    private static bool IsAbove(GestureElement one, GestureElement other)
    {
        if (one.IsWithin(other) || other.IsWithin(one))
        {
            return one.IsWithin(other);
        }

        while (one.Parent is { } parent && !other.IsWithin(parent))
        {
            one = parent;
        }

        return one.Parent?.Children.LastOrDefault(child => child == one || other.IsWithin(child)) == one;
    }
}
