namespace Tactus;

/// <summary>Finds the spot that a pointer or an arrow key means, among those that take the cargo.</summary>
internal sealed class Aiming(DragScope scope, Cargo cargo, Ghost ghost)
{
    // The zone last found to fit the cargo, and the items that it was found for. Finding that out is too slow for every move.
    private (DragDropInteraction? Zone, IReadOnlyList<object?> Items) _fitting = (null, []);

    public DropEffect Effect { get; set; }

    /// <summary>Where the pointer is, or null for the keyboard.</summary>
    public Vec2? Pointer { get; set; }

    private Vec2 Point => Pointer ?? ghost.Bounds.Center;

    public DropProposal Propose(Spot spot) => new(cargo, spot, Effect, Point, ghost.Bounds);

    /// <summary>The grabbed item's index in a list in which it leaves its place.</summary>
    public int? OwnIndexIn(Site site) => Effect == DropEffect.Move ? cargo.IndexIn(site.List?.Items) : null;

    public ListGeometry GeometryOf(Site site) => ListGeometry.Of(site, OwnIndexIn(site), ghost.Bounds);

    public int GapOf(Spot spot) => spot.Before!.Value - (spot.Before > OwnIndexIn(spot.Site) ? 1 : 0);

    /// <summary>Whether a zone is open to the cargo at all. If not, one behind it may be.</summary>
    public Func<DragDropInteraction, bool> Admits => field ??= zone => zone is { IsEnabled: true, Item: null, Scope: not null }
        && (zone == cargo.Source || zone.Group == cargo.Source.Group) && Fits(zone) && (zone == cargo.Source || AcceptsAll(zone));

    /// <summary>Forgets what was found out about a zone, since more than the pointer may have changed.</summary>
    public void Recheck() => _fitting = (null, []);

    /// <summary>Whether a gap is still the nearest in a list that is laid out as it was.</summary>
    public bool IsStillAt(Spot spot, ListGeometry geometry) => geometry.Survey.Holds(OwnIndexIn(spot.Site), ghost.Bounds)
        && SpotOfGap(spot.Site, geometry.NearestGap(ghost.Bounds, Point)) == spot;

    public bool Takes(Spot spot) => Admits(spot.Zone) && Allows(spot);

    /// <summary>The spot in a zone that admits the cargo, if it has one for the present position.</summary>
    public Spot? SpotIn(DragDropInteraction zone)
    {
        var site = zone.Site;
        return FirstAllowed(zone switch
        {
            { List: null } => [new Spot(site)],
            { PlacesFreely: true } => [new Spot(site, OwnIndexIn(site) ?? site.Items.Count)],
            _ when site.Nests => TreeGeometry.At(site, Point, branch => !IsInside(new Spot(branch))),
            _ => [SpotOfGap(site, GeometryOf(site).NearestGap(ghost.Bounds, Point))],
        });
    }

    /// <summary>The next spot along its list or tree, or else in the nearest zone that way.</summary>
    public Spot? Step(Spot from, InteractionKey arrow) =>
        FirstAllowed(Onward(from, arrow).Where(spot => Admits(spot.Zone)))
        ?? scope.Zones.Beside(from.Zone, Arrows.DirectionOf(arrow)).Where(Admits).Select(Enter).FirstOrDefault(spot => spot is not null);

    /// <summary>Whether a zone holds the cargo's kind of item and lies outside the cargo.</summary>
    private bool Fits(DragDropInteraction zone)
    {
        if (zone == _fitting.Zone && zone.ChildrenOf is null && Pointer is not null)
        {
            return true;
        }

        var items = cargo.Items;
        var fits = (zone == cargo.Source || HoldsKind(zone, items)) && !IsInside(new Spot(zone.Site));
        _fitting = fits ? (zone, items) : _fitting;
        return fits;

        static bool HoldsKind(DragDropInteraction zone, IReadOnlyList<object?> items) =>
            zone.List is null || zone.DropHandler is not null || items.All(item => Lists.IsOfKind(zone.List.Items, item));
    }

    private bool AcceptsAll(DragDropInteraction zone)
    {
        var items = _fitting.Items;
        for (var i = 0; i < items.Count; i++)
        {
            if (!zone.Accepts(items[i]))
            {
                return false;
            }
        }

        return true;
    }

    // Nor inside what a slow handler is still moving, or two drops that are each sound could close a circle.
    private bool IsInside(Spot spot) => cargo.Encloses(spot) || scope.Undelivered.Exists(other => other.Encloses(spot));

    private bool Allows(Spot spot)
    {
        if ((spot.Into is not null && spot.List is null) || IsInside(spot))
        {
            return false;
        }

        var drop = Propose(spot);
        var isPossible = spot.Zone.DropHandler is not null
            || (Transfer.FindObstacle(drop) is null
                && (drop.TargetList is not { } list || drop.Items.All(item => Lists.IsOfKind(list, item))));
        return isPossible && spot.Zone.CanDrop?.Invoke(drop) != false;
    }

    private Spot? FirstAllowed(IEnumerable<Spot> spots) => spots.Where(Allows).Cast<Spot?>().FirstOrDefault();

    private Spot SpotOfGap(Site site, int gap) => new(site, gap > OwnIndexIn(site) ? gap + 1 : gap);

    private Spot? Enter(DragDropInteraction zone) => SpotIn(zone)
        ?? FirstAllowed(zone.List is null
        ? []
        : zone.Site.ReadSlots().SelectMany(slot => new Spot[] { new(zone.Site, slot.Index), new(zone.Site, slot.Index + 1) }));

    private IEnumerable<Spot> Onward(Spot from, InteractionKey arrow)
    {
        var site = from.Site;
        if (site.Nests)
        {
            // Before the item and after it are one place.
            var here = Propose(from);
            return TreeGeometry.InOrder(scope.Zones.TreeOf(site), site, arrow)
                .SkipWhile(spot => spot.Site != site || spot.Into != from.Into || (spot.Into is null && spot.Before != from.Before))
                .SkipWhile(spot =>
                    spot.Site == site && spot.Into == from.Into && (spot.Into is not null || Propose(spot).Index == here.Index));
        }

        return site.List is null || site.Zone.PlacesFreely ? [] : Gaps(GeometryOf(site)).Select(gap => SpotOfGap(site, gap));

        IEnumerable<int> Gaps(ListGeometry geometry)
        {
            for (var gap = geometry.Step(GapOf(from), arrow); gap is { } next; gap = geometry.Step(next, arrow))
            {
                yield return next;
            }
        }
    }
}
