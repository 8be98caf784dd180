using System.Xml.Linq;

namespace Tactus.Cli.Plotting;

/// <summary>The whole plot: a heading, the map, a key, and the timeline.</summary>
internal static class Picture
{
    public const double Width = 1200;
    public const double Margin = 24;

    private const double MapHeight = 400;

    private const string Styles = """
        text { font: 11px 'Segoe UI', Helvetica, Arial, sans-serif; fill: #1f2433 }
        .heading { font-size: 18px; font-weight: 600 } .faint { fill: #667085 } .name { font-size: 12px; text-anchor: end }
        .number { fill: #fff; font-size: 10px; font-weight: 600; text-anchor: middle }
        .paper { fill: #fff } .panel { fill: #f6f7fb } .pause { fill: #e3e6ef }
        .element { fill: #5b50e6; fill-opacity: .05; stroke: #98a2b3 } .rule { stroke: #dfe3ec }
        polyline { fill: none; stroke-linecap: round; stroke-linejoin: round } .path { stroke-width: 2; stroke-opacity: .8 }
        .undecided { fill: #b9d3fb } .waiting { fill: #f7c948 } .active { fill: #2fb67c }
        .recognized { fill: #0b7a4f } .failed { fill: #b42318 } .cross { stroke: #d92d20; stroke-width: 2 }
        .absent { fill: #667085 } circle.absent { fill: #fff; stroke: #667085; stroke-width: 1.5 }
        """;

    public static XDocument Draw(string name, History history)
    {
        var map = new Box(Margin, 68, Width - (2 * Margin), MapHeight);
        var timeline = new Timeline(history, top: map.BottomRight.Y + 50);
        var height = timeline.Bottom + Margin;
        var svg =
            Svg.Element("svg", null, ("width", Width), ("height", height), ("viewBox", $"0 0 {Width} {Svg.Number(height)}")).Titled(name);
        svg.Add(
            new XElement(Svg.Namespace + "style", Styles),
            Svg.Rect("paper", new Box(0, 0, Width, height)),
            Svg.Text("heading", (Margin, 34), name, room: Width / 2),
            Svg.Text("faint", (Margin, 54), Summarize(history)),
            history.Caveat is { } caveat ? Svg.Text("failed", ((Width / 2) + Margin, 34), caveat) : null,
            Map.Draw(history, map),
            Key(map.BottomRight.Y + 28),
            timeline.Shapes);
        return new XDocument(svg);
    }

    private static string Summarize(History history) => history.Runs is [var first, ..]
        ? $"{Count(history.Strokes.Count, "press", "presses")} in {TimeScale.Format(history.Runs[^1].End - first.Start)}, "
            + $"{Count(history.Lanes.Count, "recognizer", "recognizers")}. Rest the pointer on a mark for its whole sentence."
        : "No samples.";

    private static string Count(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";

    private static IEnumerable<XElement> Key(double y)
    {
        string[] labels = ["undecided", "waiting", "active", "recognized", "failed", "took no part"];
        foreach (var (i, label) in labels.Index())
        {
            var at = new Vec2(Timeline.Left + 8 + (i * 104), y - 4);
            yield return i < 3 ? Svg.Rect(label, new Box(at.X - 8, at.Y - 5, 16, 10)) : Timeline.Symbol((MarkKind)(i - 3), at);
            yield return Svg.Text("faint", (at.X + 14, y), label);
        }
    }
}
