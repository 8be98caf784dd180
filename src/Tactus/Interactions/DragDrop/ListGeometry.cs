namespace Tactus;

/// <summary>
/// Works out where a dragged item goes in a list, and how the others make room. It goes by the slots as they would lie with no
/// item in the air and no gap, which the gap does not move, so that items of unequal sizes cannot make it flicker.
/// A gap is an index among the other items. Inside, all boxes are in the space of the list's <see cref="Flow"/>.
/// </summary>
internal abstract class ListGeometry(Site site, Flow flow, List<Slot> slots, int? own, Vec2 size)
{
    // An item whose width is further than this from that of a column's own has another template there.
    private const double SameShare = 0.25;

    /// <summary>How many items the list has besides the dragged one.</summary>
    public int Count => site.Items.Count - (own is null ? 0 : 1);

    public required Survey Survey { get; init; }

    protected Flow Flow => flow;

    protected List<Slot> Slots => slots;

    protected int? Own => own;

    /// <summary>The size that the dragged item has here.</summary>
    protected Vec2 Size => size;

    /// <summary>Reads a list's slots.</summary>
    /// <param name="site">The list.</param>
    /// <param name="own">The dragged item's index, if it leaves a place in this list.</param>
    /// <param name="ghost">The dragged item, in the root's space.</param>
    public static ListGeometry Of(Site site, int? own, Box ghost)
    {
        var survey = new Survey(site, own, ghost);
        var slots = survey.Slots;
        var (flow, starts) = Flow.Of(slots.ConvertAll(slot => slot.Bounds), site.List!.Axis);
        slots = slots.ConvertAll(slot => slot with { Bounds = flow.Into(slot.Bounds) });
        var size = flow.Into(survey.Ghost).Size;
        if (slots.Count > 0)
        {
            var (index, (_, _, length, width)) = slots.MinBy(slot => Math.Abs(slot.Index - (own ?? 0)));
            size = index == own || (own is null && Math.Abs(size.Y - width) > SameShare * width) ? (length, width) : size;
        }

        return starts is [_]
            ? new LineGeometry(site, flow, slots, own, size) { Survey = survey }
            : new WrapGeometry(site, flow, slots, own, size, starts) { Survey = survey };
    }

    /// <summary>The gap that would open nearest to a ghost, which is held at a point. Both are in the root's space.</summary>
    public int NearestGap(Box ghost, Vec2 heldAt)
    {
        var (box, at) = (flow.Into(site.Into(ghost)), flow.Into(site.Element.FromRoot(heldAt)));
        var held = new Vec2(Share(at.X - box.X, box.Width) * size.X, Share(at.Y - box.Y, box.Height) * size.Y);
        return slots.Count == 0 || (slots is [var only] && only.Index == own) ? own ?? Count : Math.Min(Count, NearestGap(at - held));

        static double Share(double part, double whole) => whole > 0 ? Math.Clamp(part / whole, 0, 1) : 0;
    }

    /// <summary>Where a gap opens, in the root's space.</summary>
    public Box BoundsOfGap(int gap) => flow.OutOf(BoxOfGap(gap)).Map(site.Element.ToRoot);

    /// <summary>The gap that an arrow key leads to, or null if it leads out of the list.</summary>
    public int? Step(int gap, InteractionKey arrow)
    {
        var way = flow.Into(Arrows.Heading(arrow, site.Element.FromRoot) ?? Vec2.Zero);
        var next = Math.Abs(way.X) >= Math.Abs(way.Y) ? gap + Math.Sign(way.X) : StepAcross(gap, Math.Sign(way.Y));
        return next != gap && next >= 0 && next <= Count ? next : null;
    }

    public abstract ListArrangement Arrange(int gap);

    protected int AmongOthers(int index) => index > own ? index - 1 : index;

    protected abstract int NearestGap(Vec2 corner);

    protected abstract Box BoxOfGap(int gap);

    protected abstract int? StepAcross(int gap, int lines);
}
