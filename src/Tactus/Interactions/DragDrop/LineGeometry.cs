namespace Tactus;

/// <summary>A row or a column, in which the items beyond the gap all shift alike.</summary>
internal sealed class LineGeometry : ListGeometry
{
    private readonly List<Slot> _others;
    private readonly double _spacing;

    public LineGeometry(Site site, Flow flow, List<Slot> slots, int? own, Vec2 size)
        : base(site, flow, slots, own, size)
    {
        _spacing = slots.Zip(slots.Skip(1)).Where(pair => pair.Second.Index == pair.First.Index + 1)
            .Select(pair => pair.Second.Bounds.X - pair.First.Bounds.BottomRight.X).FirstOrDefault();
        _others = [.. slots.Where(slot => slot.Index != own)
            .Select(slot => slot.Index > own ? new Slot(slot.Index - 1, slot.Bounds.Move((-Extent, 0))) : slot)];
    }

    private double Extent => Math.Max(0, Size.X + _spacing);

    public override ListArrangement Arrange(int gap) => new(Own, gap, Extent * (Flow.Along.X + Flow.Along.Y)) { Axis = Flow.Axis };

    protected override int NearestGap(Vec2 corner)
    {
        var nearest = _others[0];
        foreach (var slot in _others)
        {
            nearest = Math.Abs(Middle(slot) - corner.X) < Math.Abs(Middle(nearest) - corner.X) ? slot : nearest;
        }

        return corner.X > Middle(nearest) ? nearest.Index + 1 : nearest.Index;

        double Middle(Slot slot) => slot.Bounds.Center.X + (Math.Min(0, _spacing) / 2);
    }

    protected override Box BoxOfGap(int gap)
    {
        var (index, box) = _others.Count == 0
            ? new Slot(gap, Slots.FirstOrDefault().Bounds)
            : _others.MinBy(slot => Math.Abs(slot.Index - gap));
        return new Box(box.X + (index < gap ? box.Width + _spacing : 0), box.Y, Size.X, Size.Y);
    }

    protected override int? StepAcross(int gap, int lines) => null;
}
