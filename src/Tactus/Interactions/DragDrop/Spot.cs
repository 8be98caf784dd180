using System.Collections;

namespace Tactus;

/// <summary>A place where items could land.</summary>
/// <param name="Site">The zone or branch.</param>
/// <param name="Before">In a list, the index of the item that they would go before, as the list is now; or its count.</param>
/// <param name="Into">The item among whose children that is, if not in the site's own list.</param>
internal readonly record struct Spot(Site Site, int? Before = null, int? Into = null)
{
    public DragDropInteraction Zone => Site.Zone;

    public IList? List =>
        Into is not { } into ? Site.List?.Items : into < Site.Items.Count ? Zone.ChildrenOf?.Invoke(Site.Items[into]) : null;

    /// <summary>The items that the place is within, the innermost first.</summary>
    public IEnumerable<(Site Site, int Index)> Holders => Into is { } into ? Site.Holders.Prepend((Site, into)) : Site.Holders;

    public object? Parent => Holders.Take(1).Select(holder => holder.Site.Items[holder.Index]).FirstOrDefault();
}
