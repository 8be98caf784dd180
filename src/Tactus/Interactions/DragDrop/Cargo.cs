using System.Collections;

namespace Tactus;

/// <summary>The items of one drag, in the order in which they show. One that the application takes away meanwhile is left out.</summary>
internal sealed class Cargo : IDisposable
{
    // A tree that is made as it is read may have no end.
    private const int MostDescendants = 100_000;

    private readonly List<Entry> _entries = [];
    private readonly Entry? _grabbed;
    private readonly object? _handedOut;
    private HashSet<IList>? _listsWithin;

    /// <summary>Takes what a source hands out, or a list's item along with the selection that it is part of.</summary>
    public Cargo(Site site, int? index, Func<Site, int, bool> isFree, Action changed)
    {
        Site = site;
        if (index is not { } grabbed)
        {
            _handedOut = site.Zone.Item!();
            return;
        }

        foreach (var (from, at) in Choose(site, grabbed, isFree))
        {
            var isGrabbed = from == site && at == grabbed;
            var tracker = new ItemTracker(from.Zone, () => from.Items, at, isGrabbed ? changed : static () => { });
            var ancestors = from.Holders.Where(holder => holder.Site.Zone == from.Zone)
                .Select(holder => ItemTracker.Quiet(holder.Site, holder.Index));
            _entries.Add(new Entry(from, tracker, new Spot(from).Parent, [.. ancestors]));
            _grabbed = isGrabbed ? _entries[^1] : _grabbed;
        }
    }

    /// <summary>Where the item was grabbed.</summary>
    public Site Site { get; }

    public DragDropInteraction Source => Site.Zone;

    /// <summary>Where the grabbed item is now, if in a list.</summary>
    public int? Index => _grabbed?.Index;

    public object? Item => _grabbed is null ? _handedOut : _grabbed.Tracker.Item;

    public bool IsGone => _grabbed is not null && Index is null;

    /// <summary>The items that are still in their lists.</summary>
    public IEnumerable<(Site Site, object? Item, ItemOrigin Origin)> Listed =>
        from entry in _entries
        let index = entry.Index
        where index is not null
        select (entry.Site, entry.Tracker.Item, new ItemOrigin(entry.Tracker.List, index.Value, entry.Parent));

    public IReadOnlyList<object?> Items => _grabbed is null ? [_handedOut] : [.. Listed.Select(each => each.Item)];

    /// <summary>Whether an item of a list is among these. Two views may show one list, and two lists one object.</summary>
    public bool Has(Site site, int index) => Listed.Any(each =>
        (ReferenceEquals(each.Origin.List, site.Items) && each.Origin.Index == index)
        || (each.Item is not (null or string) && ReferenceEquals(each.Item, site.Items[index])));

    /// <summary>The grabbed item's index in a list, if it is from there.</summary>
    public int? IndexIn(IList? list) => Index is { } index && ReferenceEquals(list, _grabbed!.Tracker.List) ? index : null;

    /// <summary>Whether a place is within one of these items.</summary>
    public bool Encloses(Spot spot)
    {
        var holders = spot.Holders.ToList();
        if (holders.Exists(holder => Has(holder.Site, holder.Index)))
        {
            return true;
        }

        // A list that shows apart from the items, as a folder's contents do beside its tree, may still be theirs by the data.
        var top = holders.Count > 0 ? holders[^1].Site : spot.Site;
        return top.List is not null && !ReferenceEquals(top.Items, Site.Holders.LastOrDefault().Site?.Items ?? Site.List?.Items)
            && (Source.ChildrenOf ?? (Items.All(item => Lists.IsOfKind(top.Items, item)) ? top.Zone.ChildrenOf : null)) is { } childrenOf
            && (_listsWithin ??= FindListsWithin(childrenOf)).Contains(top.Items);
    }

    /// <summary>Forgets what was read from the data, which is too slow to read for every move.</summary>
    public void Recheck() => _listsWithin = null;

    public void Dispose() => _entries.ForEach(entry => entry.Tracker.Dispose());

    private static IEnumerable<(Site Site, int Index)> Choose(Site site, int grabbed, Func<Site, int, bool> isFree)
    {
        if (!site.Zone.DragsSelection || !site.List!.Selected.Contains(grabbed))
        {
            return [(site, grabbed)];
        }

        // What is inside a chosen item goes with it, but the item under the finger is always one that moves.
        var chosen = site.Zone.Scope!.Zones.TreeOf(site)
            .SelectMany(each => each.List!.Selected.Select(index => (Site: each, Index: index)))
            .Where(each => each.Index >= 0 && each.Index < each.Site.Items.Count && isFree(each.Site, each.Index))
            .Except(site.Holders).ToHashSet();
        return chosen.GroupBy(each => each.Site, each => each.Index)
            .Select(group => (Site: group.Key, Indexes: group, Holders: group.Key.Holders.Reverse().ToList()))
            .Where(group => !group.Holders.Exists(chosen.Contains))
            .SelectMany(group => group.Indexes.Select(index =>
                (group.Site, Index: index, Path: (int[])[.. group.Holders.Select(holder => holder.Index), index])))
            .OrderBy(each => each.Path, Site.TreeOrder)
            .Select(each => (each.Site, each.Index));
    }

    private HashSet<IList> FindListsWithin(Func<object?, IList?> childrenOf)
    {
        var (items, lists) = (Items.ToList(), new HashSet<IList>(ReferenceEqualityComparer.Instance));
        for (var i = 0; i < Math.Min(items.Count, MostDescendants); i++)
        {
            if (childrenOf(items[i]) is { } children && lists.Add(children))
            {
                items.AddRange(children.Cast<object?>().Take(MostDescendants - items.Count));
            }
        }

        return lists;
    }

    private sealed record Entry(Site Site, ItemTracker Tracker, object? Parent, ItemTracker[] Ancestors)
    {
        /// <summary>Null too once a branch that it is in has been taken out of the tree.</summary>
        public int? Index => Array.TrueForAll(Ancestors, ancestor => ancestor.Index is not null) ? Tracker.Index : null;
    }
}
