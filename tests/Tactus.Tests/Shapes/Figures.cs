namespace Tactus.Tests;

/// <summary>Drawings about the origin, of radius 1 or so.</summary>
internal static class Figures
{
    public static Vec2[] Circle => Polygon(40, 1);

    public static Vec2[] Star => Polygon(5, 2);

    public static Vec2[] Vee => [(-1, -1), (0, 1), (1, -1)];

    public static Vec2[] Zigzag => [(-1, -1), (-0.6, 1), (-0.2, -1), (0.2, 1), (0.6, -1), (1, 1)];

    public static Vec2[][] Cross => [[(-1, -1), (1, 1)], [(1, -1), (-1, 1)]];

    public static Vec2[][] Plus => [[(-1, 0), (1, 0)], [(0, -1), (0, 1)]];

    public static Vec2[] Backwards(this Vec2[] stroke) => [.. Enumerable.Reverse(stroke)];

    public static Vec2[] Turned(this Vec2[] stroke, double degrees) => [.. stroke.Select(point => point.Turn(degrees))];

    public static ShapeScore Likest(this ShapeSet shapes, params Vec2[][] strokes)
    {
        var likest = new ShapeScore[1];
        Assert.Equal(1, shapes.Rank(strokes, likest));
        return likest[0];
    }

    private static Vec2[] Polygon(int corners, int skip) =>
        [.. Enumerable.Range(0, corners + 1).Select(corner => new Vec2(0, -1).Turn(360.0 * corner * skip / corners))];
}
