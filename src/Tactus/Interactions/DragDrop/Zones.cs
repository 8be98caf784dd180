namespace Tactus;

/// <summary>The zones of a scope, and how they lie towards each other.</summary>
internal sealed class Zones
{
    private readonly List<DragDropInteraction> _zones = [];

    public IEnumerable<DragDropInteraction> All => _zones;

    public IEnumerable<Site> ListSites => _zones.Where(zone => zone.List is not null).SelectMany(zone => zone.Site.WithBranches());

    public void Add(DragDropInteraction zone) => _zones.Add(zone);

    public void Remove(DragDropInteraction zone) => _zones.Remove(zone);

    /// <summary>The topmost zone that shows at a point and matches.</summary>
    public DragDropInteraction? Topmost(Vec2 at, Func<DragDropInteraction, bool> match)
    {
        DragDropInteraction? top = null;
        for (var i = 0; i < _zones.Count; i++)
        {
            if (_zones[i] is var zone && zone.Element.Contains(at) && !zone.IsCoveredAt(at) && match(zone))
            {
                top = top is null || IsAbove(zone.Element, top.Element) ? zone : top;
            }
        }

        return top;
    }

    /// <summary>The zones that lie in a direction, the nearest first, where being off to the side counts double.</summary>
    public IEnumerable<DragDropInteraction> Beside(DragDropInteraction from, Directions direction)
    {
        var (heading, here) = (Compass.UnitOf(direction), from.Element.Bounds);
        var edge = here.Clamp(here.Center + (heading * here.Size.Length));
        return _zones.Where(zone => zone != from && (zone.Element.Bounds.Center - edge).Dot(heading) > 0 && Shows(zone)).OrderBy(zone =>
        {
            var way = zone.Element.Bounds.Clamp(edge) - edge;
            return Math.Abs(way.Dot(heading)) + (2 * Math.Abs(way.Cross(heading)));
        });

        // One that has scrolled out of view can still be reached, but not one behind a dialog.
        static bool Shows(DragDropInteraction zone) =>
            zone.Element.Bounds is { Size.Length: > 0, Center: var centre } && !(zone.Element.Contains(centre) && zone.IsCoveredAt(centre));
    }

    public IEnumerable<DragDropInteraction> Within(DragDropInteraction outer) =>
        _zones.Where(zone => zone.Element != outer.Element && zone.Element.IsWithin(outer.Element));

    /// <summary>The nearest item of a list that an element is part of.</summary>
    public (Site Site, int Index)? HolderOf(GestureElement element)
    {
        for (var outer = element.Parent; outer is not null; outer = outer.Parent)
        {
            foreach (var site in _zones.Find(zone => zone.Element == outer && zone.List is not null)?.Site.WithBranches().Reverse() ?? [])
            {
                if (site.List!.IndexHolding(element) is >= 0 and var index && index < site.Items.Count)
                {
                    return (site, index);
                }
            }
        }

        return null;
    }

    /// <summary>All that shows of the tree which a site is part of, be that one zone or many. A plain list is alone.</summary>
    public IEnumerable<Site> TreeOf(Site site)
    {
        var top = site.Holders.TakeWhile(holder => holder.Site.Nests).Select(holder => holder.Site).LastOrDefault(site).Zone;
        return site.Nests ? Within(top).Prepend(top).Where(zone => zone.Site.Nests).SelectMany(zone => zone.Site.WithBranches()) : [site];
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
