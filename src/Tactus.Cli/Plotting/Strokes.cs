namespace Tactus.Cli.Plotting;

/// <summary>One pointer, from its down to its end.</summary>
internal sealed class Stroke(int row, TimeSpan start)
{
    public int Number { get; set; }

    /// <summary>The lowest row that no other pointer had when it landed.</summary>
    public int Row => row;

    public TimeSpan Start { get; set; } = start;

    public TimeSpan End { get; set; } = start;

    public bool WasCancelled { get; set; }

    /// <summary>Its first point, its latest, and an even choice of those between.</summary>
    public List<Vec2> Points { get; set; } = [];

    public long Moves { get; set; }
}

/// <summary>Follows the pointers. Their paths get coarser as they grow, so that all together have a bounded number of points.</summary>
internal sealed class Strokes
{
    private const int MostPoints = 40_000;

    private readonly Dictionary<long, Stroke> _down = [];
    private bool _isKeeping;
    private int _points;
    private long _stride = 1;

    public List<Stroke> Kept { get; } = [];

    public bool AnyIsDown => _down.Count > 0;

    /// <summary>Keeps strokes from now on, and those under way from where they are.</summary>
    public void StartKeeping(TimeSpan now)
    {
        _isKeeping = true;
        foreach (var stroke in _down.Values.OrderBy(stroke => stroke.Start))
        {
            stroke.Start = now;
            Keep(stroke);
        }
    }

    /// <summary>Ends those under way, which the picture leaves in the middle.</summary>
    public void StopKeeping(TimeSpan now)
    {
        foreach (var stroke in _down.Values)
        {
            stroke.End = now;
        }
    }

    public void Follow(PointerSample sample)
    {
        var stroke = _down.GetValueOrDefault(sample.Id);
        if (stroke is not null && sample.Phase is PointerPhase.Move or PointerPhase.Up && stroke.Points[^1] != sample.Position)
        {
            Extend(stroke, sample.Position);
        }

        if (stroke is not null && sample.Phase is PointerPhase.Up or PointerPhase.Cancel or PointerPhase.Down or PointerPhase.Hover)
        {
            (stroke.End, stroke.WasCancelled) = (sample.Time, sample.Phase != PointerPhase.Up);
            _down.Remove(sample.Id);
        }

        if (sample.Phase == PointerPhase.Down)
        {
            var row = Enumerable.Range(0, _down.Count + 1).Except(_down.Values.Select(other => other.Row)).First();
            Keep(_down[sample.Id] = new Stroke(row, sample.Time) { Points = { sample.Position } });
        }
    }

    private void Keep(Stroke stroke)
    {
        if (_isKeeping)
        {
            Kept.Add(stroke);
            stroke.Number = Kept.Count;
        }
    }

    private void Extend(Stroke stroke, Vec2 point)
    {
        if (!_isKeeping || stroke.Moves++ % _stride != 0)
        {
            stroke.Points[^1] = point;
            return;
        }

        stroke.Points.Add(point);
        if (++_points > MostPoints)
        {
            Kept.ForEach(each => each.Points = [.. each.Points.Where((_, i) => i % 2 == 0 || i == each.Points.Count - 1)]);
            (_points, _stride) = (Kept.Sum(each => each.Points.Count - 1), _stride * 2);
        }
    }
}
