namespace Tactus.Benchmarks;

/// <summary>
/// The $P recognizer as Vatavu, Anthony and Wobbrock describe it in "Gestures as Point Clouds" (2012), with 32 points. A sum is
/// abandoned as soon as it passes the best so far, and squared distances are compared while the nearest point is sought.
/// </summary>
internal sealed class DollarP
{
    private const int Points = 32;

    private static readonly int Step = (int)Math.Sqrt(Points);

    private readonly List<(string Name, Vec2[] Cloud)> _templates = [];
    private readonly Vec2[] _drawn = new Vec2[Points];

    public void Teach(string name, Vec2[][] strokes) => _templates.Add((name, Normalize(strokes, new Vec2[Points])));

    public string Recognize(Vec2[][] strokes)
    {
        var (cloud, best, least) = (Normalize(strokes, _drawn), string.Empty, double.PositiveInfinity);
        foreach (var (name, template) in _templates)
        {
            for (var start = 0; start < Points; start += Step)
            {
                var distance = Math.Min(least, Distance(cloud, template, start, least));
                distance = Math.Min(distance, Distance(template, cloud, start, distance));
                (best, least) = distance < least ? (name, distance) : (best, least);
            }
        }

        return best;
    }

    /// <summary>Pairs each point in turn with the nearest that is left. Earlier pairs had more choice, and weigh more.</summary>
    private static double Distance(Vec2[] from, Vec2[] to, int start, double limit)
    {
        Span<Vec2> left = stackalloc Vec2[Points];
        to.CopyTo(left);
        var sum = 0.0;
        for (var paired = 0; paired < Points && sum < limit; paired++)
        {
            var (point, nearest, least) = (from[(start + paired) % Points], 0, double.PositiveInfinity);
            for (var i = 0; i < Points - paired; i++)
            {
                if ((left[i] - point).Dot(left[i] - point) is var square && square < least)
                {
                    (nearest, least) = (i, square);
                }
            }

            left[nearest] = left[Points - paired - 1];
            sum += (1 - ((double)paired / Points)) * Math.Sqrt(least);
        }

        return sum;
    }

    /// <summary>Spaces the points evenly along the strokes, scales them into a unit square, and centres them.</summary>
    private static Vec2[] Normalize(Vec2[][] strokes, Vec2[] cloud)
    {
        var length = 0.0;
        foreach (var stroke in strokes)
        {
            for (var i = 1; i < stroke.Length; i++)
            {
                length += (stroke[i] - stroke[i - 1]).Length;
            }
        }

        var (spacing, walked, count) = (length / (Points - 1), 0.0, 0);
        foreach (var stroke in strokes)
        {
            for (var i = 1; i < stroke.Length; i++)
            {
                var leg = stroke[i] - stroke[i - 1];
                for (; count < Points && count * spacing < walked + leg.Length; count++)
                {
                    cloud[count] = stroke[i - 1] + (leg * (((count * spacing) - walked) / leg.Length));
                }

                walked += leg.Length;
            }
        }

        cloud.AsSpan(count).Fill(strokes[^1][^1]);
        var (least, most, centre) = (cloud[0], cloud[0], Vec2.Zero);
        foreach (var (x, y) in cloud)
        {
            (least, most) = ((Math.Min(least.X, x), Math.Min(least.Y, y)), (Math.Max(most.X, x), Math.Max(most.Y, y)));
            centre += new Vec2(x, y) / Points;
        }

        for (var i = 0; i < Points; i++)
        {
            cloud[i] = (cloud[i] - centre) / Math.Max(most.X - least.X, most.Y - least.Y);
        }

        return cloud;
    }
}
