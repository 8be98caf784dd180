using System.Xml.Linq;

namespace Tactus.Cli.Plotting;

/// <summary>The elements, and over them the path of each pointer, numbered where it landed.</summary>
internal static class Map
{
    private const double Padding = 22;
    private const double SmallestExtentPx = 200;
    private const int MostNumbers = 120;

    // Far larger than a screen: an element that stands for everywhere.
    private const double EndlessPx = 1e6;

    public static IEnumerable<XElement> Draw(History history, Box frame)
    {
        var elements = history.Root.Subtree().Where(element => element.Bounds.Size.Length is > 0 and < EndlessPx).ToList();
        var extent = Around([
            .. history.Strokes.SelectMany(stroke => stroke.Points),
            .. elements.SelectMany(element => new[] { element.Bounds.TopLeft, element.Bounds.BottomRight })]);
        var scale = Math.Min((frame.Width - (2 * Padding)) / extent.Width, (frame.Height - (2 * Padding)) / extent.Height);
        Vec2 Place(Vec2 point) => frame.Center + ((point - extent.Center) * scale);

        yield return Svg.Rect("panel", frame);
        var labels = new List<Box>();
        foreach (var element in elements)
        {
            var (box, name) = (element.Bounds.Map(Place), element.Name ?? string.Empty);
            yield return Svg.Rect("element", box).Titled($"{name} {element.Bounds}");
            var label = new Box(box.X + 4, box.Y + 2, Math.Min(name.Length * Svg.CharWidth, box.Width - 6), 12);
            label = labels.Exists(label.Touches) ? label.Move((0, 13)) : label;
            if (label.Width > 18 && box.Encloses(label) && !labels.Exists(label.Touches))
            {
                labels.Add(label);
                yield return Svg.Text("faint", label.TopLeft + (0, 10), name, box.Width - 6);
            }
        }

        foreach (var stroke in history.Strokes)
        {
            var points = Thin(stroke.Points.Select(Place));
            yield return Svg.Line("path", points).With("stroke", Svg.ColourOf(stroke));
            yield return stroke.WasCancelled
                ? Svg.Cross(points[^1]) : Svg.Circle("end", points[^1], 2.5).With("fill", Svg.ColourOf(stroke));
        }

        foreach (var stroke in history.Strokes)
        {
            var (start, isNumbered) = (Place(stroke.Points[0]), history.Strokes.Count <= MostNumbers);
            yield return Svg.Circle("start", start, isNumbered ? 8 : 4).With("fill", Svg.ColourOf(stroke))
                .Titled($"press {stroke.Number} at {stroke.Points[0]}, {TimeScale.Format(stroke.Start)}");
            if (isNumbered)
            {
                yield return Svg.Text("number", start + (0, 3.5), $"{stroke.Number}");
            }
        }

        var length = TimeScale.RoundStep(80 / scale);
        var left = new Vec2(frame.X + 14, frame.BottomRight.Y - 12);
        yield return Svg.Line("scale", left + (0, -4), left, left + (length * scale, 0), left + (length * scale, -4))
            .With("stroke", "#667085");
        yield return Svg.Text("faint", left + (6, -6), $"{Svg.Number(length)} px");
    }

    private static Box Around(List<Vec2> points)
    {
        var box = points.Count == 0 ? default : Box.Spanning(
            (points.Min(point => point.X), points.Min(point => point.Y)), (points.Max(point => point.X), points.Max(point => point.Y)));
        var half = new Vec2(Math.Max(box.Width, SmallestExtentPx), Math.Max(box.Height, SmallestExtentPx)) / 2;
        return Box.Spanning(box.Center - half, box.Center + half);
    }

    private static List<Vec2> Thin(IEnumerable<Vec2> points)
    {
        var kept = new List<Vec2>();
        foreach (var point in points.Where(point => kept.Count == 0 || (point - kept[^1]).Length >= 0.7))
        {
            kept.Add(point);
        }

        return kept;
    }
}
