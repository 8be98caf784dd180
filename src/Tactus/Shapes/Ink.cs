namespace Tactus;

/// <summary>The strokes of a drawing under way. However long it goes on, it keeps a bounded number of points.</summary>
internal sealed class Ink
{
    private const int MostPoints = 4096;

    private readonly List<List<Vec2>> _strokes = [];
    private int _count;

    // Each thinning doubles this, so that later points lie as far apart as those that were kept.
    private int _stride = 1;
    private int _skipped;

    public IReadOnlyList<IReadOnlyList<Vec2>> Strokes => _strokes;

    public void StartStroke(Vec2 point)
    {
        _strokes.Add([point]);
        (_count, _skipped) = (_count + 1, 0);
    }

    public void Extend(Vec2 point)
    {
        var stroke = _strokes[^1];
        if (point == stroke[^1])
        {
            return;
        }

        // The last point is always the pen's own, whether or not it is kept in the end.
        if (_skipped > 0)
        {
            stroke[^1] = point;
        }
        else
        {
            stroke.Add(point);
            _count++;
        }

        _skipped = (_skipped + 1) % _stride;
        if (_count > MostPoints)
        {
            Thin();
        }
    }

    private void Thin()
    {
        for (var i = 0; i < _strokes.Count; i++)
        {
            var stroke = _strokes[i];
            _strokes[i] = [.. stroke.Where((_, index) => index % 2 == 0 || index == stroke.Count - 1)];
        }

        (_count, _stride, _skipped) = (_strokes.Sum(stroke => stroke.Count), Math.Min(_stride * 2, 1 << 29), 0);
    }
}
