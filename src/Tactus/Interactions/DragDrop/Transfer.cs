using System.Collections;
using Tactus.Signals;

namespace Tactus;

/// <summary>Carries a drop out on the lists, which may have changed since it was proposed. Items move one by one.</summary>
internal sealed class Transfer : IDisposable
{
    private readonly DropProposal _drop;
    private readonly Cargo _cargo;
    private readonly Spot _spot;
    private readonly Zones _zones;
    private readonly ItemTracker? _parent;
    private readonly ItemTracker? _next;

    public Transfer(DropProposal drop, Cargo cargo, Spot spot, Zones zones, Action listChanged)
    {
        (_drop, _cargo, _spot, _zones) = (drop, cargo, spot, zones);
        _parent = spot.Into is { } into ? new ItemTracker(spot.Zone, () => spot.Site.Items, into, listChanged) : null;
        var (leaving, next) = (drop.Leaving.Select(origin => origin.Index).ToHashSet(), spot.Before ?? 0);
        while (leaving.Contains(next))
        {
            next++;
        }

        _next = next < drop.TargetList?.Count ? new ItemTracker(spot.Zone, () => drop.TargetList, next, listChanged) : null;
        NextIndex = next;
    }

    public bool HasRun { get; private set; }

    /// <summary>What the target has gained, once this has run to its end, with the index of the first.</summary>
    public (IReadOnlyList<object?> Items, int Index)? Result { get; private set; }

    private int NextIndex { get; }

    /// <summary>Why Tactus cannot carry a drop out by itself, or null if it can.</summary>
    public static string? FindObstacle(DropProposal drop) => drop switch
    {
        { TargetList: null } => null,
        { IsReorder: true, Target: { List.IsSorted: true, PlacesFreely: false } } => drop.Target.Unsortable,
        { IsReorder: true } => Lists.CanReorder(drop.TargetList) ? null : drop.Target.Unchangeable,
        _ when !Lists.CanChange(drop.TargetList) => drop.Target.Unchangeable,
        { Effect: DropEffect.Move } when !drop.Origins.All(origin => Lists.CanChange(origin.List)) => drop.Source.Unchangeable,
        _ => null,
    };

    /// <summary>Tells each host that shows a list of the drop that it is about to change.</summary>
    public DisposeBag BeginChange()
    {
        var lists = _drop.Origins.Select(origin => origin.List).Append(_drop.TargetList)
            .ToHashSet<object?>(ReferenceEqualityComparer.Instance);
        var change = new DisposeBag();
        foreach (var zone in _zones.ListSites.Where(site => lists.Contains(site.Items)).Select(site => site.Zone).Append(_drop.Target)
            .Distinct().ToList())
        {
            zone.List?.BeginChange(_drop)?.AddTo(change);
        }

        return change;
    }

    public bool Run()
    {
        if (HasRun || _drop.TargetList is not { } target)
        {
            return true;
        }

        if (FindObstacle(_drop) is { } obstacle)
        {
            throw new InvalidOperationException(obstacle);
        }

        _cargo.Recheck();
        if (_cargo.IsGone || !IsStillOpen(target))
        {
            return false;
        }

        HasRun = true;
        var at = _next is null ? target.Count : _next.Index ?? Math.Min(NextIndex, target.Count);
        using var change = BeginChange();
        var items = _drop is { Effect: DropEffect.Copy, Origins.Count: > 0, Source.CopyItem: { } copy }
            ? [.. _cargo.Items.Select(copy)]
            : _cargo.Items;
        Result = (items, (_drop.Effect == DropEffect.Copy ? Insert(items, target, at) : Move(target, at)) - items.Count);
        return true;
    }

    public void Dispose()
    {
        _parent?.Dispose();
        _next?.Dispose();
    }

    private static int Insert(IReadOnlyList<object?> items, IList target, int at)
    {
        foreach (var item in items)
        {
            target.Insert(Math.Min(at++, target.Count), item);
        }

        return at;
    }

    private bool IsStillOpen(IList target) =>
        _spot.Site.Renew() is { } site && _parent is not { Index: null } && (_spot with { Site = site, Into = _parent?.Index }) is var spot
        && ReferenceEquals(spot.List, target) && !_cargo.Encloses(spot);

    private int Move(IList target, int at)
    {
        // A list that does not notify moves no tracker, so the indexes are kept by hand, and checked as observers may meddle.
        var items = _cargo.Listed.Select(each => (each.Site.Zone, each.Item, each.Origin.List, each.Origin.Index)).ToArray();
        for (var i = 0; i < items.Length; i++)
        {
            var (zone, item, from, expected) = items[i];
            if (zone.Find(from, zone.Key(item), expected) is not { } index)
            {
                continue;
            }

            var isWithin = ReferenceEquals(from, target);
            var (to, count) = (Math.Min(isWithin && index < at ? at - 1 : at, target.Count - (isWithin ? 1 : 0)), target.Count);
            Lists.Move(from, index, target, to);

            // A filter may hide what has just come.
            var shows = isWithin || target.Count > count;
            at = shows ? to + 1 : to;
            foreach (ref var later in items.AsSpan(i + 1))
            {
                later.Index -= ReferenceEquals(later.List, from) && later.Index > index ? 1 : 0;
                later.Index += shows && ReferenceEquals(later.List, target) && later.Index >= to ? 1 : 0;
            }
        }

        return at;
    }
}
