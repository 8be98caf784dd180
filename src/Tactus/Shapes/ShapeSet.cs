namespace Tactus;

/// <summary>The shapes that have been taught, each by one drawing or a few. Any number of recognizers may share a set.</summary>
public sealed partial class ShapeSet
{
    // Nineteen in twenty real drawings are less like any other shape of their set than this.
    private const double ClashScore = 0.8;

    // The distance between clouds that scores 0.
    private const double Farthest = 2;

    private readonly List<ShapeExample> _examples = [];
    private readonly List<Pattern> _patterns = [];

    /// <summary>Every example, in the order taught.</summary>
    public IReadOnlyList<ShapeExample> Examples => _examples;

    internal bool HasSeveralStrokes => _examples.Exists(static example => example.Strokes.Count > 1);

    /// <summary>Adds an example of a shape with the default options.</summary>
    /// <returns>A warning if it is too like another shape, or null. It is added either way.</returns>
    /// <exception cref="ArgumentException">The drawing is empty, one dot, not finite, or has more than 16 strokes.</exception>
    public ShapeClash? Teach(string name, params IEnumerable<IEnumerable<Vec2>> strokes) => Teach(new ShapeExample(name, strokes));

    /// <summary>Adds an example of a shape.</summary>
    /// <returns>A warning if it is too like another shape, or null. It is added either way.</returns>
    public ShapeClash? Teach(ShapeExample example)
    {
        ArgumentNullException.ThrowIfNull(example);
        var pattern = Add(example);

        // Both ways, since only one of two may ignore rotation or direction.
        return _patterns.Where(other => other.Example.Name != example.Name)
            .Select(other => new ShapeClash(example.Name, other.Example.Name, Math.Max(other.Score(pattern), pattern.Score(other))))
            .Where(clash => clash.Score >= ClashScore)
            .MaxBy(clash => clash.Score);
    }

    /// <summary>Removes every example of a shape. Returns false if there was none.</summary>
    public bool Forget(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        _patterns.RemoveAll(pattern => pattern.Example.Name == name);
        return _examples.RemoveAll(example => example.Name == name) > 0;
    }

    /// <summary>Finds the shapes that a drawing is most like. One straight stroke is only ever like a shape that is one too.</summary>
    /// <param name="strokes">The drawing.</param>
    /// <param name="likest">Takes as many shapes as it has room for, each once, the likest first.</param>
    /// <returns>How many it was given.</returns>
    /// <exception cref="ArgumentException">The drawing is empty, one dot, not finite, or has more than 16 strokes.</exception>
    public int Rank(IReadOnlyList<IReadOnlyList<Vec2>> strokes, Span<ShapeScore> likest)
    {
        ArgumentNullException.ThrowIfNull(strokes);
        if (Outline.FindFault(strokes) is { } fault)
        {
            throw new ArgumentException($"The drawing {fault}.", nameof(strokes));
        }

        var (count, isStraight) = (0, Outline.IsStraight(strokes));

        // The drawing is made into a cloud once for each pair of options in use.
        for (var options = 0; options < 4 && !likest.IsEmpty; options++)
        {
            var (cloud, isMade) = (default(Cloud), false);
            foreach (var pattern in _patterns)
            {
                if (pattern.Options == options && (pattern.IsStraight || !isStraight))
                {
                    if (!isMade)
                    {
                        (cloud, isMade) = (pattern.CloudOf(strokes), true);
                    }

                    count = Enter(likest, count, pattern, cloud);
                }
            }
        }

        return count;
    }

    private static int Enter(Span<ShapeScore> likest, int count, Pattern pattern, in Cloud cloud)
    {
        // The place that it would take: its own shape's, or else a free one, or else the last.
        var (name, place) = (pattern.Example.Name, 0);
        while (place < Math.Min(count, likest.Length - 1) && likest[place].Name != name)
        {
            place++;
        }

        var toBeat = place < count ? likest[place].Score : -1;
        if (pattern.Score(cloud, toBeat) is var score && score <= toBeat)
        {
            return count;
        }

        count = Math.Max(count, place + 1);
        for (; place > 0 && likest[place - 1].Score < score; place--)
        {
            likest[place] = likest[place - 1];
        }

        likest[place] = new(name, score);
        return count;
    }

    private Pattern Add(ShapeExample example)
    {
        _examples.Add(example);
        _patterns.Add(new Pattern(example));
        return _patterns[^1];
    }

    private sealed class Pattern
    {
        private readonly Cloud _cloud;

        public Pattern(ShapeExample example)
        {
            (Example, IsStraight) = (example, Outline.IsStraight(example.Strokes));
            Options = (example.DirectionMatters ? 1 : 0) + (example.IgnoresRotation ? 2 : 0);
            _cloud = CloudOf(example.Strokes);
        }

        public ShapeExample Example { get; }

        public bool IsStraight { get; }

        public int Options { get; }

        public Cloud CloudOf(IReadOnlyList<IReadOnlyList<Vec2>> strokes) =>
            new(strokes, Example.DirectionMatters, stretches: !Example.IgnoresRotation);

        public double Score(Pattern other) =>
            other.IsStraight && !IsStraight ? 0 : Score(other.Options == Options ? other._cloud : CloudOf(other.Example.Strokes), 0);

        /// <summary>The score, or 0 as soon as it cannot beat another.</summary>
        public double Score(in Cloud drawn, double toBeat)
        {
            var distance = Example.IgnoresRotation ? drawn.DistanceAtAnyAngleTo(_cloud) : drawn.DistanceTo(_cloud, (1 - toBeat) * Farthest);
            return Math.Max(0, 1 - (distance / Farthest));
        }
    }
}
