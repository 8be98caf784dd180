namespace Tactus;

/// <summary>
/// A list of several lines. In a grid, and where the items are scattered, they trade cells. Where their lengths differ, they are
/// wrapped anew as words are. A turn is a place in the order of the items that are laid out, the dragged one left aside.
/// </summary>
internal sealed class WrapGeometry : ListGeometry
{
    private readonly List<Slot> _others;
    private readonly List<Box[]> _lines;
    private readonly List<Box> _gaps;
    private readonly bool _isRagged;
    private readonly Box _whole;

    public WrapGeometry(Site site, Flow flow, List<Slot> slots, int? own, Vec2 size, List<int>? lineStarts)
        : base(site, flow, slots, own, size)
    {
        var boxes = slots.Select(slot => slot.Bounds).ToArray();
        _lines = lineStarts is null ? [boxes] : [.. lineStarts.Zip([.. lineStarts.Skip(1), boxes.Length], (from, to) => boxes[from..to])];
        _others = slots.FindAll(slot => slot.Index != own);
        _whole = flow.Into(new Box(0, 0, site.Element.Size.X, site.Element.Size.Y));
        _isRagged = !HasColumns() && !Array.TrueForAll(boxes, box => IsNear(box.Width, boxes[0].Width));
        _gaps = _isRagged ? FindWrappedGaps()
            : _others.Count < slots.Count ? [.. boxes]
            : own < slots[0].Index ? [CellBefore(), .. boxes]
            : [.. boxes, CellAfter()];
    }

    private Box[] Fullest => field ??= _lines.MaxBy(line => line.Length)!;

    private double Spacing => Fullest is [var first, var second, ..] ? Math.Max(0, second.X - first.BottomRight.X) : 0;

    public override ListArrangement Arrange(int gap)
    {
        var turn = TurnOf(gap);
        var corners = _isRagged ? Wrap(_others.Select(slot => slot.Bounds.Width).ToList(), turn) : _gaps.ConvertAll(cell => cell.TopLeft);
        var tops = _lines.SelectMany((line, number) => Enumerable.Repeat(TopOf(number), line.Length))
            .Where((_, i) => Slots[i].Index != Own);
        var offsets = _others.Zip(tops).Index().ToDictionary(each => each.Item.First.Index, each =>
        {
            var (i, ((_, box), top)) = each;
            return Flow.OutOf(corners[i < turn ? i : i + 1] - (box.X, _isRagged ? top : box.Y));
        });
        return new ListArrangement(Own, gap) { Offsets = offsets };
    }

    // The line counts first, so that the empty end of the last one is the end of the list.
    protected override int NearestGap(Vec2 corner)
    {
        var (nearest, centre) = (0, corner + (Size / 2));
        for (var turn = 1; turn < _gaps.Count; turn++)
        {
            nearest = DistanceTo(_gaps[turn]).CompareTo(DistanceTo(_gaps[nearest])) < 0 ? turn : nearest;
        }

        return GapAt(nearest);

        (double, double) DistanceTo(Box box) => (Math.Round(Math.Abs(box.Clamp(centre).Y - centre.Y)), Math.Abs(box.Center.X - centre.X));
    }

    protected override Box BoxOfGap(int gap) => _gaps[TurnOf(gap)];

    protected override int? StepAcross(int gap, int lines)
    {
        var from = BoxOfGap(gap);
        var beyond = Enumerable.Range(0, _gaps.Count).Where(turn => (_gaps[turn].Center.Y - from.Center.Y) * lines > from.Height / 2)
            .ToList();
        return beyond.Count > 0
            ? GapAt(beyond.MinBy(turn => (Math.Round(Math.Abs(_gaps[turn].Y - from.Y) / from.Height), Math.Abs(_gaps[turn].X - from.X))))
            : gap + (lines * Fullest.Length);
    }

    private static bool IsNear(double one, double other) => Math.Abs(one - other) <= Flow.SlackPx;

    private bool HasColumns() => _lines.SkipLast(1).All(line => line.Length == Fullest.Length) && _lines.TrueForAll(line =>
        line.Zip(Fullest).All(pair => IsNear(pair.First.X, pair.Second.X) || IsNear(pair.First.Center.X, pair.Second.Center.X)));

    private int TurnOf(int gap) => _others.Count(slot => AmongOthers(slot.Index) < gap);

    private int GapAt(int turn) => turn < _others.Count ? AmongOthers(_others[turn].Index) : AmongOthers(_others[^1].Index) + 1;

    /// <summary>Where a line starts, also one before the first or after the last.</summary>
    private double TopOf(int line)
    {
        var known = Math.Clamp(line, 0, _lines.Count - 1);
        var pitch = _lines.Count > 1 ? (_lines[^1][0].Y - _lines[0][0].Y) / (_lines.Count - 1) : Size.Y;
        return _lines[known].Min(box => box.Y) + ((line - known) * pitch);
    }

    private Box CellBefore() => Fullest[^1] with { Y = TopOf(-1) };

    private Box CellAfter() =>
        _lines.Count == 1 ? _lines[0][^1].Move((0, _lines[0][^1].Height))
        : _lines[^1].Length < Fullest.Length ? Fullest[_lines[^1].Length] with { Y = TopOf(_lines.Count - 1) }
        : Fullest[0] with { Y = TopOf(_lines.Count) };

    private List<Box> FindWrappedGaps()
    {
        var (pen, gaps) = (StartWrapping(), new List<Box>());
        for (var turn = 0; turn <= _others.Count; turn++)
        {
            var at = pen.Before(Size.X);
            gaps.Add(new Box(at.X, TopOf(at.Line), Size.X, Size.Y));
            pen = turn < _others.Count ? pen.After(_others[turn].Bounds.Width) : pen;
        }

        return gaps;
    }

    private List<Vec2> Wrap(List<double> lengths, int turn)
    {
        lengths.Insert(turn, Size.X);
        var pen = StartWrapping();
        return lengths.ConvertAll(length =>
        {
            var at = pen.Before(length);
            pen = pen.After(length);
            return new Vec2(at.X, TopOf(at.Line));
        });
    }

    // A line ends as far from the list's edge as it starts, unless the lines that can be seen say otherwise.
    private Pen StartWrapping()
    {
        var (start, longest) = (_lines.Min(line => line[0].X), _lines.Max(line => line[^1].BottomRight.X));
        var tooLong = _lines.Zip(_lines.Skip(1), (line, next) => line[^1].BottomRight.X + Spacing + next[0].Width).Min();
        var end = Math.Max(longest, Math.Min(_whole.BottomRight.X - (start - _whole.X), tooLong - Flow.SlackPx));
        return new Pen(start, 0, start, end + (Flow.SlackPx / 2), Spacing);
    }

    private readonly record struct Pen(double X, int Line, double Start, double End, double Spacing)
    {
        public Pen Before(double length) => X > Start && X + length > End ? this with { X = Start, Line = Line + 1 } : this;

        public Pen After(double length) => Before(length) with { X = Before(length).X + length + Spacing };
    }
}
