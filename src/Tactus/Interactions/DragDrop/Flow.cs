namespace Tactus;

/// <summary>
/// The way that a list's items run, read from their boxes. In a flow's own space every list reads like a page: x grows along a
/// line, and y from each line to the next.
/// </summary>
/// <param name="Along">The unit vector along a line.</param>
/// <param name="Across">The unit vector towards the next line.</param>
internal readonly record struct Flow(Vec2 Along, Vec2 Across)
{
    /// <summary>Layout rounds to device pixels, so edges that are meant to meet can be this far apart.</summary>
    public const double SlackPx = 1;

    private static readonly Flow Row = new((1, 0), (0, 1));
    private static readonly Flow Column = new((0, 1), (1, 0));

    private static readonly Flow[] All =
    [
        .. from flow in new[] { Row, Column }
           from along in new[] { flow.Along, -flow.Along }
           from across in new[] { flow.Across, -flow.Across }
           select new Flow(along, across),
    ];

    public Axis Axis => Along.X != 0 ? Axis.X : Axis.Y;

    /// <summary>The flow of some boxes, and where each line starts; or no lines if they are scattered.</summary>
    public static (Flow Flow, List<int>? LineStarts) Of(List<Box> boxes, Axis otherwise)
    {
        var usual = otherwise == Axis.X ? Row : Column;
        if (boxes.Count < 2)
        {
            return (usual, [0]);
        }

        var span = boxes[^1].Center - boxes[0].Center;
        foreach (var flow in All.OrderByDescending(flow => flow.Along.Dot(span)))
        {
            if (Enumerable.Range(1, boxes.Count - 1).All(i => Follows(flow.Into(boxes[i - 1]), flow.Into(boxes[i]))))
            {
                return (flow, [0]);
            }
        }

        return All.Select(flow => (Flow: flow, Starts: flow.FindLines(boxes))).Where(found => found.Starts is not null)
            .DefaultIfEmpty((Row, null)).MinBy(found => found.Item2?.Count);
    }

    public Vec2 Into(Vec2 point) => (point.Dot(Along), point.Dot(Across));

    public Box Into(Box box) => Box.Spanning(Into(box.TopLeft), Into(box.BottomRight));

    public Vec2 OutOf(Vec2 point) => (Along * point.X) + (Across * point.Y);

    public Box OutOf(Box box) => Box.Spanning(OutOf(box.TopLeft), OutOf(box.BottomRight));

    private static bool Follows(Box one, Box next) =>
        next.X > one.X + (SlackPx / 2) && next.BottomRight.X > one.BottomRight.X + (SlackPx / 2);

    private List<int>? FindLines(List<Box> boxes)
    {
        List<int> starts = [0];
        var line = Into(boxes[0]);
        for (var i = 1; i < boxes.Count; i++)
        {
            var box = Into(boxes[i]);
            if (box.Y >= line.BottomRight.Y - SlackPx)
            {
                starts.Add(i);
                line = box;
            }
            else if (Follows(Into(boxes[i - 1]), box) && box.BottomRight.Y > line.Y + SlackPx)
            {
                line = line.Union(box);
            }
            else
            {
                return null;
            }
        }

        return starts;
    }
}
