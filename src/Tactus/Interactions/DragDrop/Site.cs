using System.Collections;

namespace Tactus;

/// <summary>An item that is laid out.</summary>
internal readonly record struct Slot(int Index, Box Bounds)
{
    public bool IsShown(int count) => Bounds is { Width: > 0, Height: > 0 } && Index >= 0 && Index < count;
}

/// <summary>A zone, or one branch of a zone that is a tree. Two are equal if they are the same view, wherever that has moved.</summary>
internal sealed record Site(DragDropInteraction Zone, IListView? List)
{
    /// <summary>Orders the indexes that lead down a tree as their rows show.</summary>
    public static Comparer<int[]> TreeOrder { get; } = Comparer<int[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other));

    public GestureElement Element => Zone.Element;

    public IList Items => List!.Items;

    /// <summary>Whether items go into its items too. It then shows an indicator, and makes no room.</summary>
    public bool Nests => List is not null && Zone.ChildrenOf is not null;

    /// <summary>The items that it is shown within, in its own zone and in those around, the innermost first.</summary>
    public IEnumerable<(Site Site, int Index)> Holders
    {
        get
        {
            for (var holder = Holder; holder is { Site: var site }; holder = site.Holder)
            {
                yield return holder.Value;
            }
        }
    }

    /// <summary>The item that it is a branch of, as of when this was made.</summary>
    private (Site Site, int Index)? Stem { get; init; }

    private (Site Site, int Index)? Holder => Stem ?? Zone.Scope?.Zones.HolderOf(Element);

    private Func<Vec2, Vec2> FromRoot => field ??= Element.FromRoot;

    /// <summary>A box of the root's space in the list's own.</summary>
    public Box Into(Box box) => box.Map(FromRoot);

    public bool Equals(Site? other) => Zone == other?.Zone && List == other.List;

    public override int GetHashCode() => HashCode.Combine(Zone, List);

    public Site? BranchAt(int index) => Nests && List!.BranchAt(index) is { } branch ? new(Zone, branch) { Stem = (this, index) } : null;

    /// <summary>This and all the branches that show within it.</summary>
    public IEnumerable<Site> WithBranches() =>
        Nests ? List!.Slots.Select(slot => BranchAt(slot.Index)).OfType<Site>().SelectMany(site => site.WithBranches()).Prepend(this)
            : [this];

    /// <summary>The same site as it lies now, or null if it no longer shows.</summary>
    public Site? Renew() => Zone.Scope is null ? null : Zone.Site.WithBranches().FirstOrDefault(Equals);

    /// <summary>The item at a point in the root's space, here or in a branch.</summary>
    public (Site Site, int Index)? ItemAt(Vec2 point) => WithBranches().Reverse()
        .Select((Site Site, int Index)? (site) => site.List?.IndexAt(point) is { } index ? (site, index) : null)
        .FirstOrDefault(found => found is not null);

    /// <summary>The slots that take up room, in order.</summary>
    public List<Slot> ReadSlots()
    {
        var count = Items.Count;
        return [.. List!.Slots.Select(slot => new Slot(slot.Index, slot.Bounds)).Where(slot => slot.IsShown(count))
            .OrderBy(slot => slot.Index)];
    }

    public Box RowOf(Slot slot) => (Nests ? List!.RowOf(slot.Index) : null) ?? slot.Bounds;

    /// <summary>Where an item lies in the root's space, or if it has scrolled out of view, the edge beyond which it does.</summary>
    public Box PlaceOf(int index, Vec2 size)
    {
        var slots = ReadSlots();
        var nearest = slots.DefaultIfEmpty(new(index, new Box(0, 0, size.X, size.Y))).MinBy(slot => Math.Abs(slot.Index - index));
        var (flow, lines) = Flow.Of(slots.ConvertAll(slot => slot.Bounds), List!.Axis);
        var beyond = (lines is [_] ? flow.Along : flow.Across) * ((index - nearest.Index) * Element.Size.Length);
        var place = RowOf(nearest).Move(beyond).Map(Element.ToRoot);
        var view = Zone.Scrollers() is [var scroller, ..] ? scroller.Viewport : Element.Bounds;
        return place.Touches(view) ? place : place.Move(place.OffsetsWithin(view).Clamp(Vec2.Zero));
    }
}
