using System.Xml.Linq;

namespace Tactus.Cli.Plotting;

/// <summary>A lane for the pointers and one for each recognizer. A long recording is wrapped into strips, like lines of music.</summary>
internal sealed class Timeline
{
    public const double Left = 150;

    private const double Right = Picture.Width - Picture.Margin;
    private const double LaneHeight = 20;
    private const double StripMs = 5000;
    private const int MostStrips = 16;

    // With more lanes than this, a strip leaves out those in which nothing happens.
    private const int MostIdleLanes = 16;

    private readonly History _history;
    private readonly TimeScale _scale;
    private readonly double _stripMs;
    private readonly double _pixelsPerMs;
    private double _from;

    public Timeline(History history, double top)
    {
        (_history, _scale, Bottom) = (history, new TimeScale(history.Runs), top);
        var strips = (int)Math.Clamp(Math.Ceiling(_scale.Length / StripMs), 1, MostStrips);
        _stripMs = (Math.Max(_scale.Length, 100) / strips) + 1e-6;

        // The last verdicts need room for their reasons.
        _pixelsPerMs = (Right - Left - (strips == 1 ? 340 : 90)) / _stripMs;
        for (var strip = 0; strip < strips; strip++)
        {
            DrawStrip(strip);
        }
    }

    public List<XElement> Shapes { get; } = [];

    public double Bottom { get; private set; }

    public static XElement Symbol(MarkKind kind, Vec2 at) => kind == MarkKind.Failed ? Svg.Cross(at) : Svg.Circle(StyleOf(kind), at, 4);

    private static string StyleOf<T>(T value)
        where T : Enum => value.ToString().ToLowerInvariant();

    private double X(double place) => Left + (Math.Clamp(place - _from, 0, _stripMs) * _pixelsPerMs);

    private double X(TimeSpan time) => X(_scale.PlaceOf(time));

    private bool Shows(TimeSpan start, TimeSpan end) => _scale.PlaceOf(start) < _from + _stripMs && _scale.PlaceOf(end) >= _from;

    private void DrawStrip(int strip)
    {
        _from = strip * _stripMs;
        var (top, behind) = (Bottom + 18, Shapes.Count);
        Bottom = top + 4;
        DrawPointers();
        foreach (var (recognizer, lane) in _history.Lanes)
        {
            var spans = lane.Spans.FindAll(span => Shows(span.Start, span.End));
            var marks = lane.Marks.FindAll(mark => Shows(mark.Time, mark.Time));
            if (spans.Count + marks.Count > 0 || _history.Lanes.Count <= MostIdleLanes)
            {
                DrawLane(recognizer.ToString(), spans, marks);
            }
        }

        Shapes.InsertRange(behind, Axis(top));
        Bottom += 14;
    }

    private void DrawPointers()
    {
        var strokes = _history.Strokes.FindAll(stroke => Shows(stroke.Start, stroke.End));
        var rows = strokes.Select(stroke => stroke.Row + 1).DefaultIfEmpty(1).Max();
        var rowHeight = rows <= 3 ? 14.0 : rows <= 12 ? 11 : 3;
        Shapes.Add(Svg.Text("name faint", (Left - 12, Bottom + 11), "pointers"));
        foreach (var stroke in strokes)
        {
            var bar =
                new Box(X(stroke.Start), Bottom + (stroke.Row * rowHeight), Math.Max(2, X(stroke.End) - X(stroke.Start)), rowHeight - 1);
            Shapes.Add(Svg.Rect("press", bar).With("fill", Svg.ColourOf(stroke))
                .Titled(
                    $"press {stroke.Number}: {TimeScale.Format(stroke.End - stroke.Start)}{(stroke.WasCancelled ? ", cancelled" : null)}"));
            if (rows <= 12 && Svg.Fits($"{stroke.Number}", bar.Width - 1))
            {
                Shapes.Add(Svg.Text("number", bar.Center + (0, 3.5), $"{stroke.Number}"));
            }
        }

        Bottom += (rows * rowHeight) + 4;
    }

    private void DrawLane(string name, List<(TimeSpan Start, TimeSpan End, RecognizerStatus Status)> spans, List<Mark> marks)
    {
        var middle = Bottom + (LaneHeight / 2);
        Shapes.Add(Svg.Line("rule", (Picture.Margin, Bottom), (Right, Bottom)));
        Shapes.Add(Svg.Text("name", (Left - 12, middle + 4), name, room: Left - 40).Titled(name));
        foreach (var (start, end, status) in spans)
        {
            Shapes.Add(Svg.Rect(StyleOf(status), new Box(X(start), middle - 6, Math.Max(1, X(end) - X(start)), 12))
                .Titled($"{name} {StyleOf(status)} for {TimeScale.Format(end - start)}"));
        }

        foreach (var (i, mark) in marks.Index())
        {
            // As many words as fit before the next bar or mark.
            var x = X(mark.Time);
            var nextBar = spans.Find(span => span.Start > mark.Time) is { Status: not RecognizerStatus.Idle } bar ? X(bar.Start) : Right;
            var room = Math.Min(nextBar, i + 1 < marks.Count ? X(marks[i + 1].Time) - 6 : Right) - x - 8;
            Shapes.Add(Symbol(mark.Kind, (x, middle)).Titled(mark.Sentence));
            if (new[] { mark.Cause, mark.Cause.Split(';')[0], mark.Brief }.FirstOrDefault(words => Svg.Fits(words, room)) is { } label)
            {
                Shapes.Add(Svg.Text(StyleOf(mark.Kind), (x + 8, middle + 4), label));
            }
        }

        Bottom += LaneHeight;
    }

    private IEnumerable<XElement> Axis(double top)
    {
        var step = TimeScale.RoundStep(80 / _pixelsPerMs);
        var labelledTo = 0.0;
        foreach (var (i, (start, end, at)) in _scale.Runs.Index())
        {
            var pause = i == 0 ? default : Box.Spanning((X(_scale.Runs[i - 1].End), top), (X(at), Bottom));
            if (pause.Width > 0)
            {
                yield return Svg.Rect("pause", pause).Titled($"a pause of {TimeScale.Format(start - _scale.Runs[i - 1].End)}");
            }

            var (first, last) = (start.TotalMilliseconds + Math.Max(0, _from - at), start.TotalMilliseconds + _from + _stripMs - at);
            for (var n = Math.Ceiling(first / step); n * step <= Math.Min(end.TotalMilliseconds, last); n++)
            {
                var (x, label) = (X(at + (n * step) - start.TotalMilliseconds), TimeScale.Format(TimeSpan.FromMilliseconds(n * step)));
                yield return Svg.Line("rule", (x, top - 3), (x, Bottom));
                if (x > labelledTo)
                {
                    labelledTo = x + ((label.Length + 1) * Svg.CharWidth);
                    yield return Svg.Text("faint", (x - 2, top - 6), label);
                }
            }
        }
    }
}
