using System.Buffers;

namespace Tactus;

/// <summary>A drawing, fitted into a unit square and measured, so that points can be taken at even distances along it.</summary>
internal readonly ref struct Outline : IDisposable
{
    public const int MostStrokes = 16;

    // A drawing that is thinner than this is a line with a wobble, which stretching would make a shape of.
    private const double ThinnestAspect = 0.3;

    // Of real flicks, 95% end further from their start than this share of their length; no drawn shape but a line does.
    private const double Straightness = 0.9;

    private readonly IReadOnlyList<IReadOnlyList<Vec2>> _strokes;
    private readonly (Vec2 Place, double Along)[] _points;

    /// <param name="strokes">A drawing without a fault.</param>
    /// <param name="stretches">Whether to take it half way to a square, as people draw one shape wider or narrower.</param>
    public Outline(IReadOnlyList<IReadOnlyList<Vec2>> strokes, bool stretches)
    {
        var (bounds, count) = Survey(strokes);
        var side = Math.Max(bounds.Width, bounds.Height);
        var (scaleX, scaleY) = (ScaleFor(bounds.Width), ScaleFor(bounds.Height));
        (_strokes, _points) = (strokes, ArrayPool<(Vec2, double)>.Shared.Rent(count));
        for (int stroke = 0, next = 0; stroke < strokes.Count; stroke++)
        {
            var points = strokes[stroke];
            for (int i = 0, end = points.Count; i < end; i++, next++)
            {
                var offset = (points[i] - bounds.TopLeft) / side;
                var place = new Vec2(offset.X * scaleX, offset.Y * scaleY);
                _points[next] = (place, i == 0 ? 0 : _points[next - 1].Along + (place - _points[next - 1].Place).Length);
            }
        }

        double ScaleFor(double extent) => stretches ? 1 / Math.Sqrt(Math.Max(extent / side, ThinnestAspect)) : 1;
    }

    public int StrokeCount => _strokes.Count;

    /// <summary>The end of a sentence on what is wrong with a drawing, or null if nothing is.</summary>
    public static string? FindFault(IReadOnlyList<IReadOnlyList<Vec2>> strokes)
    {
        for (var stroke = 0; stroke < strokes.Count; stroke++)
        {
            if (strokes[stroke] is not { Count: > 0 })
            {
                return $"has no points in stroke {stroke + 1}";
            }
        }

        return strokes.Count == 0 ? "has no strokes"
            : strokes.Count > MostStrokes ? $"has {strokes.Count} strokes, and the limit is {MostStrokes}"
            : Survey(strokes).Bounds.Size.Length is var size && !double.IsFinite(size) ? "has a point that is not finite"
            : size == 0 ? "is a single dot"
            : null;
    }

    public static (Box Bounds, int Count) Survey(IReadOnlyList<IReadOnlyList<Vec2>> strokes)
    {
        var (least, most, count) = (strokes[0][0], strokes[0][0], 0);
        for (var stroke = 0; stroke < strokes.Count; stroke++)
        {
            var points = strokes[stroke];
            for (int i = 0, end = points.Count; i < end; i++, count++)
            {
                var (x, y) = points[i];
                (least, most) = ((Math.Min(least.X, x), Math.Min(least.Y, y)), (Math.Max(most.X, x), Math.Max(most.Y, y)));
            }
        }

        return (new Box(least.X, least.Y, most.X - least.X, most.Y - least.Y), count);
    }

    /// <summary>Whether it is one straight stroke, as every flick and scroll is.</summary>
    public static bool IsStraight(IReadOnlyList<IReadOnlyList<Vec2>> strokes)
    {
        if (strokes is not [var points])
        {
            return false;
        }

        var (length, longest) = (0.0, (points[^1] - points[0]).Length / Straightness);
        for (var i = 1; i < points.Count && length < longest; i++)
        {
            length += (points[i] - points[i - 1]).Length;
        }

        return length < longest;
    }

    /// <summary>The points of a stroke, each with its distance from the first.</summary>
    public ReadOnlySpan<(Vec2 Place, double Along)> Stroke(int index)
    {
        var start = 0;
        for (var i = 0; i < index; i++)
        {
            start += _strokes[i].Count;
        }

        return _points.AsSpan(start, _strokes[index].Count);
    }

    public void Dispose() => ArrayPool<(Vec2, double)>.Shared.Return(_points);
}
