namespace Tactus;

/// <summary>
/// Works out where a dragged item goes in a list. It goes by the slots as they would lie with no item in the air and no gap,
/// which the gap does not move, so that items of unequal sizes cannot make it flicker.
/// </summary>
internal sealed class ListGeometry
{
    private readonly GestureElement _element;
    private readonly Axis _axis;
    private readonly List<(int Index, Box Bounds)> _others;

    /// <summary>Reads a list's slots.</summary>
    /// <param name="zone">The list.</param>
    /// <param name="own">The dragged item's index, if it is from this list.</param>
    /// <param name="ghost">The dragged item, in the root's space.</param>
    public ListGeometry(DragDropInteraction zone, int? own, Box ghost)
    {
        (_element, _axis) = (zone.Element, zone.List!.Axis);
        var slots = zone.List.Slots.OrderBy(slot => slot.Index).ToList();
        var spacing = slots.Zip(slots.Skip(1)).Where(pair => pair.Second.Index == pair.First.Index + 1)
            .Select(pair => Along(pair.Second.Bounds.TopLeft - pair.First.Bounds.BottomRight)).FirstOrDefault();
        (Ghost, Spacing) = (ghost.Map(_element.FromRoot), Math.Max(0, spacing));
        Count = zone.List.Items.Count - (own is null ? 0 : 1);
        _others = [.. slots.Where(slot => slot.Index != own)
            .Select(slot => slot.Index > own ? (slot.Index - 1, slot.Bounds.Move(Towards(-Extent))) : slot)];
    }

    /// <summary>How many items the list has besides the dragged one.</summary>
    public int Count { get; }

    /// <summary>The room that the item needs.</summary>
    public double Extent => Along(Ghost.Size) + Spacing;

    private Box Ghost { get; }

    private double Spacing { get; }

    /// <summary>The index whose gap would open nearest to the ghost.</summary>
    public int NearestGap()
    {
        var lead = Along(Ghost.TopLeft);
        if (_others.Count == 0)
        {
            return Count;
        }

        var (index, bounds) = _others.MinBy(slot => Math.Abs(Along(slot.Bounds.Center) - lead));
        return Math.Min(Count, lead > Along(bounds.Center) ? index + 1 : index);
    }

    /// <summary>The top left corner of the gap at an index, in the root's space.</summary>
    public Vec2 CornerOfGap(int gap)
    {
        var (index, bounds) = _others.Count == 0 ? (gap, default) : _others.MinBy(slot => Math.Abs(slot.Index - gap));
        var corner = bounds.TopLeft + Towards(index < gap ? Along(bounds.Size) + Spacing : 0);
        return Ghost.Move(corner - Ghost.TopLeft).Map(_element.ToRoot).TopLeft;
    }

    /// <summary>Where an item lies in the root's space, or if it has scrolled out of view, the edge beyond which it does.</summary>
    public static Box PlaceOf(DragDropInteraction zone, int index, Vec2 size)
    {
        var (list, element) = (zone.List!, zone.Element);
        var (nearest, bounds) =
            list.Slots.DefaultIfEmpty((index, new Box(0, 0, size.X, size.Y))).MinBy(slot => Math.Abs(slot.Item1 - index));
        var beyond = (list.Axis == Axis.X ? new Vec2(1, 0) : new Vec2(0, 1)) * ((index - nearest) * element.Size.Length);
        var place = bounds.Move(beyond).Map(element.ToRoot);
        var view = zone.Scrollers() is [var scroller, ..] ? scroller.Viewport : element.Bounds;
        return place.Touches(view) ? place : place.Move(place.OffsetsWithin(view).Clamp(Vec2.Zero));
    }

    private double Along(Vec2 vector) => _axis == Axis.X ? vector.X : vector.Y;

    private Vec2 Towards(double distance) => _axis == Axis.X ? (distance, 0) : (0, distance);
}
