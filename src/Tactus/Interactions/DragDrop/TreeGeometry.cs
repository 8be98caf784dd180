namespace Tactus;

/// <summary>Works out where a dragged item goes among items that can hold others: before one, after it, or into it.</summary>
internal static class TreeGeometry
{
    // The share of a branch's row, at each end, that means beside it and not into it.
    private const double EdgeShare = 0.25;

    /// <summary>The spots that a point in the root's space may mean, the likeliest first.</summary>
    /// <param name="site">Where to start.</param>
    /// <param name="point">The point.</param>
    /// <param name="mayEnter">Whether a branch is open to the item at all.</param>
    public static IEnumerable<Spot> At(Site site, Vec2 point, Func<Site, bool> mayEnter)
    {
        var (slots, local) = (site.ReadSlots(), site.Element.FromRoot(point));
        if (slots.Count == 0)
        {
            return [new Spot(site, site.Items.Count)];
        }

        var (slot, flow) = (slots.MinBy(slot => slot.Bounds.DistanceTo(local)), FlowOf(site, slots));
        var (row, whole, at) = (flow.Into(site.RowOf(slot)), flow.Into(slot.Bounds), flow.Into(local));
        var share = (at.X - row.X) / row.Width;
        var beside = new Spot(site, share < 0.5 ? slot.Index : slot.Index + 1);
        if (share > 1 && at.X < whole.BottomRight.X && site.BranchAt(slot.Index) is { } branch && mayEnter(branch))
        {
            return IsOutdented(branch, flow, at) ? [beside] : At(branch, point, mayEnter);
        }

        // Just below the row of an open branch is its first child's place, not its next sibling's.
        return (share, Inside(site, slot.Index)) switch
        {
            ( >= EdgeShare and <= 1 - EdgeShare, { } inside) => [inside, beside],
            ( > 1 - EdgeShare and <= 1, { } inside) when IsOpen(site, slot) => [inside with { Before = 0 }, beside],
            _ => [beside],
        };
    }

    /// <summary>Every spot that shows in some sites, in the order in which an arrow key passes them.</summary>
    public static List<Spot> InOrder(IEnumerable<Site> sites, Site from, InteractionKey arrow)
    {
        var flow = FlowOf(from, from.ReadSlots());
        var way = flow.Into(Arrows.Heading(arrow, from.Element.FromRoot) ?? Vec2.Zero);
        var spots = sites.SelectMany(site => site.ReadSlots().SelectMany(slot => Around(site, slot)))
            .Select(spot => (Spot: spot, Path: PathOf(spot))).OrderBy(each => each.Path, Site.TreeOrder)
            .Select(each => each.Spot);
        return Math.Abs(way.X) <= Math.Abs(way.Y) ? [] : [.. way.X > 0 ? spots.Distinct() : spots.Distinct().Reverse()];

        // Even steps are between items, and odd ones within.
        static int[] PathOf(Spot spot) =>
            [.. spot.Holders.Reverse().Select(holder => (2 * holder.Index) + 1), .. spot.Into is null
                ? [2 * spot.Before!.Value]
                : (int[])[]];
    }

    /// <summary>The line or the row that stands for a spot, in its site's own space.</summary>
    public static Box IndicatorOf(Spot spot)
    {
        var (site, slots) = (spot.Site, spot.Site.ReadSlots());
        var (index, flow) = (spot.Into ?? spot.Before!.Value, FlowOf(site, slots));
        if (slots.Count == 0)
        {
            return new Box(0, 0, site.Element.Size.X, 0);
        }

        var slot = slots.MinBy(slot => Math.Abs(slot.Index - index));
        var row = flow.Into(site.RowOf(slot));
        return flow.OutOf(
            spot.Into is not null ? row : row with { X = slot.Index < index ? flow.Into(slot.Bounds).BottomRight.X : row.X, Width = 0 });
    }

    private static Flow FlowOf(Site site, List<Slot> slots) => Flow.Of(slots.ConvertAll(slot => slot.Bounds), site.List!.Axis).Flow;

    private static Spot? Inside(Site site, int index) =>
        site.Zone.ChildrenOf!(site.Items[index]) is { } children ? new Spot(site, children.Count, index) : null;

    // An open branch's own places stand for the way into it.
    private static IEnumerable<Spot> Around(Site site, Slot slot) =>
        new[] { new Spot(site, slot.Index), IsOpen(site, slot) ? null : Inside(site, slot.Index), new Spot(site, slot.Index + 1) }
            .OfType<Spot>();

    private static bool IsOpen(Site site, Slot slot) =>
        slot.Bounds.Height > 1.5 * site.RowOf(slot).Height && Inside(site, slot.Index) is { Before: > 0 };

    // The end of a branch is also the place after its parent, and the indent tells which is meant.
    private static bool IsOutdented(Site branch, Flow flow, Vec2 at) =>
        branch.ReadSlots() is [.., var last] && last.Index == branch.Items.Count - 1 && flow.Into(branch.RowOf(last)) is var row
        && at.Y < row.Y && at.X > flow.Into(last.Bounds).BottomRight.X - (row.Width / 2);
}
